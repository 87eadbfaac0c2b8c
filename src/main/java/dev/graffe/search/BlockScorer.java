package dev.graffe.search;

import dev.graffe.entry.Occurrence;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Scores the results of a {@link MatchBlock}, term at a time, from their postings alone. Most
 * results match only one typed term, and are passed over where that term cannot reach the best so
 * far. {@link EntryMatch} computes the same score from an entry's text. A thread keeps its
 * instance, of about 260 KB.
 */
final class BlockScorer {
  private static final int SIZE = MatchBlock.SIZE;
  private static final ThreadLocal<BlockScorer> OF_THREAD =
      ThreadLocal.withInitial(BlockScorer::new);

  private final long[] wanted = new long[MatchBlock.LONGS];
  private final long[] seen = new long[MatchBlock.LONGS];

  // Of the current typed term: the entries that match it, and their best alternatives.
  private final int[] matching = new int[SIZE];
  private final double[] best = new double[SIZE];
  private final int[] bestOccurrence = new int[SIZE];
  private final double[] bestCovered = new double[SIZE];
  private int matches;

  // Of all typed terms so far, for the wanted entries.
  private final double[] score = new double[SIZE];
  private final double[] nameScore = new double[SIZE];
  private final double[] covered = new double[SIZE];
  private final int[] inName = new int[SIZE];
  private final int[] lastTerm = new int[SIZE];
  private final int[] lastOccurrence = new int[SIZE];
  private final double[] lastScore = new double[SIZE];

  /** Takes scored entries, in order. */
  interface Collector {
    /** Takes an entry's place in the block, and what its terms earn. */
    void collect(int at, double score) throws IOException;
  }

  private BlockScorer() {}

  /**
   * Scores at least the results whose terms earn {@code least} or more, and those in {@code
   * always}.
   */
  static void score(
      MatchBlock block,
      List<QueryTerm> terms,
      Similarity similarity,
      double least,
      long[] always,
      Collector collector)
      throws IOException {
    BlockScorer scorer = OF_THREAD.get();
    scorer.choose(block, terms, similarity, least, always);
    for (int term = 0, list = 0; term < terms.size(); term++) {
      scorer.forgetMatches();
      for (; list < block.ends.length && block.lists().get(list).term() == term; list++) {
        scorer.gather(block, list, terms.get(term), similarity);
      }
      scorer.accumulate(term);
    }
    MatchBlock.forEach(scorer.wanted, at -> collector.collect(at, scorer.total(at)));
  }

  private void choose(
      MatchBlock block, List<QueryTerm> terms, Similarity similarity, double least, long[] always)
      throws IOException {
    System.arraycopy(always, 0, wanted, 0, wanted.length);
    Arrays.fill(seen, 0);
    for (int term = 0; term < terms.size(); term++) {

      for (int i = 0; i < wanted.length; i++) {
        wanted[i] |= block.matching[term][i] & seen[i] & block.results()[i];
        seen[i] |= block.matching[term][i];
      }
    }
    for (int list = 0; list < block.ends.length; list++) {
      Alternative alternative = block.lists().get(list).alternative();
      if (alternative.value() * similarity.mostAlone() >= least) {
        chooseAlone(block, list, alternative, similarity, least);
      }
    }
    MatchBlock.forEach(wanted, this::reset);
  }

  private void chooseAlone(
      MatchBlock block, int list, Alternative alternative, Similarity similarity, double least) {
    double leastFactor = least / alternative.value();
    for (int i = block.starts[list]; i < block.ends[list]; i++) {
      if (similarity.mostAlone(block.postings[i] >>> MatchBlock.BITS, alternative.terms().size())
          >= leastFactor) {
        int at = block.postings[i] & (SIZE - 1);
        wanted[at >>> 6] |= (1L << at) & block.results()[at >>> 6];
      }
    }
  }

  private void reset(int at) {
    score[at] = 0;
    nameScore[at] = 0;
    covered[at] = 0;
    inName[at] = Occurrence.SOMEWHERE_IN_TEXT;
    lastTerm[at] = Integer.MIN_VALUE;
  }

  private void forgetMatches() {
    for (; matches > 0; matches--) {
      best[matching[matches - 1]] = 0;
    }
  }

  /** Invariant: {@link #best} is above 0 exactly for the entries in {@link #matching}. */
  private void gather(MatchBlock block, int list, QueryTerm term, Similarity similarity) {
    Alternative alternative = block.lists().get(list).alternative();
    for (int i = block.starts[list]; i < block.ends[list]; i++) {
      int at = block.postings[i] & (SIZE - 1);
      if ((wanted[at >>> 6] & (1L << at)) == 0) {
        continue;
      }
      int occurrence = block.postings[i] >>> MatchBlock.BITS;
      double value = alternative.value() * similarity.factor(occurrence, term.repeats());
      if (value > best[at]) {
        if (best[at] == 0) {
          matching[matches++] = at;
        }
        best[at] = value;
        bestOccurrence[at] = occurrence;
        bestCovered[at] = Similarity.covered(term, alternative, occurrence);
      }
    }
  }

  private void accumulate(int term) {
    for (int i = 0; i < matches; i++) {
      int at = matching[i];
      int occurrence = bestOccurrence[at];
      if (lastTerm[at] == term - 1) {
        score[at] +=
            Similarity.proximity(lastOccurrence[at], occurrence)
                * Math.min(lastScore[at], best[at]);
      }
      score[at] += best[at];
      lastTerm[at] = term;
      lastOccurrence[at] = occurrence;
      lastScore[at] = best[at];
      if (Occurrence.isInName(occurrence)) {
        nameScore[at] += best[at];
        covered[at] += bestCovered[at];
        inName[at] = occurrence;
      }
    }
  }

  private double total(int at) {
    return score[at] + nameScore[at] * Similarity.coverage(covered[at], inName[at]);
  }
}
