package dev.graffe.search;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Counts the values of some tags over the entries that it is given, segment by segment. */
final class FacetCounts {
  private final Map<String, Map<String, Long>> counts = new LinkedHashMap<>();

  FacetCounts(Collection<String> tags) {
    tags.forEach(tag -> counts.put(tag, new HashMap<>()));
  }

  /** Counts within one segment, by the numbers that Lucene gives its tag terms. */
  final class InSegment {
    private final EntrySegment segment;
    private final SortedSetDocValues terms;
    private final List<Range> ranges = new ArrayList<>();

    /** The terms of one tag are neighbours. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Range(String tag, long first, int[] counts) {}

    InSegment(EntrySegment segment) throws IOException {
      this.segment = segment;
      this.terms = segment.tags();
      for (String tag : counts.keySet()) {
        BytesRefBuilder prefix = new BytesRefBuilder();
        prefix.copyChars(Schema.tagPrefix(tag));
        long first = ceiling(prefix.get());
        prefix.append((byte) 0xff);
        ranges.add(new Range(tag, first, new int[(int) (ceiling(prefix.get()) - first)]));
      }
    }

    private long ceiling(BytesRef term) throws IOException {
      long found = terms.lookupTerm(term);
      return found < 0 ? -found - 1 : found;
    }

    /** Counts an entry. Documents must rise. */
    void add(int document) throws IOException {
      for (int left = terms.advanceExact(document) ? terms.docValueCount() : 0; left > 0; left--) {
        long term = terms.nextOrd();
        for (Range range : ranges) {
          if (term >= range.first() && term - range.first() < range.counts().length) {
            range.counts()[(int) (term - range.first())]++;
          }
        }
      }
    }

    void finish() throws IOException {
      for (Range range : ranges) {
        Map<String, Long> ofTag = Objects.requireNonNull(counts.get(range.tag()));
        for (int i = 0; i < range.counts().length; i++) {
          if (range.counts()[i] > 0) {
            String term = terms.lookupOrd(range.first() + i).utf8ToString();
            ofTag.merge(segment.tagValue(range.tag(), term), (long) range.counts()[i], Long::sum);
          }
        }
      }
    }
  }

  /**
   * Returns the counts of each tag: the commonest value first, and equally common ones in order.
   */
  Map<String, Map<String, Long>> result() {
    Map<String, Map<String, Long>> result = new LinkedHashMap<>();
    counts.forEach(
        (tag, ofTag) -> {
          Map<String, Long> sorted = new LinkedHashMap<>();
          ofTag.entrySet().stream()
              .sorted(
                  Map.Entry.<String, Long>comparingByValue()
                      .reversed()
                      .thenComparing(Map.Entry.comparingByKey()))
              .forEach(value -> sorted.put(value.getKey(), value.getValue()));
          result.put(tag, sorted);
        });
    return result;
  }
}
