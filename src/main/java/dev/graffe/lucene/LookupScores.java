package dev.graffe.lucene;

import dev.graffe.text.Folding;
import org.apache.lucene.search.suggest.Lookup.LookupResult;

/** Gives results values that sort as a lookup ranks, and that compare between lookups. */
record LookupScores(double priorWeight) {
  private static final double PER_NAT = 1e6;

  /** Each degree of exactness is worth more than any weight, or any completion's score. */
  private static final long EXACT = 1_000_000_000_000L;

  /** Scores a key that is the typed one: to the letter, but for case, or but for accents. */
  LookupResult exact(LookupResult result, String typed) {
    String key = Folding.strip(result.key.toString());
    String text = Folding.strip(typed);
    int degree = key.equals(text) ? 3 : Folding.form(key).equals(Folding.form(text)) ? 2 : 1;
    return valued(result, degree * EXACT + Math.round(PER_NAT * Math.log1p((double) result.value)));
  }

  /** Scores a completion, whose prior was its share of the lookup's total weight. */
  LookupResult completion(LookupResult result, double score, double logTotal) {
    return valued(result, Math.round(PER_NAT * (score + priorWeight * logTotal)));
  }

  private static LookupResult valued(LookupResult result, long value) {
    return new LookupResult(result.key, value, result.payload, result.contexts);
  }
}
