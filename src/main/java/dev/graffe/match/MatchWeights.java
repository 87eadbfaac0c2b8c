package dev.graffe.match;

/** Every weight of {@code match}. */
final class MatchWeights {
  static double NGRAMS = 0.45,
      QUERY_SIDE = 0.5,
      IDF_POWER = 1,
      NGRAM_IDF_POWER = 0.7,
      QUALIFIER = 0.7,
      JOINED = 0.97,
      INITIAL = 0.5,
      ABBREVIATION = 0.7,
      ACRONYM = 0.7,
      LEAST_ALIKE = 0.6,
      ALIKE = 0.9,
      OUT_OF_ORDER = 0.98,
      NUMBER = 1,
      WINDOW = 40,
      NGRAM_QUERY_SIDE = 0.5,
      FIRST = 1,
      UNKNOWN = 1,
      WORTH_SHOWING = 0.6,
      AFTER_COMMA = 1;

  private MatchWeights() {}
}
