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
}
