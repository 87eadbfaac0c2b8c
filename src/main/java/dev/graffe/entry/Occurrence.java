package dev.graffe.entry;

/**
 * Where a term stands in an entry, packed into the frequency of its posting, so that ranked search
 * scores an entry without reading it. Of several occurrences it describes the one that weighs most.
 *
 * <pre>
 * bits 0-4    source: the text, an alias, or a searchable field
 * bits 5-9    the number of terms in that source: exact up to 20, and then rounded down
 * bits 10-12  flags
 * bits 13-18  position, from 1; 0 if it is past 63
 * bit  19     a name has the term too, though this is in a field
 * </pre>
 */
public final class Occurrence {
  /** The source that is the entry's text. */
  public static final int TEXT = 0;

  /** The source that is any of its aliases. */
  public static final int ALIAS = 1;

  /** The source that is the first searchable field. The others follow. */
  public static final int FIRST_FIELD = 2;

  /** The most searchable fields. */
  public static final int MOST_FIELDS = 30;

  /** The term is only a part of a word, as in camelCase. */
  public static final int PART = 1 << 10;

  /** The entry has the term more than once. */
  public static final int REPEATED = 1 << 11;

  /** The term stands before a stop word, punctuation or the end, as the head of a phrase does. */
  public static final int ENDS_PHRASE = 1 << 12;

  /** A name has the term, but a field weighs more. */
  public static final int ALSO_IN_NAME = 1 << 19;

  /** The bits that hold the source, the length and the flags. */
  public static final int WITHOUT_POSITION = (1 << 13) - 1;

  /** The last position that is kept. */
  public static final int LAST_POSITION = 63;

  private static final int FIVE_BITS = 31;
  private static final int LENGTH_SHIFT = 5;
  private static final int POSITION_SHIFT = 13;
  private static final int EXACT_LENGTH = 20;
  private static final double LENGTH_STEP = 1.5;

  /** Stands for an occurrence of which no more is known than that a name has it. */
  public static final int SOMEWHERE_IN_TEXT = of(TEXT, EXACT_LENGTH / 2, 0);

  private Occurrence() {}

  /** Packs an occurrence without flags. */
  public static int of(int source, int length, int position) {
    int steps =
        length <= EXACT_LENGTH
            ? 0
            : (int) (Math.log((double) length / EXACT_LENGTH) / Math.log(LENGTH_STEP));
    int lengthCode = Math.min(FIVE_BITS, Math.min(length, EXACT_LENGTH) + steps);
    return source
        | (lengthCode << LENGTH_SHIFT)
        | (position > LAST_POSITION ? 0 : position << POSITION_SHIFT);
  }

  /** Returns which text of the entry has the term. */
  public static int source(int occurrence) {
    return occurrence & FIVE_BITS;
  }

  /** Returns whether the term is in the entry's text or an alias. */
  public static boolean isInName(int occurrence) {
    return source(occurrence) < FIRST_FIELD;
  }

  /** Returns whether a name has the term, here or at a place that weighs less. */
  public static boolean isAnywhereInName(int occurrence) {
    return isInName(occurrence) || (occurrence & ALSO_IN_NAME) != 0;
  }

  /** Returns about how many terms that text has. */
  public static double length(int occurrence) {
    int code = (occurrence >>> LENGTH_SHIFT) & FIVE_BITS;
    return code <= EXACT_LENGTH ? code : EXACT_LENGTH * Math.pow(LENGTH_STEP, code - EXACT_LENGTH);
  }

  /** Returns the term's position from 1, or 0 if it is not known. */
  public static int position(int occurrence) {
    return (occurrence >>> POSITION_SHIFT) & LAST_POSITION;
  }

  /**
   * Returns how many terms after one occurrence another stands, or a large number if that is not
   * known.
   */
  public static int distance(int first, int second) {
    boolean known = source(first) == source(second) && position(first) > 0 && position(second) > 0;
    return known ? position(second) - position(first) : Integer.MAX_VALUE;
  }
}
