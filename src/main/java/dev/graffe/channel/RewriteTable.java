package dev.graffe.channel;

import dev.graffe.distance.Rewrite;
import java.util.ArrayList;
import java.util.List;

/**
 * The rules of a model that are more than one edit, by the {@link RuleTable} node of their typed
 * side, in flat arrays for {@link TypoScorer}. Immutable.
 */
final class RewriteTable {
  /** The letters that a {@link #tail} holds. */
  static final int TAIL = 3;

  static final int BUCKETS = 256;

  private static final int LETTER_BITS = 21;

  /** By node and edge flags: where its rewrites start. */
  private final int[] first;

  private final List<List<Rewrite>> lists;
  private final Rewrite[] rewrites;

  // By rewrite: its replacement's last letters and length, where it is hashed to, and its price.
  final long[] tails;
  final int[] lengths;
  final int[] buckets;
  final long[] prices;

  /** Takes the rewrites by four times the node, plus the edge flags of a run of typed letters. */
  RewriteTable(List<List<Rewrite>> lists) {
    this.lists = lists;
    this.first = new int[lists.size() + 1];
    List<Rewrite> all = new ArrayList<>();
    for (int run = 0; run < lists.size(); run++) {
      all.addAll(lists.get(run));
      first[run + 1] = all.size();
    }
    rewrites = all.toArray(new Rewrite[0]);
    tails = new long[rewrites.length];
    lengths = new int[rewrites.length];
    buckets = new int[rewrites.length];
    prices = new long[rewrites.length];
    for (int r = 0; r < rewrites.length; r++) {
      lengths[r] = rewrites[r].length();
      for (int at = 0; at < lengths[r]; at++) {
        tails[r] = tail(tails[r], rewrites[r].letter(at));
      }
      buckets[r] = bucket(tails[r], Math.min(2, lengths[r]));
      prices[r] = TypoScorer.scaled(rewrites[r].cost());
    }
  }

  /** Returns the last letters of a word, given those before its last one. */
  static long tail(long before, int letter) {
    return ((before << LETTER_BITS) | letter) & Long.MAX_VALUE;
  }

  /** Returns the bucket of the last letter, or of the last two. The two kinds never meet. */
  static int bucket(long tail, int letters) {
    int last = (int) tail & 31;
    return letters < 2
        ? last
        : BUCKETS / 2 + ((last * 5 + (int) (tail >>> LETTER_BITS) * 27) & (BUCKETS / 2 - 1));
  }

  List<Rewrite> list(int run) {
    return lists.get(run);
  }

  int first(int run) {
    return first[run];
  }

  /** Returns whether a replacement stands before {@code end}, given the tail there. */
  boolean endsAt(int rewrite, long tail, int[] letters, int from, int end) {
    int length = lengths[rewrite];
    if (length > end - from
        || (tail & ~(-1L << (LETTER_BITS * Math.min(TAIL, length)))) != tails[rewrite]) {
      return false;
    }
    for (int at = 0; at < length - TAIL; at++) {
      if (letters[end - length + at] != rewrites[rewrite].letter(at)) {
        return false;
      }
    }
    return true;
  }
}
