package dev.graffe.store;

import dev.graffe.trie.TriePostingsFormat;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;

/**
 * The three kinds of document in an index: entries, words and word pairs. A word's document holds
 * its count over all entries, so a word lives in one segment and that segment's trie can prune on
 * its true count.
 */
public final class Schema {
  /** An entry's identity. */
  public static final String IDENTITY = "identity";

  /** An entry's weight. Segments are sorted by it, so postings list the heaviest entries first. */
  public static final String WEIGHT = "weight";

  /** The rest of an entry. */
  public static final String ENTRY = "entry";

  /** An entry's tags. */
  public static final String TAG = "tag";

  /** What an entry can be found by. The frequency is a {@link Posting}. */
  public static final String TERM = TriePostingsFormat.TERM_FIELD;

  /** The first letters of an entry's terms. */
  public static final String INITIAL = "initial";

  /** A word's key, with its tally as the payload. */
  public static final String WORD = TriePostingsFormat.WORD_FIELD;

  /** A pair's keys, with its counts' levels as the frequency. */
  public static final String PAIR = "pair";

  /** A pair's tally. */
  public static final String PAIR_TALLY = "pairTally";

  private Schema() {}

  /** Returns the order of the documents in a segment. */
  public static Sort heaviestFirst() {
    SortField weight = new SortField(WEIGHT, SortField.Type.LONG, true);
    weight.setMissingValue(-1L);
    return new Sort(weight);
  }

  /** Returns the term for one value of a tag. */
  public static String tagTerm(String name, String value) {
    return StoredEntry.bounded(name.length() + ":" + name + value);
  }
}
