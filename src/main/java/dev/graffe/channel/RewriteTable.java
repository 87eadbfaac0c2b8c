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

  private static final int LETTER_BITS = 21;

  /** By node and edge flags: where its rewrites start. */
  private final int[] first;

  private final List<List<Rewrite>> lists;
  private final Rewrite[] rewrites;

  // By rewrite: its replacement's last letters and length, and its price.
  final long[] tails;
  final int[] lengths;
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
    prices = new long[rewrites.length];
    for (int r = 0; r < rewrites.length; r++) {
      lengths[r] = rewrites[r].length();
      for (int at = 0; at < lengths[r]; at++) {
        tails[r] = tail(tails[r], rewrites[r].letter(at));
      }
      prices[r] = TypoScorer.scaled(rewrites[r].cost());
    }
  }

  /** Returns the last letters of a word, given those before its last one. */
  static long tail(long before, int letter) {
    return ((before << LETTER_BITS) | letter) & Long.MAX_VALUE;
  }

  /**
   * Returns the set, by their low five bits, of the letters that may stand before a replacement's
   * last letter.
   */
  int lastButOne(int rewrite) {
    return lengths[rewrite] < 2 ? -1 : 1 << (int) (tails[rewrite] >>> LETTER_BITS);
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
