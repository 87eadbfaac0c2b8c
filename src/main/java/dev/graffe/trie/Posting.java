package dev.graffe.trie;

/**
 * What a term's frequency says about an entry, so that most entries can be passed over unread: the
 * level of its weight, whether the term starts a name, and roughly how long that name is.
 */
public final class Posting {
  private static final int LENGTH_MASK = 15;
  private static final int STARTS = 16;
  private static final int LEVEL_SHIFT = 5;
  private static final int LETTERS_PER_STEP = 3;

  private Posting() {}

  /** Packs a frequency. */
  public static int of(int level, boolean startsName, int nameLetters) {
    int length = Math.min(LENGTH_MASK, nameLetters / LETTERS_PER_STEP);
    return ((level + 1) << LEVEL_SHIFT) | (startsName ? STARTS : 0) | length;
  }

  /** Returns a posting that promises as much as either of two for one entry. */
  public static int best(int a, int b) {
    return ((a | b) & ~LENGTH_MASK) | Math.min(a & LENGTH_MASK, b & LENGTH_MASK);
  }

  /** Returns the level of the entry's weight. */
  public static int level(int frequency) {
    return (frequency >>> LEVEL_SHIFT) - 1;
  }

  /** Returns whether the term starts one of the entry's names. */
  public static boolean startsName(int frequency) {
    return (frequency & STARTS) != 0;
  }

  /** Returns a number of letters that every name with the term has at least. */
  public static int leastLetters(int frequency) {
    return (frequency & LENGTH_MASK) * LETTERS_PER_STEP;
  }
}
