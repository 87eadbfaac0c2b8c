package dev.graffe.entries;

import dev.graffe.store.EntrySegment;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The inverse document frequency of terms, over live entries. Serves one query. */
final class InverseFrequency {
  private final List<EntrySegment> segments;
  private final double entries;
  private final Map<String, Long> holders = new HashMap<>();

  InverseFrequency(List<EntrySegment> segments, long entries) {
    this.segments = segments;
    this.entries = Math.max(1, entries);
  }

  /** Returns how many entries have a term. */
  long holders(String term) throws IOException {
    Long known = holders.get(term);
    if (known == null) {
      long sum = 0;
      for (EntrySegment segment : segments) {
        sum += segment.countWithTerm(term);
      }
      known = sum;
      holders.put(term, known);
    }
    return known;
  }

  /** Returns the weight of a word that so many entries have. */
  double weight(long holders) {
    return Math.log(1 + entries / Math.max(1, holders));
  }
}
