package dev.graffe.complete;

/**
 * Every weight of {@code complete} beside the error model, as costs in nats. They were tuned on
 * prefixes of misspelt words and of city names, the sets that docs/figures.md names.
 *
 * <p>At equal weight a whole word beats a prefix in the same place, since coverage and alias
 * together stay below {@link #UNFINISHED}. A prefix of one word beats any typo, since all it can
 * pay stays below {@link #LEAST_TYPO}.
 */
final class CompletionCosts {
  /** The least that a typo costs. */
  static final double LEAST_TYPO = 3.2;

  /** Added to that where the name's word starts with neither of the first two typed letters. */
  static final double UNLIKE_START = 3;

  /** Added to the floor of several edits, in the same case. */
  static final double UNLIKE_START_AND_MORE = 5;

  /** The last typed word is only a prefix of the name's word. */
  static final double UNFINISHED = 0.9;

  /** The name has more words than were typed. */
  static final double WORDS_LEFT = 0.6;

  /** An alias matched, and not the text. */
  static final double ALIAS = 0.1;

  /** A hyphen or an apostrophe is missing or extra. */
  static final double SOFT_GAP = 0.3;

  /** The word was typed with ae, oe or ue for an umlaut, or the other way round. */
  static final double UMLAUT = 0.3;

  /** A space is missing or extra. */
  static final double SPACE = 2;

  /** A result with a typo is dropped if it scores this far below the best. */
  static final double WIDEST_MARGIN = 7;

  /** The match does not start the name, or has its words out of order. */
  private static final double MISPLACED = 1.2;

  /** It does neither. */
  private static final double MISPLACED_TWICE = 1.8;

  /** Paid in proportion to the share of the name's letters that were not typed. */
  private static final double UNCOVERED = 0.1;

  private CompletionCosts() {}

  static double placement(boolean startsName, boolean inOrder) {
    return startsName && inOrder ? 0 : startsName || inOrder ? MISPLACED : MISPLACED_TWICE;
  }

  static double coverage(int typedLetters, int nameLetters) {
    return typedLetters >= nameLetters ? 0 : UNCOVERED * (nameLetters - typedLetters) / nameLetters;
  }
}
