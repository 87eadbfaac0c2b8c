package dev.graffe.match;

/**
 * Every weight of {@code match} beside those of its retrieval, which {@code SearchWeights} has.
 *
 * <p>They were fitted by coordinate ascent on the reciprocal rank, to the twelve sets of names that
 * docs/figures.md names. Those marked <i>set</i> are judgements that the data does not decide.
 */
final class MatchWeights {
  /** Set: how many entries are retrieved and re-ranked, unless more are asked for. */
  static final int WINDOW = 32;

  /** Set: with an automatic budget, an entry is left out below this share of the best score. */
  static final double WORTH_SHOWING = 0.4;

  /** The share of the score that letter trigrams give; the terms give the rest. */
  static final double TRIGRAMS = 0.45;

  /** Among the terms, how much the query's being covered counts beside the name's. */
  static final double QUERY_SIDE = 0.6;

  /**
   * The score falls by this share of the part in which both names have something that the other
   * lacks.
   */
  static final double CONFLICT = 0.2;

  /** Set: the factor on terms that match in another order. */
  static final double OUT_OF_ORDER = 0.98;

  /** A term weighs as its inverse document frequency to this power. */
  static final double IDF_POWER = 1.25;

  /** A trigram weighs as its terms do, to this power. */
  static final double TRIGRAM_POWER = 0.7;

  /** The factor on the weight of a term in parentheses. */
  static final double QUALIFIER = 0.55;

  // How alike two runs of terms are, where equal ones have 1

  /** Set: the same letters, cut differently. */
  static final double JOINED = 0.97;

  /** One is the initials of the other. */
  static final double ACRONYM = 0.85;

  /** One term starts the other, with three letters or more. */
  static final double ABBREVIATION = 0.8;

  /** The same with one or two letters. */
  static final double INITIAL = 0.5;

  /** Two terms differ by some edits: this times the share of their letters that need none. */
  static final double ALIKE = 0.9;

  /** The least such share. */
  static final double LEAST_ALIKE = 0.6;

  private MatchWeights() {}
}
