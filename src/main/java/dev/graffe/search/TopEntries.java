package dev.graffe.search;

import dev.graffe.entry.StoredEntry;
import dev.graffe.store.EntrySegment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The best entries so far. Ties fall to the weight, the text and the id, never to where an entry is
 * stored, so every page is a slice of one ranking.
 */
final class TopEntries {
  private static final Comparator<Ranked> WORST_FIRST =
      (a, b) -> {
        int order = Double.compare(a.score, b.score);
        order = order != 0 ? order : Long.compare(a.weight, b.weight);
        return order != 0 ? order : b.sortKey.compareTo(a.sortKey);
      };

  private final int wanted;
  private final PriorityQueue<Ranked> heap = new PriorityQueue<>(WORST_FIRST);
  private double threshold = Double.NEGATIVE_INFINITY;
  private long leastWeight;

  /** An entry with its score, and how many of the typed words it matches. */
  record Ranked(
      EntrySegment segment, int document, double score, int words, long weight, String sortKey) {
    StoredEntry entry() throws IOException {
      return segment.entry(document);
    }
  }

  TopEntries(int wanted) {
    this.wanted = wanted;
  }

  /** Returns the score that an entry needs. */
  double threshold() {
    return threshold;
  }

  void offer(EntrySegment segment, int document, double score, int words, long weight)
      throws IOException {
    if (score > threshold || (score == threshold && weight >= leastWeight)) {
      Ranked entry = new Ranked(segment, document, score, words, weight, segment.sortKey(document));
      if (heap.size() < wanted) {
        heap.add(entry);
      } else if (WORST_FIRST.compare(entry, heap.element()) > 0) {
        heap.remove();
        heap.add(entry);
      }
      if (heap.size() == wanted) {
        threshold = heap.element().score();
        leastWeight = heap.element().weight();
      }
    }
  }

  List<Ranked> bestFirst() {
    List<Ranked> ranked = new ArrayList<>(heap);
    ranked.sort(WORST_FIRST.reversed());
    return ranked;
  }
}
