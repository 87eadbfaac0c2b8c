package dev.graffe.entries;

/** Every weight of {@code match} beside the error model. They are set by judgement, not fitted. */
final class MatchWeights {

  /** With an automatic budget, an entry is left out below this share of the best score. */
  static final double WORTH_SHOWING = 0.6;

  /** A word of n letters is worth nothing once its typos cost n + 1 times this. */
  static final double COST_PER_LETTER = 5;

  /** The least share of its weight that a matched word counts for. */
  static final double LEAST_LIKENESS = 0.1;

  /** The factor on a name whose words match in another order. */
  static final double OUT_OF_ORDER = 0.98;

  private MatchWeights() {}
}
