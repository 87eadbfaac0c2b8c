package dev.graffe.automaton;

import static dev.graffe.automaton.LevenshteinAutomaton.MAX_EDITS;

/**
 * An automaton's transitions at one depth of a word. Immutable.
 *
 * <p>With at most four edits, the pattern letters that remain differ by at most four from what
 * matching letter for letter would leave. So the nine diagonals around that one, for each of the
 * five edit counts, fit one machine word whatever the pattern's length (Schulz and Mihov). A state
 * is two such words: the positions <em>reached</em>, and those that are <em>swapping</em>, which
 * have read the second letter of a pair and wait for the first. Bit {@code 12 * edits + 4 + d}
 * stands for diagonal d, on which d more letters remain.
 */
public final class Band {
  /** What {@link #nextPositions} returns when any letter may come next. */
  public static final long ANY_LETTER = -1;

  private static final int LANE = 12;
  private static final int WINDOW = (1 << (2 * MAX_EDITS + 1)) - 1;
  private static final long EVERY_LANE = 0x1001001001001L;

  /** By budget, then by a window of lengths: the positions that can still end at one of them. */
  private static final long[][] FEASIBLE = new long[MAX_EDITS + 1][WINDOW + 1];

  /** By budget, then by one more than the lacking letters: the positions that can pay for them. */
  private static final long[][] SUPPLIED = new long[MAX_EDITS + 1][Integer.SIZE + 2];

  static {
    for (int edits = 0; edits <= MAX_EDITS; edits++) {
      for (int spent = 0; spent <= edits; spent++) {
        for (int d = -spent; d <= spent; d++) {
          allow(edits, spent, d);
        }
      }
    }
  }

  private final int edits;
  private final int shift;
  private final long[] feasible;
  private final long[] supplied;

  // The positions from which each edit may start; deleting happens one letter deeper.
  private final long inserting;
  private final long changing;
  private final long swapping;
  private final long deleting;

  private static void allow(int edits, int spent, int diagonal) {
    long position = 1L << (LANE * spent + MAX_EDITS + diagonal);
    int left = edits - spent;
    int reachable = ((2 << (2 * left)) - 1) << (MAX_EDITS + diagonal - left);
    for (int lengths = 0; lengths <= WINDOW; lengths++) {
      FEASIBLE[edits][lengths] |= (lengths & reachable) == 0 ? 0 : position;
    }
    for (int lacking = -1; lacking <= left + Math.max(0, -diagonal); lacking++) {
      SUPPLIED[edits][lacking + 1] |= position;
    }
  }

  Band(int remaining, int edits, int earlyEdits, long lateInsert, long lateChange, long lateSwap) {
    this.edits = edits;
    this.shift = remaining - MAX_EDITS;
    this.feasible = FEASIBLE[edits];
    this.supplied = SUPPLIED[edits];
    long early = (1L << (LANE * earlyEdits)) - 1;
    long open = (1L << (LANE * edits)) - 1;
    this.inserting = (everyLane(lateInsert, shift) | early) & open;
    this.changing = (everyLane(lateChange, shift) | early) & open & everyLane(~1L, shift);
    this.swapping = (everyLane(lateSwap, shift) | early) & open;
    this.deleting = (everyLane(lateChange, shift - 1) | early) & open & everyLane(~1L, shift - 1);
  }

  private static int window(long positions, int shift) {
    return (int) (shift < 0 ? positions << -shift : positions >>> shift) & WINDOW;
  }

  private static long everyLane(long positions, int shift) {
    return window(positions, shift) * EVERY_LANE;
  }

  private long positions(long state) {
    long lanes = state | (state >>> (2 * LANE));
    long diagonals = (lanes | (lanes >>> LANE) | (state >>> (4 * LANE))) & WINDOW;
    return shift < 0 ? diagonals >>> -shift : diagonals << shift;
  }

  /** Returns the positions reached before any letter is read, if this is the band of depth 0. */
  public long start() {
    return skipLetters(1L << MAX_EDITS, changing);
  }

  private long skipLetters(long reached, long from) {
    long all = reached;
    for (int e = 0; e < edits; e++) {
      all |= (all & from) << (LANE - 1);
    }
    return all;
  }

  /** Returns a letter in the form that the transitions take, given its positions in the pattern. */
  public long match(long positions) {
    return everyLane(positions, shift);
  }

  /** Returns the positions reached after a letter. */
  public long reached(long reached, long swapped, long match) {
    long read =
        (reached & match)
            | (swapped & (match >>> 1))
            | ((reached & changing) << LANE)
            | ((reached & inserting) << (LANE + 1));
    return skipLetters(read, deleting);
  }

  /** Returns the positions that are swapping after a letter. */
  public long swapping(long reached, long match) {
    return (reached & swapping & (match << 1)) << LANE;
  }

  /**
   * Returns the positions after a letter whose edits left can bridge the gap to some length.
   *
   * @param lengths bit n is set if the word may have n more letters
   */
  public long feasible(long lengths) {
    return feasible[window(lengths, shift - 1)];
  }

  /**
   * Returns the positions after a letter whose edits left can pay for some letters.
   *
   * @param lacking how many distinct letters on the rest of the middle diagonal the word cannot
   *     have; one fewer for positions that are swapping, which have read one of them
   */
  public long supplied(int lacking) {
    return supplied[lacking + 1];
  }

  /** Returns the fewest edits with which a state accepts the letters read, or 5 if it does not. */
  public int editsToAccept(long reached) {
    return Long.numberOfTrailingZeros(reached & everyLane(1, shift)) / LANE;
  }

  /** Returns the positions whose letters can continue a state, or {@link #ANY_LETTER}. */
  public long nextPositions(long reached, long swapped) {
    if ((reached & (inserting | changing)) != 0) {
      return ANY_LETTER;
    }
    return positionsRead(reached, swapped);
  }

  /** Returns the positions whose letters can continue a state without an edit, or start a swap. */
  public long positionsRead(long reached, long swapped) {
    return positions(reached | (swapped << 1) | ((reached & swapping) >>> 1)) & ~1L;
  }

  /**
   * Returns the positions of a state after a letter if it has spent every edit, so that only the
   * rest of the pattern can follow. Returns 0 otherwise.
   */
  public long spentPositions(long reached, long swapped) {
    long diagonals = reached >>> (LANE * edits);
    if (swapped != 0 || diagonals << (LANE * edits) != reached) {
      return 0;
    }
    return shift < 1 ? diagonals >>> (1 - shift) : diagonals << (shift - 1);
  }
}
