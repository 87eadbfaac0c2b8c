package dev.graffe.complete;

import dev.graffe.entry.Stretches;
import dev.graffe.store.EntrySegment;
import dev.graffe.store.PostingsUnion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/**
 * Completes a query of several words, or with a filter. The starts of each word's expansions give a
 * set of entries, and those sets are intersected, the longest word first. A word is left out once
 * the entries are so few that reading them is quicker. {@link Placements} then bounds their scores,
 * the heaviest first, until none can reach the results.
 */
final class Intersection {
  /** Reading an entry takes about as long as scanning this many starts. */
  private static final int STARTS_PER_ENTRY = 2000;

  /** A word's walk takes about as long as reading this many entries, for each edit. */
  private static final int ENTRIES_PER_EDIT = 3;

  private static final int FIRST_WINDOW = 1 << 10;
  private static final int LARGEST_WINDOW = 1 << 15;

  private final EntrySegment segment;
  private final Stretches stretches;
  private final TypedPhrase query;
  private final Map<String, Set<String>> filters;
  private final TopHits hits;
  private final Shortlist shortlist;
  private final List<Range> ranges = new ArrayList<>();

  /** For each span, the edits from which its expansions are still to be found. */
  private final int[] unexpanded;

  // The entries that have every word so far, and room for the next such set.
  private long[] found = {};
  private long[] next = {};

  Intersection(
      EntrySegment segment,
      TypedPhrase query,
      Map<String, Set<String>> filters,
      TopHits hits,
      Shortlist shortlist) {
    this.segment = segment;
    this.stretches = segment.stretches();
    this.query = query;
    this.filters = filters;
    this.hits = hits;
    this.shortlist = shortlist;
    this.unexpanded = new int[query.spans().size()];
  }

  /** Returns whether a span is left to {@link BestFirst}. */
  boolean standsAlone(QuerySpan span) {
    return filters.isEmpty() && span.firstWord() == 0 && span.endWord() == query.words();
  }

  /** Considers the entries whose spans have up to some edits. Those not seen yet cost the floor. */
  void search(int edits, double floor) throws IOException {
    int documents = heavyEnough(floor);
    BitSet known = new BitSet();
    long entries = documents;
    for (int word : query.longestFirst()) {
      if (entries == 0 || (!known.isEmpty() && entries <= ENTRIES_PER_EDIT * (long) edits)) {
        break;
      }
      long starts = expand(word, edits);
      if (known.isEmpty() || starts <= entries * STARTS_PER_ENTRY) {
        entries = starts == 0 ? 0 : intersect(word, documents, known.isEmpty());
        known.set(word);
      }
    }
    if (entries > 0) {
      bound(new FixedBitSet(found, Long.SIZE * found.length), known, floor);
    }
  }

  /** Returns how many of the first documents may reach the results at some cost. */
  private int heavyEnough(double cost) {
    if (hits.wants(shortlist.prior(segment.size() - 1) - cost)) {
      return segment.size();
    }
    int low = 0;
    for (int high = hits.wants(shortlist.prior(0) - cost) ? segment.size() : 0; low < high; ) {
      int middle = (low + high) >>> 1;
      if (hits.wants(shortlist.prior(middle) - cost)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Finds the ranges of the spans that have a word, and returns the number of their starts. */
  private long expand(int word, int edits) throws IOException {
    for (int i = 0; i < unexpanded.length; i++) {
      QuerySpan span = query.spans().get(i);
      int most = Math.min(edits, span.budget());
      if (word >= span.firstWord()
          && word < span.endWord()
          && !standsAlone(span)
          && unexpanded[i] <= most) {
        for (Expansion each : Expansion.find(stretches.trie(), span, unexpanded[i], most, hits)) {
          Range.addAll(stretches, each, ranges);
        }
        unexpanded[i] = most + 1;
      }
    }
    long starts = 0;
    for (Range range : ranges) {
      starts += range.covers(word) ? range.end() - range.first() : 0;
    }
    return starts;
  }

  /** Keeps the entries that have a word, and returns how many they are. */
  private long intersect(int word, int documents, boolean first) throws IOException {
    int longs = FixedBitSet.bits2words(documents);
    if (next.length == longs) {
      Arrays.fill(next, 0);
    } else {
      next = new long[longs];
    }
    for (Range range : ranges) {
      if (range.covers(word)) {
        mark(range, documents, next);
      }
    }
    long entries = 0;
    for (int i = 0; i < longs; i++) {
      next[i] &= first ? -1 : found[i];
      entries += Long.bitCount(next[i]);
    }
    long[] spare = found;
    found = next;
    next = spare;
    return entries;
  }

  private void mark(Range range, int documents, long[] entries) throws IOException {
    for (int first = range.first(); first < range.end(); first += Stretches.BLOCK) {
      for (int i = 0, count = stretches.readBlock(first, range.end()); i < count; i++) {
        int document = Stretches.document(stretches.inBlock(i));
        if (document < documents) {
          entries[document >>> 6] |= 1L << document;
        }
      }
    }
  }

  /** Takes the entries a window at a time, so that memory is bounded and light ones are spared. */
  private void bound(FixedBitSet entries, BitSet known, double floor) throws IOException {
    List<PostingsUnion> conditions = PostingsUnion.tags(segment, filters);
    conditions.add(0, new PostingsUnion());
    conditions.get(0).add(new BitSetIterator(entries, 0));
    int document = PostingsUnion.nextInAll(conditions, 0);
    for (int most = FIRST_WINDOW; isHopeful(document, floor); most = LARGEST_WINDOW) {
      int[] window = new int[16];
      int size = 0;
      for (; document != DocIdSetIterator.NO_MORE_DOCS && size < most; size++) {
        window = ArrayUtil.grow(window, size + 1);
        window[size] = document;
        document = PostingsUnion.nextInAll(conditions, document + 1);
      }
      Placements placements = new Placements(query, known, window, size);
      placements.gather(stretches, ranges);
      for (int i = 0; i < size && isHopeful(window[i], floor); i++) {
        shortlist.add(window[i], Math.max(floor, placements.leastCost(i)));
      }
    }
    shortlist.readAll();
  }

  private boolean isHopeful(int document, double floor) throws IOException {
    if (document == DocIdSetIterator.NO_MORE_DOCS) {
      return false;
    }
    double ceiling = shortlist.prior(document) - floor;
    shortlist.readDownTo(ceiling);
    return hits.wants(ceiling);
  }
}
