package dev.graffe.fit;

import dev.graffe.correct.LabelledLattice;
import dev.graffe.correct.LogOdds;
import java.util.Arrays;
import java.util.List;

/**
 * The forward-backward algorithm: the sum over all paths of a lattice, and what its features come
 * to on average.
 */
final class PathSum {
  private final List<LabelledLattice.Arc> arcs;
  private final double[] scores;

  /** For each node, the logarithm of the sum over the paths to it. */
  private final double[] forward;

  PathSum(List<LabelledLattice.Arc> arcs, double[] weights) {
    this.arcs = arcs;
    this.scores = new double[arcs.size()];
    this.forward = new double[arcs.get(arcs.size() - 1).to() + 1];
    Arrays.fill(forward, 1, forward.length, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < scores.length; i++) {
      LabelledLattice.Arc arc = arcs.get(i);
      scores[i] = arc.features().score(weights);
      forward[arc.to()] = LogOdds.sum(forward[arc.to()], forward[arc.from()] + scores[i]);
    }
  }

  double logTotal() {
    return forward[forward.length - 1];
  }

  /** Adds a multiple of each feature's expected value to its sum. */
  void addExpectedFeatures(double[] sums, double times) {
    // The probability of passing through each node.
    double[] through = new double[forward.length];
    through[forward.length - 1] = 1;
    for (int i = scores.length - 1; i >= 0; i--) {
      LabelledLattice.Arc arc = arcs.get(i);
      double share =
          through[arc.to()] * Math.exp(forward[arc.from()] + scores[i] - forward[arc.to()]);
      through[arc.from()] += share;
      arc.features().addTo(sums, times * share);
    }
  }
}
