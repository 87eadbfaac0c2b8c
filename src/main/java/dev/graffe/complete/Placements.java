package dev.graffe.complete;

import dev.graffe.entry.Stretches;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * Where a query's spans may start in some entries, and the least that each entry then costs. It is
 * {@link NameAligner}'s search on the starts alone, so no entry is read: it knows the order of the
 * fits, and that two cannot share a start.
 */
final class Placements {
  private static final int MOST_STEPS = 200;
  private static final int MOST_FITS = 1 << 19;

  /** A set of so many documents is cheap, and its end then seldom falls among the starts. */
  private static final int LEAST_SET = 1 << 16;

  private final TypedPhrase query;
  private final BitSet known;

  /** The entries as a set, and how many come before each of its longs. */
  private final long[] members;

  private final int[] ranks;
  private final List<Range> ranges = new ArrayList<>();

  /** By entry: its last fit. They are numbered from 1. */
  private final int[] lastFit;

  /** For each fit: the one before it in its entry, its range, and the low byte of its start. */
  private long[] fits = new long[64];

  private int count;
  private double least;
  private int steps;

  /** Takes the words whose ranges are known, and the first of some ascending documents. */
  Placements(TypedPhrase query, BitSet known, int[] documents, int size) {
    this.query = query;
    this.known = known;
    this.members = new long[FixedBitSet.bits2words(Math.max(LEAST_SET, documents[size - 1] + 1))];
    this.ranks = new int[members.length];
    this.lastFit = new int[size];
    for (int i = size - 1; i >= 0; i--) {
      int at = documents[i];
      members[at >>> 6] |= 1L << at;
      ranks[at >>> 6] = i;
    }
  }

  /** Notes the starts of the ranges that cover a known word. */
  void gather(Stretches stretches, List<Range> all) throws IOException {
    for (Range range : all) {
      int word = known.nextSetBit(range.expansion().span.firstWord());
      if (range.covers(word) && count <= MOST_FITS) {
        gather(stretches, range, ranges.size());
        ranges.add(range);
      }
    }
  }

  private void gather(Stretches stretches, Range range, int number) throws IOException {
    for (int first = range.first();
        first < range.end() && count <= MOST_FITS;
        first += Stretches.BLOCK) {
      for (int i = 0, size = stretches.readBlock(first, range.end()); i < size; i++) {
        long start = stretches.inBlock(i);
        int at = Stretches.document(start);
        if (at >>> 6 < members.length && (members[at >>> 6] & (1L << at)) != 0) {
          add(at, number, start);
        }
      }
    }
  }

  private void add(int document, long range, long start) {
    long before = members[document >>> 6] & ((1L << document) - 1);
    int entry = ranks[document >>> 6] + Long.bitCount(before);
    fits = ArrayUtil.grow(fits, ++count + 1);
    fits[count] = ((long) lastFit[entry] << 40) | (range << Byte.SIZE) | (start & 0xff);
    lastFit[entry] = count;
  }

  /** Returns a price that an entry's fits and their placement are not below, or infinity. */
  double leastCost(int entry) {
    least = Double.POSITIVE_INFINITY;
    steps = 0;
    if (count <= MOST_FITS) {
      extend(entry, 0, 0, true, true, -1, 0);
    }
    return count > MOST_FITS || steps > MOST_STEPS ? 0 : least;
  }

  /** Places the spans from a word on, given the last position and the set of all that are taken. */
  private void extend(
      int entry, int word, double cost, boolean startsName, boolean inOrder, int last, int taken) {
    double total = cost + CompletionCosts.placement(startsName, inOrder);
    if (total >= least || steps++ > MOST_STEPS) {
      return;
    }
    if (word == query.words()) {
      least = total;
      return;
    }
    if (!known.get(word)) {
      extend(entry, word + 1, cost, startsName, inOrder, last, taken);
    }
    for (int fit = lastFit[entry]; fit != 0; fit = (int) (fits[fit] >>> 40)) {
      Range range = ranges.get((int) (fits[fit] >>> Byte.SIZE));
      int position = Stretches.position(fits[fit]);
      if (range.expansion().span.firstWord() == word && (taken & (1 << position)) == 0) {
        extend(
            entry,
            range.expansion().span.endWord(),
            cost + range.cost(),
            word == 0 ? Stretches.startsName(fits[fit]) : startsName,
            inOrder && position >= last,
            position,
            position == Stretches.FAR ? taken : taken | (1 << position));
      }
    }
  }
}
