package dev.graffe.search;

import dev.graffe.entry.Occurrence;
import dev.graffe.store.EntrySegment;
import dev.graffe.store.PostingsUnion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;

/**
 * Reads a query's postings in one segment, a block of documents at a time, so that memory does not
 * grow with the index. For the current block it has the postings, and bit sets from which entries
 * are counted 64 at a time.
 */
final class MatchBlock {
  static final int BITS = 12;
  static final int SIZE = 1 << BITS;
  static final int LONGS = SIZE / Long.SIZE;

  private final EntrySegment segment;
  private final List<QueryTerm> terms;
  private final boolean namesOnly;
  private final List<PostingsUnion> filters;
  private final List<AlternativePostings> lists = new ArrayList<>();
  private int passing = -1;

  /** The first document of the block. */
  int start;

  /**
   * The block's postings, list after list: each an occurrence above the bits of its place in the
   * block.
   */
  int[] postings = new int[2 * SIZE];

  /** By list: where its postings start, and where they end. */
  final int[] starts;

  final int[] ends;
  private int size;

  /** By typed term: the entries that match any of its alternatives. */
  final long[][] matching;

  /** By a number of typed words: the results that match at least so many. */
  final long[][] atLeast;

  /** By typed term: those that match more than a hint. */
  private final long[][] found;

  private final long[] word = new long[LONGS];

  MatchBlock(
      EntrySegment segment, ExpandedQuery query, boolean namesOnly, List<PostingsUnion> filters)
      throws IOException {
    this.segment = segment;
    this.terms = query.terms();
    this.namesOnly = namesOnly;
    this.filters = filters;
    for (int term = 0; term < terms.size(); term++) {
      for (Alternative alternative : terms.get(term).alternatives()) {
        AlternativePostings list = AlternativePostings.open(segment, term, alternative);
        if (list != null) {
          lists.add(list);
        }
      }
    }
    this.starts = new int[lists.size()];
    this.ends = new int[lists.size()];
    this.found = new long[terms.size()][LONGS];
    this.matching = new long[terms.size()][LONGS];
    this.atLeast = new long[query.findableWords() + 1][LONGS];
  }

  /** Returns the postings lists, in the order of their typed terms. */
  List<AlternativePostings> lists() {
    return lists;
  }

  /** Returns the live entries that pass the filters and have an anchor. */
  long[] results() {
    return atLeast[0];
  }

  /** Moves to the next block that has an anchor, and returns false if there is none. */
  boolean next() throws IOException {
    start = DocIdSetIterator.NO_MORE_DOCS;
    for (AlternativePostings list : lists) {
      start = list.alternative().anchors() ? Math.min(start, list.document()) : start;
    }
    if (start == DocIdSetIterator.NO_MORE_DOCS) {
      lists.forEach(list -> list.recycle(segment));
      return false;
    }
    size = 0;
    clear(matching);
    clear(found);
    clear(atLeast);
    readLists(true);
    for (long[] entries : found) {
      add(entries, results());
    }
    if (segment.hasDeletions() || !filters.isEmpty()) {
      dropRejected();
    }
    readLists(false);
    for (int term = 0; term < found.length; term++) {
      add(found[term], matching[term]);
    }
    countWords();
    return true;
  }

  private void readLists(boolean anchors) throws IOException {
    for (int list = 0; list < lists.size(); list++) {
      if (lists.get(list).alternative().anchors() == anchors) {
        read(list);
      }
    }
  }

  private static void clear(long[][] sets) {
    for (long[] entries : sets) {
      Arrays.fill(entries, 0);
    }
  }

  /** A word is matched where all its terms are. */
  private void countWords() {
    int words = 0;
    for (int term = 0; term < terms.size(); term++) {
      boolean startsWord = term == 0 || !sameWord(term - 1, term);
      for (int i = 0; i < LONGS; i++) {
        word[i] = found[term][i] & (startsWord ? results()[i] : word[i]);
      }
      if (terms.get(term).required() && (term + 1 == terms.size() || !sameWord(term, term + 1))) {
        countWord(Math.min(++words, atLeast.length - 1));
      }
    }
  }

