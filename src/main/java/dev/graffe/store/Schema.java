package dev.graffe.store;

import dev.graffe.entry.StoredEntry;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;

/**
 * The kinds of document in an index: entries, words, word pairs, rare words and Hunspell
 * dictionaries. A word's document holds its count over all entries, so a word lives in one segment
 * and that segment's trie can prune on its true count.
 */
public final class Schema {
  /** An entry's identity. */
  public static final String IDENTITY = "identity";

  /** An entry's weight. Segments are sorted by it, so postings list the heaviest entries first. */
  public static final String WEIGHT = "weight";

  /** The rest of an entry. */
  public static final String ENTRY = "entry";

  /** An entry's tags, as terms to filter by and as doc values to count. */
  public static final String TAG = "tag";

  /**
   * The terms of ranked search, each with an {@link Occurrence} as its frequency, and {@link
   * NameTerms}.
   */
  public static final String SEARCH = "search";

  /** A key of the dictionary, with its tally as the payload. */
  public static final String WORD = "word";

  /** For each stem of a key that differs from it: the stem, a tab and the key. */
  public static final String STEM = "stem";

  /** A pair's keys, with its counts' levels as the frequency. */
  public static final String PAIR = "pair";

  /** A pair's tally. */
  public static final String PAIR_TALLY = "pairTally";

  /** The keys of words that running text had fewer times than the minimum count. */
  public static final String RARE = "rare";

  /** The pieces of {@linkplain StoredDictionaries Hunspell dictionaries}. */
  public static final String HUNSPELL = "hunspell";

  private Schema() {}

  /** Returns the order of the documents in a segment. */
  public static Sort heaviestFirst() {
    SortField weight = new SortField(WEIGHT, SortField.Type.LONG, true);
    weight.setMissingValue(-1L);
    return new Sort(weight);
  }

  /** Returns the term for one value of a tag. */
  public static String tagTerm(String name, String value) {
    return tagPrefix(name) + StoredEntry.bounded(value);
  }

  /** Returns what the terms of all values of a tag start with, and no others. */
  public static String tagPrefix(String name) {
    String bounded = StoredEntry.bounded(name);
    return bounded.length() + ":" + bounded;
  }

  /** Returns what the terms of all keys with a stem start with. */
  public static String stemPrefix(String stem) {
    return stem + '\t';
  }
}
