package dev.graffe.complete;

import dev.graffe.entry.Stretches;
import dev.graffe.store.EntrySegment;
import dev.graffe.trie.Level;
import java.io.IOException;
import org.apache.lucene.util.LongHeap;
import org.apache.lucene.util.NumericUtils;

/**
 * Entries of one segment that wait to be read, each with a bound on its score. The likeliest are
 * read first, and what they score spares most of the rest.
 */
final class Shortlist {
  /** After so many, the best are read even if better ones may follow, to set a threshold. */
  private static final int TURN = 4096;

  /** A bound that is no further above the threshold is a tie, since it was rounded to a float. */
  private static final double TIE = 1e-4;

  private final EntrySegment segment;
  private final TypedPhrase query;
  private final TopHits hits;

  /** Each is a bound with its sign changed, as a sortable float, above a document. */
  private final LongHeap waiting = new LongHeap(16);

  private int added;
  private long weight = -1;
  private double prior;

  Shortlist(EntrySegment segment, TypedPhrase query, TopHits hits) {
    this.segment = segment;
    this.query = query;
    this.hits = hits;
  }

  /** Returns what an entry's weight earns, which is no less than any later document's. */
  double prior(int document) {
    long own = segment.weight(document);
    if (own != weight) {
      weight = own;
      prior = hits.prior(Level.logCount(own));
    }
    return prior;
  }

  /** Takes an entry whose fits and their placement cost at least some price. */
  void add(int document, double cost) throws IOException {
    int shape = segment.stretches().shape(document);
    double bound =
        prior(document)
            - cost
            - CompletionCosts.coverage(query.letters(), Stretches.leastLetters(shape))
            - (query.words() < Stretches.leastWords(shape) ? CompletionCosts.WORDS_LEFT : 0);
    boolean full = waiting.size() >= TopHits.MOST_ENTRIES;
    if (bound > Double.NEGATIVE_INFINITY && hits.wants(full ? bound - TIE : bound)) {
      long order = NumericUtils.floatToSortableInt(-Math.nextUp((float) bound));
      waiting.push((order << Integer.SIZE) | document);
      if (++added % TURN == 0) {
        readAllButTies();
      }
    }
  }

  /** Ties wait for the end, or they could use up the reads that a better entry needs. */
  private void readAllButTies() throws IOException {
    while (waiting.size() > 0 && hits.wants(bestBound() - TIE)) {
      hits.consider(segment, (int) waiting.pop());
    }
  }

  private double bestBound() {
    return -NumericUtils.sortableIntToFloat((int) (waiting.top() >> Integer.SIZE));
  }

  /** Reads the entries that may score as much as any that is still to be added. */
  void readDownTo(double ceiling) throws IOException {
    while (waiting.size() > 0) {
      double bound = bestBound();
      if (!hits.wants(bound)) {
        waiting.clear();
      } else if (bound >= ceiling) {
        hits.consider(segment, (int) waiting.pop());
      } else {
        return;
      }
    }
  }

  void readAll() throws IOException {
    readDownTo(Double.NEGATIVE_INFINITY);
  }
}
