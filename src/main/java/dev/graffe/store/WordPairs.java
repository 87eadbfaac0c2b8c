package dev.graffe.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.IndexReader;

/** One query's view of how often words follow each other. */
public final class WordPairs {
  private final DocumentLookup<Integer> frequencies;
  private final Manifest.Total total;
  private final long cutoff;
  private final Map<String, Counts> known = new HashMap<>();

  /**
   * The counts of a pair, to within 3%, or 0 where it has none.
   *
   * @param own from entries and running text, on the scale of the words' counts
   * @param loaded from a ready table, on that table's scale
   */
  public record Counts(double own, double loaded) {
    static final Counts NONE = new Counts(0, 0);

    /** Returns whether the index has the pair. */
    public boolean isKnown() {
      return own > 0 || loaded > 0;
    }
  }

  WordPairs(IndexReader reader, Manifest manifest) throws IOException {
    this.total = manifest.pairs();
    this.cutoff = manifest.pairCutoff();
    this.frequencies = DocumentLookup.pairFrequencies(reader);
  }

  /** Returns the number of pairs, and the sum of their loaded counts. */
  public Manifest.Total total() {
    return total;
  }

  /** Returns the least count that was loaded for a pair, or 0 if none was. */
  public long cutoff() {
    return cutoff;
  }

  /** Returns whether any pair starts with a key. */
  public boolean startsAny(String first) throws IOException {
    return frequencies.hasPrefix(PairTally.term(first, ""));
  }

  /** Returns the counts of two keys in a row. */
  public Counts of(String first, String second) throws IOException {
    String term = PairTally.term(first, second);
    Counts counts = known.get(term);
    if (counts == null) {
      Integer found = frequencies.find(term);
      counts =
          found == null ? Counts.NONE : new Counts(PairTally.own(found), PairTally.loaded(found));
      known.put(term, counts);
    }
    return counts;
  }
}
