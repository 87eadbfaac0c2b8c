package dev.graffe.words;

import dev.graffe.channel.CostTables;

/**
 * The typo tolerance of a query.
 *
 * @param tables the error model
 * @param maxEdits the edit budget of each word, or {@link #AUTOMATIC}
 * @param typosInCodes whether words with digits get a budget too
 */
public record Fuzziness(CostTables tables, int maxEdits, boolean typosInCodes) {
  /** The budget that grows with the typed word's length. */
  public static final int AUTOMATIC = -1;

  /**
   * With the automatic budget, this many first letters of a prefix hold at most one edit. Two that
   * early are rare, and looking for them would be most of a walk.
   */
  public static final int CAREFUL = 3;

  /** The most words that a query for entries may have. */
  private static final int MAX_WORDS = 256;

  /** Refuses a query for entries that has too many words. */
  public static void checkWords(int words) {
    if (words > MAX_WORDS) {
      throw new IllegalArgumentException(
          "the query has " + words + " words, and the limit is " + MAX_WORDS);
    }
  }

  /** Returns the edits that a word in a query for entries may have, given its letters. */
  public int budget(int letters) {
    if (maxEdits != AUTOMATIC) {
      // With as many edits as letters, a prefix would match everything.
      return Math.max(0, Math.min(maxEdits, letters - 1));
    }
    return letters < 3 ? 0 : letters < 5 ? 1 : letters < 8 ? 2 : 3;
  }
}
