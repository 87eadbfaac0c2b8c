package dev.graffe.cli.evaluate;

import dev.graffe.cli.input.typos.Pair;
import dev.graffe.distance.Metric;
import java.util.List;

/**
 * What the index answered for one pair.
 *
 * @param rank the place of the intended text among the answers, from 1; 0 if it is absent
 */
record QueryResult(Pair pair, List<String> answers, int rank) {
  /** Distances of this many edits and more are reported together. */
  static final int FAR = 5;

  static QueryResult of(Pair pair, List<String> answers) {
    List<String> caseless = answers.stream().map(RankingEvaluator::caseless).toList();
    return new QueryResult(
        pair, answers, caseless.indexOf(RankingEvaluator.caseless(pair.intended())) + 1);
  }

  /** Returns the optimal string alignment distance of the pair without case, up to {@link #FAR}. */
  int distance() {
    return Metric.OSA.distance(
        RankingEvaluator.caseless(pair.typed()),
        RankingEvaluator.caseless(pair.intended()),
        FAR - 1);
  }
}
