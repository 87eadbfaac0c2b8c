package dev.graffe.fit;

import dev.graffe.correct.Features;
import dev.graffe.correct.LogOdds;
import java.util.List;

/** Fits the confidence to how often returned changes are right, by logistic regression. */
public final class PlattScaling {
  /** One over the variance of the prior, which holds few examples near the base. */
  private static final double STIFFNESS = 1;

  /**
   * A change that was returned.
   *
   * @param features those of its confidence
   * @param right whether it is accepted
   */
  public record Outcome(Features features, boolean right) {}

  private PlattScaling() {}

  /** Returns some weights with those of the calibration fitted, starting from what they are. */
  public static double[] fit(List<Outcome> outcomes, double[] base) {
    return Bfgs.minimize(
        Bfgs.withPrior((weights, gradient) -> loss(outcomes, weights, gradient), base, STIFFNESS),
        base);
  }

  private static double loss(List<Outcome> outcomes, double[] weights, double[] gradient) {
    double loss = 0;
    for (Outcome outcome : outcomes) {
      Features features = outcome.features();
      double logOdds = features.score(weights);
      features.addTo(gradient, LogOdds.probability(logOdds) - (outcome.right() ? 1 : 0));
      loss += LogOdds.sum(0, outcome.right() ? -logOdds : logOdds);
    }
    return loss;
  }
}
