package dev.graffe.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** The union of some postings lists, in document order. */
public final class PostingsUnion {
  private final PriorityQueue<DocIdSetIterator> heads =
      new PriorityQueue<>(Comparator.comparingInt(DocIdSetIterator::docID));

  /** Returns a condition for each name of a filter. */
  public static List<PostingsUnion> tags(EntrySegment segment, Map<String, Set<String>> filters)
      throws IOException {
    List<PostingsUnion> conditions = new ArrayList<>();
    for (Map.Entry<String, Set<String>> filter : filters.entrySet()) {
      PostingsUnion values = new PostingsUnion();
      for (String value : filter.getValue()) {
        values.add(segment.withTag(filter.getKey(), value));
      }
      conditions.add(values);
    }
    return conditions;
  }

  /** Returns the first document from {@code target} on that meets all of some conditions. */
  public static int nextInAll(List<PostingsUnion> conditions, int target) throws IOException {
    int document = target;
    for (int agreed = 0;
        agreed < conditions.size() && document != DocIdSetIterator.NO_MORE_DOCS; ) {
      int next = conditions.get(agreed).next(document);
      agreed = next == document || agreed == 0 ? agreed + 1 : 0;
      document = next;
    }
    return document;
  }

  /** Adds a list, if there is one. */
  public void add(@Nullable DocIdSetIterator postings) {
    if (postings != null) {
      heads.add(postings);
    }
  }

  /** Returns the first document from {@code target} on. Targets must not decrease. */
  public int next(int target) throws IOException {
    while (!heads.isEmpty() && heads.element().docID() < target) {
      DocIdSetIterator behind = heads.remove();
      if (behind.advance(target) != DocIdSetIterator.NO_MORE_DOCS) {
        heads.add(behind);
      }
    }
    return heads.isEmpty() ? DocIdSetIterator.NO_MORE_DOCS : heads.element().docID();
  }
}
