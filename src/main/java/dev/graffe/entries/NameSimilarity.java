package dev.graffe.entries;

import dev.graffe.entries.QuerySpan.Fit;
import dev.graffe.store.StoredEntry;
import dev.graffe.text.Phrase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * How much an entry's name resembles a query, from 0 to 1: Dice's coefficient over words, each
 * weighted by its inverse document frequency, where a word with typos counts for less than a whole
 * one. Words are paired off greedily, the closest match first.
 */
final class NameSimilarity {

  private final TypedPhrase query;
  private final InverseFrequency idf;
  private final double[] weights;
  private final double total;

  /** Takes the weight of each typed word. */
  NameSimilarity(TypedPhrase query, double[] weights, InverseFrequency idf) {
    this.query = query;
    this.weights = weights;
    this.idf = idf;
    this.total = weight(0, weights.length);
  }

  /** Returns the most that a name scores which matches only typed words of this much weight. */
  double bound(double weight) {
    return 2 * weight / (total + weight);
  }

  /** Returns an entry by its most alike name, with a score of 0 if none shares a word. */
  Hit of(StoredEntry entry) throws IOException {
    Hit best = of(entry, new Phrase(entry.text()));
    for (String alias : entry.aliases()) {
      Hit other = of(entry, new Phrase(alias));
      best = other.score() > best.score() ? other : best;
    }
    return best;
  }

  private Hit of(StoredEntry entry, Phrase name) throws IOException {
    List<Fit> fits = new ArrayList<>();
    for (QuerySpan span : query.spans()) {
      span.addFits(name, fits);
    }
    if (name.parts().stream().noneMatch(Phrase.Part::unspaced)) {
      fits.removeIf(fit -> fit.unfinished() > 0);
    }
    fits.sort(
        Comparator.<Fit>comparingDouble(fit -> -likeness(fit))
            .thenComparingDouble(fit -> -weight(fit)));
    List<Fit> chosen = new ArrayList<>();
    BitSet words = new BitSet();
    BitSet letters = new BitSet();
    double alike = 0;
    double own = 0;
    for (Fit fit : fits) {
      QuerySpan span = fit.span();
      if (words.get(span.firstWord(), span.endWord()).isEmpty()
          && letters.get(fit.from(), fit.to()).isEmpty()) {
        chosen.add(fit);
        words.set(span.firstWord(), span.endWord());
        letters.set(fit.from(), fit.to());
        alike += likeness(fit) * weight(fit);
        own += weight(fit);
      }
    }
    chosen.sort(Comparator.comparingInt(fit -> fit.span().firstWord()));
    double score = chosen.isEmpty() ? 0 : 2 * alike / (total + own + unmatched(name, letters));
    return new Hit(
        entry, new NameMatch(name, chosen, List.of()), Math.min(1, score) * order(chosen));
  }

  private double unmatched(Phrase name, BitSet matched) throws IOException {
    double weight = 0;
    for (Phrase.Part part : name.parts()) {
      double letters = part.to() - part.from();
      double left = 1 - matched.get(part.from(), part.to()).cardinality() / letters;
      weight += left == 0 ? 0 : left * idf.weight(idf.holders(part.token().key()));
    }
    return weight;
  }

  private static double order(List<Fit> chosen) {
    for (int i = 1; i < chosen.size(); i++) {
      if (chosen.get(i).from() < chosen.get(i - 1).from()) {
        return MatchWeights.OUT_OF_ORDER;
      }
    }
    return 1;
  }

  private static double likeness(Fit fit) {
    double worth = MatchWeights.COST_PER_LETTER * (fit.span().typed().key().length + 1);
    return Math.max(MatchWeights.LEAST_LIKENESS, 1 - fit.cost() / worth);
  }

  private double weight(Fit fit) {
    return weight(fit.span().firstWord(), fit.span().endWord());
  }

  private double weight(int firstWord, int endWord) {
    double sum = 0;
    for (int word = firstWord; word < endWord; word++) {
      sum += weights[word];
    }
    return sum;
  }
}
