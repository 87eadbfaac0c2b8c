package dev.graffe.cli.evaluate;

import dev.graffe.cli.input.typos.Pair;
import dev.graffe.distance.Metric;
import java.util.List;

/**
 * What the index answered for one pair.
 *
 * @param rank the place of the intended text among the answers, from 1; 0 if it is absent
 */
record Outcome(Pair pair, List<String> answers, int rank) {
  /** Distances of this many edits and more are reported together. */
  static final int FAR = 5;

  static Outcome of(Pair pair, List<String> answers) {
    List<String> caseless = answers.stream().map(Evaluator::caseless).toList();
    return new Outcome(pair, answers, caseless.indexOf(Evaluator.caseless(pair.intended())) + 1);
  }

  /** Returns the optimal string alignment distance of the pair without case, up to {@link #FAR}. */
  int distance() {
    return Metric.OSA.distance(
        Evaluator.caseless(pair.typed()), Evaluator.caseless(pair.intended()), FAR - 1);
  }
}
