package dev.graffe.match;

import dev.graffe.text.SearchTerm;
import java.util.List;

/** A name cut into terms, each weighted by how well it tells names apart. */
final class WeightedName {
  final String text;
  final List<SearchTerm> terms;
  final double[] weights;
  final double total;

  /** Takes the inverse document frequency of each term. */
  WeightedName(String text, List<SearchTerm> terms, double[] idfs) {
    this.text = text;
    this.terms = terms;
    this.weights = new double[terms.size()];
    int depth = 0;

    for (int i = 0, at = 0; i < weights.length; i++) {
      for (; at < terms.get(i).token().start(); at++) {
        depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' && depth > 0 ? -1 : 0;
      }
      weights[i] =
          Math.pow(idfs[i], MatchWeights.IDF_POWER) * (depth > 0 ? MatchWeights.QUALIFIER : 1);
    }
    this.total = weight(0, weights.length);
  }

  int size() {
    return terms.size();
  }

  String key(int term) {
    return terms.get(term).key();
  }

  double weight(int first, int end) {
    double sum = 0;
    for (int i = first; i < end; i++) {
      sum += weights[i];
    }
    return sum;
  }

  boolean isCapitalised(int term) {
    return Character.isUpperCase(text.codePointAt(terms.get(term).token().start()));
  }
}
