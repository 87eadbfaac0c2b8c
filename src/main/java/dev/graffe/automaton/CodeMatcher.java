package dev.graffe.automaton;

/**
 * Rules out words by their <em>codes</em>, which hold five bits of each letter. It runs the
 * recurrence of {@link LetterPositions#editsTo} for four words at once, in the lanes of a machine
 * word. Letters count as equal if those bits are, so it never finds too many edits. Immutable.
 */
public final class CodeMatcher {
  /** How many codes are read at once. */
  public static final int LANES = 4;

  private static final int LANE = Long.SIZE / LANES;
  private static final long EVERY_LANE = 0x0001000100010001L;
  private static final int BITS = 5;
  private static final int LONGEST = Long.SIZE / BITS;

  /** By a letter's bits: the places, from the typed word's end, of the letters that have them. */
  private final char[] places = new char[1 << BITS];

  private final int typedLength;

  CodeMatcher(int[] typed) {
    this.typedLength = typed.length;
    for (int at = 0; at < typed.length; at++) {
      places[typed[at] & (places.length - 1)] |= (char) (1L << (typed.length - 1 - at));
    }
  }

  /** Returns a word's code, in which its last letter is lowest. */
  public static long code(int[] word) {
    long code = 0;
    for (int letter : word) {
      code = (code << BITS) | (letter & ((1 << BITS) - 1));
    }
    return code;
  }

  /** Returns whether it can rule out words of a length. */
  public boolean tests(int length) {
    return length <= LONGEST && typedLength < LANE;
  }

  /**
   * Moves the words that may be within some edits to the front, and returns how many they are.
   *
   * @param words any numbers that stand for words of one length
   * @param codes their codes, with room for {@link #LANES} more
   */
  public int retain(int[] words, long[] codes, int count, int length, int edits) {
    if (!tests(length)) {
      return count;
    }
    int kept = 0;
    for (int first = 0; first < count; first += LANES) {
      long distances = distances(codes, first, length);
      for (int i = first; i < Math.min(count, first + LANES); i++, distances >>>= LANE) {
        words[kept] = words[i];
        kept += ((char) distances - edits - 1) >>> 31;
      }
    }
    return kept;
  }

  /** Invariant: the top bit of each lane of vp is clear, so no sum carries into the next. */
  private long distances(long[] codes, int first, int length) {
    long a = codes[first];
    long b = codes[first + 1];
    long c = codes[first + 2];
    long d = codes[first + 3];
    long used = ((1L << typedLength) - 1) * EVERY_LANE;
    long vp = used;
    long vn = 0;
    long d0 = 0;
    long previous = 0;
    for (int at = 0; at < length; at++, a >>>= BITS, b >>>= BITS, c >>>= BITS, d >>>= BITS) {
      long pm = place(a) | (place(b) << LANE) | (place(c) << (2 * LANE)) | (place(d) << (3 * LANE));
      d0 = (((pm & vp) + vp) ^ vp) | pm | vn | (((~d0 & pm) << 1) & previous);
      long hp = ((vn | ~(d0 | vp)) << 1) | EVERY_LANE;
      vp = (((d0 & vp) << 1) | ~(d0 | hp)) & used;
      vn = hp & d0;
      previous = pm;
    }
    return length * EVERY_LANE + bitCounts(vp) - bitCounts(vn & used);
  }

  private long place(long code) {
    return places[(int) code & (places.length - 1)];
  }

  /** Returns the number of bits that are set in each lane. */
  private static long bitCounts(long lanes) {
    long pairs = lanes - ((lanes >>> 1) & 0x5555555555555555L);
    long fours = (pairs & 0x3333333333333333L) + ((pairs >>> 2) & 0x3333333333333333L);
    long bytes = (fours + (fours >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
    return (bytes + (bytes >>> Byte.SIZE)) & (0xff * EVERY_LANE);
  }
}
