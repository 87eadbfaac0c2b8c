package dev.graffe.search;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.NameTerms;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.PostingsEnum;

/**
 * Offers the results in one segment to the best so far, with the parts of the score that terms do
 * not give.
 */
final class SegmentRanker {
  /** Bounds and scores add the same numbers in different orders. */
  private static final double ROUNDING = 1e-9;

  private final EntrySegment segment;
  private final List<QueryTerm> terms;
  private final Similarity similarity;
  private final TopEntries best;
  private final NameTerms.Exact names;
  private final int findableWords;
  private final double allWords;
  private final double priorWeight;
  private final List<PostingsEnum> exactNames;
  private final long[] exact = new long[MatchBlock.LONGS];
  private final Map<Integer, Double> exactBonus = new HashMap<>();

  // Entries come heaviest first, so the last weight that was read bounds the prior of the rest.
  private long weight = -1;
  private double logPrior;

  SegmentRanker(EntrySegment segment, ExpandedQuery query, Similarity similarity, TopEntries best)
      throws IOException {
    this.segment = segment;
    this.terms = query.terms();
    this.similarity = similarity;
    this.best = best;
    this.names = query.exactNames();
    this.findableWords = query.findableWords();
    this.allWords = Similarity.allWords(terms);
    this.priorWeight = similarity.priorWeight(terms);
    this.exactNames = segment.named(names);
  }

  void rank(MatchBlock block) throws IOException {
    readWeight(block.start);
    findExactNames(block);
    double least =
        best.threshold() - priorWeight * logPrior - (findableWords <= 1 ? allWords : 0) - ROUNDING;
    BlockScorer.score(
        block,
        terms,
        similarity,
        least,
        exact,
        (at, score) -> {
          double bonus = exactBonus.isEmpty() ? 0 : exactBonus.getOrDefault(at, 0.0);
          if (score + bonus + allWords + priorWeight * logPrior + ROUNDING >= best.threshold()) {
            int words = block.words(at);
            offer(block.start + at, score + bonus + (words == findableWords ? allWords : 0), words);
          }
        });
  }

  private void findExactNames(MatchBlock block) throws IOException {
    Arrays.fill(exact, 0);
    exactBonus.clear();
    for (PostingsEnum entries : exactNames) {
      int document = entries.docID() < block.start ? entries.advance(block.start) : entries.docID();
      for (int at = document - block.start;
          at < MatchBlock.SIZE;
          at = entries.nextDoc() - block.start) {
        exact[at >>> 6] |= (1L << at) & block.results()[at >>> 6];
        exactBonus.merge(at, similarity.exact(terms, names.degree(entries.freq())), Double::sum);
      }
    }
  }

  /** Offers an entry, given its score without the prior. Documents must rise. */
  void offer(int document, double score, int words) throws IOException {
    if (weight < 0 || score + priorWeight * logPrior >= best.threshold()) {
      readWeight(document);
      double prior =
          priorWeight * (logPrior - similarity.forfeited(logPrior, words, findableWords));
      best.offer(segment, document, score + prior, words, weight);
    }
  }

  private void readWeight(int document) throws IOException {
    long own = segment.weight(document);
    logPrior = own == weight ? logPrior : similarity.logPrior(own);
    weight = own;
  }
}