  private boolean sameWord(int first, int second) {
    return terms.get(first).typed().word().start() == terms.get(second).typed().word().start();
  }

  /** A list that anchors nothing, such as a stop word's, is read only where there are results. */
  private void read(int index) throws IOException {
    AlternativePostings list = lists.get(index);
    starts[index] = size;
    ends[index] = size;
    if (list.skipTo(start) - start >= SIZE) {
      return;
    }
    postings = ArrayUtil.grow(postings, size + SIZE);
    long[] entries =
        list.alternative().strength() == Alternative.Strength.HINT
            ? matching[list.term()]
            : found[list.term()];
    boolean anchors = list.alternative().anchors();
    PostingsEnum plain = list.onlyTerm();
    if (anchors && plain != null) {
      readAll(plain, entries);
    }
    for (int at = list.document() - start;
        at < SIZE;
        at = (anchors ? list.next() : list.skipTo(start + nextResult(at + 1))) - start) {
      int occurrence = list.occurrence();
      if (occurrence != 0 && (!namesOnly || Occurrence.isInName(occurrence))) {
        postings[size++] = (occurrence << BITS) | at;
        entries[at >>> 6] |= 1L << at;
      }
    }
    ends[index] = size;
  }

  /**
   * The same loop for the commonest kind of list, in which nothing lies between it and Lucene's
   * buffers.
   */
  private void readAll(PostingsEnum list, long[] entries) throws IOException {
    int[] into = postings;
    int count = size;
    for (int at = list.docID() - start; at < SIZE; at = list.nextDoc() - start) {
      int occurrence = list.freq();
      if (!namesOnly || Occurrence.isInName(occurrence)) {
        into[count++] = (occurrence << BITS) | at;
        entries[at >>> 6] |= 1L << at;
      }
    }
    size = count;
  }

  /** Returns the place of the first result from some place on, or else the size of a block. */
  private int nextResult(int from) {
    for (int i = from / Long.SIZE; i < LONGS; i++) {
      long entries = i == from / Long.SIZE ? results()[i] & (-1L << from) : results()[i];
      if (entries != 0) {
        return i * Long.SIZE + Long.numberOfTrailingZeros(entries);
      }
    }
    return SIZE;
  }

  private static void add(long[] entries, long[] to) {
    for (int i = 0; i < LONGS; i++) {
      to[i] |= entries[i];
    }
  }

  /** An entry with this word has at least one word more than it had. */
  private void countWord(int most) {
    for (int count = most; count > 0; count--) {
      for (int i = 0; i < LONGS; i++) {
        atLeast[count][i] |= count == 1 ? word[i] : word[i] & atLeast[count - 1][i];
      }
    }
  }

  private void dropRejected() throws IOException {
    forEach(
        results(),
        at -> {
          int document = start + at;
          passing = passing < document ? PostingsUnion.nextInAll(filters, document) : passing;
          if (passing != document || !segment.isLive(document)) {
            results()[at >>> 6] &= ~(1L << at);
          }
        });
  }

  /** Takes an entry, by its document or its place in a block. */
  interface Visitor {
    void visit(int at) throws IOException;
  }

  /** Visits the members of a bit set, in order. */
  static void forEach(long[] entries, Visitor visitor) throws IOException {
    for (int i = 0; i < LONGS; i++) {
      for (long left = entries[i]; left != 0; left &= left - 1) {
        visitor.visit(i * Long.SIZE + Long.numberOfTrailingZeros(left));
      }
    }
  }

  /** Returns how many results match at least some words. */
  int count(int words) {
    int count = 0;
    for (long entries : atLeast[words]) {
      count += Long.bitCount(entries);
    }
    return count;
  }

  /** Returns how many typed words a result matches. */
  int words(int at) {
    int words = 0;
    while (words + 1 < atLeast.length && (atLeast[words + 1][at >>> 6] & (1L << at)) != 0) {
      words++;
    }
    return words;
  }
}
