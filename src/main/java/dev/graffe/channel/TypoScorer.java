package dev.graffe.channel;

import org.apache.lucene.util.ArrayUtil;

/**
 * The weighted edit distance from one typed word to many intended ones: {@link
 * dev.graffe.distance.WeightedMatcher}'s table, made for a query's candidates. Prices are whole
 * numbers of 2<sup>-40</sup> nats, whose minimum takes one instruction. The prices of each letter
 * are looked up once, and a word keeps the columns that it shares with the one before. Serves one
 * thread.
 */
public final class TypoScorer {
  private static final double SCALE = 0x1p40;
  private static final int PROFILES = 32;

  private final TypedCosts costs;
  private final RewriteTable rewrites;
  private final int[] typed;
  private final int height;

  /** By row: the price of deleting all typed letters above it. A cell holds its price less that. */
  private final long[] deleted;

  /**
   * For recent letters: the price of inserting it at each row; the set of places at which it is
   * typed; the price of substituting it at each row but the first; the letter.
   */
  private final long[][] profiles = new long[PROFILES][];

  /** By a letter's low bits: those of the letters after which it may end a swap or a rewrite. */
  private final int[] endsAfter = new int[PROFILES];

  /** By the same: the first rewrite that it ends, of those that fit the typed word, from 1. */
  private final int[] buckets = new int[PROFILES];

  /** For each of them: the next in its bucket, its number, and its first and last row. */
  private long[] fitting = new long[64];

  private int longestReplacement = 2;

  /** Column by column, a column for each intended letter. */
  private long[] cells = {};

  /** The letter of each column that is filled. */
  private int[] letters = {};

  private int filled;

  /** The columns of the typed word's own first letters, with which most candidates start. */
  private final long[] own;

  private int ownFilled;

  /** Prepares to score words against the typed one. */
  public TypoScorer(TypedCosts costs) {
    this.costs = costs;
    this.rewrites = costs.tables().rules.rewrites;
    this.typed = costs.typed();
    this.height = typed.length + 1;
    this.own = new long[typed.length * height];
    this.deleted = new long[height];
    for (int i = 1; i < height; i++) {
      deleted[i] = deleted[i - 1] + scaled(costs.delete(i - 1));
    }
    for (int at = 1; at < typed.length; at++) {
      endsAfter[typed[at - 1] & (PROFILES - 1)] |= 1 << typed[at];
    }
    for (int start = 0, count = 0; start < typed.length; start++) {
      int last = Math.min(typed.length, start + costs.longestRewrite());
      for (int end = start + 1; end <= last && costs.run(start, end) != 0; end++) {
        count = addRewrites(start, end, count);
      }
    }
  }

  private int addRewrites(int start, int end, int before) {
    int run = costs.run(start, end);
    int count = before;
    for (int r = rewrites.first(run), last = rewrites.first(run + 1); r < last; r++) {
      int bucket = (int) rewrites.tails[r] & (PROFILES - 1);
      fitting = ArrayUtil.grow(fitting, ++count + 1);
      fitting[count] = ((long) buckets[bucket] << 38) | ((long) r << 14) | (start << 7) | end;
      buckets[bucket] = count;
      endsAfter[bucket] |= rewrites.lastButOne(r);
      longestReplacement = Math.max(longestReplacement, rewrites.lengths[r]);
    }
    return count;
  }

  static long scaled(double price) {
    return (long) (price * SCALE);
  }

