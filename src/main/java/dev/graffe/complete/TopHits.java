package dev.graffe.complete;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.StoredEntry;
import dev.graffe.trie.Level;
import dev.graffe.words.IntSet;
import dev.graffe.words.TopScores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the best completions, and gives the score threshold by which a search prunes. It scores
 * each entry at most once.
 */
final class TopHits {
  /** The most entries that one query reads. */
  static final int MOST_ENTRIES = 50_000;

  /** Bounds and scores add the same numbers in different orders. */
  private static final double ROUNDING = 1e-9;

  private final TypedPhrase query;
  private final double priorWeight;
  private final double logTotal;
  private final double margin;
  private final int top;
  private final TopScores best;
  private final List<Hit> hits = new ArrayList<>();
  private final Map<EntrySegment, IntSet> seen = new HashMap<>(4);
  private int read;
  private boolean exactOnly = true;

  TopHits(TypedPhrase query, double priorWeight, double logTotal, double margin, int top) {
    this.query = query;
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
      NameMatch match = NameAligner.fit(query, entry);
      if (match != null) {
        double score = prior(Level.logCount(entry.weight())) - match.cost();
        hits.add(new Hit(entry, match, score));
        // A typo that is dropped as unlikely later must not have pushed an exact match out.
        if (match.edits() == 0 || !exactOnly) {
          best.add(score);
        }
      }
    }
  }

  double prior(double logWeight) {
    return priorWeight * (logWeight - logTotal);
  }

  /** Returns whether an entry that scores at most {@code bound} could still be a result. */
  boolean wants(double bound) {
    return read < MOST_ENTRIES && bound + ROUNDING >= threshold();
  }

  /** Returns the lowest level at which an entry that costs this much could still be a result. */
  int leastLevel(double cost) {
    if (read >= MOST_ENTRIES) {
      return Integer.MAX_VALUE;
    }
    return priorWeight == 0 ? 0 : Level.atLeast((threshold() + cost) / priorWeight + logTotal);
  }

  /** Says that all entries without typos have been seen, so the margin applies to the rest. */
  void admitTypos() {
    if (exactOnly) {
      exactOnly = false;
      hits.stream().filter(hit -> hit.match().edits() > 0).forEach(hit -> best.add(hit.score()));
    }
  }

  private double threshold() {
    return exactOnly ? best.worst() : Math.max(best.worst(), best.best() - margin);
  }

  List<Hit> results() {
    admitTypos();
    hits.removeIf(hit -> hit.match().edits() > 0 && hit.score() < best.best() - margin);
    hits.sort(Hit.BY_SCORE);
    return hits.size() > top ? hits.subList(0, top) : hits;
  }
}
