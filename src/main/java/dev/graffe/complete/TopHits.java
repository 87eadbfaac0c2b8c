package dev.graffe.complete;

import dev.graffe.entry.StoredEntry;
import dev.graffe.store.EntrySegment;
import dev.graffe.trie.Level;
import dev.graffe.trie.Trie;
import dev.graffe.words.IntSet;
import dev.graffe.words.TopScores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Collects the best completions, and gives the score threshold by which a search prunes. It scores
 * each entry at most once.
 */
final class TopHits {
  /** The most entries that one query reads. */
  static final int MOST_ENTRIES = 50_000;

  /** Bounds and scores add the same numbers in different orders. */
  private static final double ROUNDING = 1e-9;

  /** How many beaten entries may pile up. */
  private static final int SPARE = 256;

  private final NameAligner aligner;
  private final double priorWeight;
  private final double logTotal;
  private final double margin;
  private final int top;
  private final TopScores best;
  private final List<Hit> hits = new ArrayList<>();
  private final IdentityHashMap<EntrySegment, IntSet> seen = new IdentityHashMap<>(2);
  private int read;
  private boolean exactOnly = true;
  private double threshold = Double.NEGATIVE_INFINITY;

  TopHits(TypedPhrase query, double priorWeight, double logTotal, double margin, int top) {
    this.aligner = new NameAligner(query);
    this.priorWeight = priorWeight;
    this.logTotal = logTotal;
    this.margin = margin;
    this.top = top;
    this.best = new TopScores(top);
  }

  void consider(EntrySegment segment, int document) throws IOException {
    if (segment.isLive(document)
        && seen.computeIfAbsent(segment, s -> new IntSet()).add(document)) {
      read++;
      StoredEntry entry = segment.entry(document);
      NameMatch match = aligner.fit(entry);
      if (match != null) {
        double score = prior(Level.logCount(entry.weight())) - match.cost();
        hits.add(new Hit(entry, match, score));
        if (hits.size() > 2L * top + SPARE) {
          dropSurplus();
        }
        // A typo that is dropped as unlikely later must not have pushed an exact match out.
        if (match.edits() == 0 || !exactOnly) {
          best.add(score);
          settle();
        }
      }
    }
  }

  /** Keeps the best without a typo, and the best with one, which may yet be dropped as unlikely. */
  private void dropSurplus() {
    hits.sort(Hit.BY_SCORE);
    List<Hit> ranked = List.copyOf(hits);
    hits.clear();
    int[] kept = new int[2];
    for (Hit hit : ranked) {
      if (kept[hit.match().edits() == 0 ? 0 : 1]++ < top) {
        hits.add(hit);
      }
    }
  }

  double prior(double logWeight) {
    return priorWeight * (logWeight - logTotal);
  }

  /** Returns the most that the weight of an entry below a node earns. */
  double bound(long node) {
    return prior(Level.logBound(Trie.level(node)));
  }

  /** Returns whether an entry that scores at most {@code bound} could still be a result. */
  boolean wants(double bound) {
    return read < MOST_ENTRIES && bound + ROUNDING >= threshold;
  }

  /** Returns the lowest level at which an entry that costs this much could still be a result. */
  int leastLevel(double cost) {
    if (read >= MOST_ENTRIES) {
      return Integer.MAX_VALUE;
    }
    return priorWeight == 0 ? 0 : Level.atLeast((threshold + cost) / priorWeight + logTotal);
  }

  /** Says that all entries without typos have been seen, so the margin applies to the rest. */
  void admitTypos() {
    if (exactOnly) {
      exactOnly = false;
      for (Hit hit : hits) {
        if (hit.match().edits() > 0) {
          best.add(hit.score());
        }
      }
      settle();
    }
  }

  private void settle() {
    threshold = exactOnly ? best.worst() : Math.max(best.worst(), best.best() - margin);
  }

  List<Hit> results() {
    admitTypos();
    hits.removeIf(hit -> hit.match().edits() > 0 && hit.score() < best.best() - margin);
    hits.sort(Hit.BY_SCORE);
    return hits.size() > top ? hits.subList(0, top) : hits;
  }
}