  /**
   * Returns the least price of the edits that lead to a stretch of letters, or any price above a
   * limit if it is above that.
   */
  public double distance(int[] intended, int from, int to, double limit) {
    int length = to - from;
    if (length >= letters.length) {
      grow(length);
    }
    int kept = shared(letters, 1, filled, intended, from, length);
    int asTyped = shared(typed, 0, typed.length, intended, from, length);
    if (Math.min(asTyped, ownFilled) > kept) {
      kept = filled = Math.min(asTyped, ownFilled);
      System.arraycopy(own, 0, cells, height, kept * height);
      System.arraycopy(typed, 0, letters, 1, kept);
    }
    long tail = 0;
    for (int j = Math.max(1, kept - 1); j <= kept; j++) {
      tail = RewriteTable.tail(tail, letters[j]);
    }
    long cutOff = scaled(limit);
    for (int j = kept + 1, hopeless = 0; j <= length; j++) {
      letters[j] = intended[from + j - 1];
      tail = RewriteTable.tail(tail, letters[j]);
      fill(j, tail);
      filled = j;
      if (j == ownFilled + 1 && j <= asTyped) {
        System.arraycopy(cells, j * height, own, ownFilled++ * height, height);
      }
      // No swap or rewrite can jump over so many columns.
      hopeless = length - j > 1 && isAbove(j, cutOff) ? hopeless + 1 : 0;
      if (hopeless == longestReplacement) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return (cells[length * height + typed.length] + deleted[typed.length]) * (1 / SCALE);
  }

  private static int shared(int[] first, int from, int length, int[] second, int start, int most) {
    int shared = 0;
    while (shared < Math.min(length, most) && first[from + shared] == second[start + shared]) {
      shared++;
    }
    return shared;
  }

  private void grow(int length) {
    letters = new int[length + 5];
    cells = new long[letters.length * height];
    filled = 0;
  }

  private boolean isAbove(int j, long cutOff) {
    for (int i = Math.min(j, typed.length), left = height;
        cutOff < Long.MAX_VALUE;
        i = i == 0 ? typed.length : i - 1) {
      if (cells[j * height + i] + deleted[i] <= cutOff) {
        return false;
      } else if (--left == 0) {
        return true;
      }
    }
    return false;
  }

  private void fill(int j, long tail) {
    long[] table = cells;
    long[] profile = profile(letters[j]);
    int column = j * height;
    int left = column - height;
    long diagonal = table[left];
    long above = diagonal + profile[0];
    table[column] = above;
    for (int i = 1; i < height; i++) {
      long beside = table[left + i];
      above = min(above, min(beside + profile[i], diagonal + profile[height + i]));
      table[column + i] = above;
      diagonal = beside;
    }
    if (((endsAfter[letters[j] & (PROFILES - 1)] >>> letters[j - 1]) & 1) != 0) {
      swap(j, profile[height]);
      rewrite(j, tail);
    }
  }

  private void swap(int j, long typedAt) {
    long typedBefore = j > 1 ? profile(letters[j - 1])[height] : 0;
    for (long swaps = typedAt & (typedBefore >>> 1); swaps != 0; swaps &= swaps - 1) {
      int at = Long.numberOfTrailingZeros(swaps);
      lower(j, at + 2, cells[(j - 2) * height + at] + deleted[at] + scaled(costs.swap(at)));
    }
  }

  /** Java 17 compiles {@link Math#min} of longs to a branch, which would be mispredicted. */
  private static long min(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  private long[] profile(int letter) {
    long[] profile = profiles[letter & (PROFILES - 1)];
    return profile != null && profile[2 * height] == letter ? profile : newProfile(letter);
  }

  private long[] newProfile(int letter) {
    long[] profile = new long[2 * height + 1];
    profile[2 * height] = letter;
    profile[0] = scaled(costs.insert(0, letter));
    for (int i = 1; i < height; i++) {
      boolean same = typed[i - 1] == letter;
      profile[i] = scaled(costs.insert(i, letter));
      profile[height + i] =
          (same ? 0 : scaled(costs.substitute(i - 1, letter))) + deleted[i - 1] - deleted[i];
      profile[height] |= same ? 1L << (i - 1) : 0;
    }
    profiles[letter & (PROFILES - 1)] = profile;
    return profile;
  }

  private void rewrite(int j, long tail) {
    for (int next = buckets[letters[j] & (PROFILES - 1)]; next != 0; ) {
      long fit = fitting[next];
      int r = (int) (fit >>> 14) & 0xffffff;
      if (rewrites.endsAt(r, tail, letters, 1, j + 1)) {
        int start = ((int) fit >>> 7) & 127;
        long before = cells[(j - rewrites.lengths[r]) * height + start] + deleted[start];
        lower(j, (int) fit & 127, before + rewrites.prices[r]);
      }
      next = (int) (fit >>> 38);
    }
  }

  /** Lowers a cell, and those below it that deletions then reach. */
  private void lower(int j, int row, long price) {
    long reached = price - deleted[row];
    for (int i = row; i < height && reached < cells[j * height + i]; i++) {
      cells[j * height + i] = reached;
    }
  }
}
