package dev.graffe.fit;

import dev.graffe.correct.Feature;
import dev.graffe.correct.LabelledLattice;
import dev.graffe.correct.LogOdds;
import java.util.List;

/** Fits weights to labelled texts, by the probability that they give the labels. */
public final class Likelihood {
  /**
   * One over the variance of the prior, which holds a weight near its base where the texts say
   * little.
   */
  private static final double STIFFNESS = 0.5;

  private Likelihood() {}

  /**
   * Returns the likeliest weights, given some examples and the weights that are expected without
   * any.
   */
  public static double[] fit(List<LabelledLattice> examples, double[] base) {
    return Bfgs.minimize(
        Bfgs.withPrior((weights, gradient) -> loss(examples, weights, gradient), base, STIFFNESS),
        base);
  }

  /** Returns {@code -ln P} of the labels, and adds its gradient to {@code gradient}. */
  static double loss(List<LabelledLattice> examples, double[] weights, double[] gradient) {
    double loss = 0;
    for (LabelledLattice example : examples) {
      loss -= logProbability(example, weights, gradient);
    }
    return loss;
  }

  /**
   * A label is the typed text come what may, or lies outside the lattice, or is drawn from the
   * lattice.
   */
  private static double logProbability(
      LabelledLattice example, double[] weights, double[] gradient) {
    int asTyped = Feature.AS_TYPED.index();
    int unnoticed = Feature.UNNOTICED.index();
    double stubborn = LogOdds.probability(weights[asTyped]);
    double logNotStubborn = -LogOdds.sum(0, weights[asTyped]);
    double logReach = -example.words() * LogOdds.sum(0, weights[unnoticed]);
    double reachSlope = -example.words() * LogOdds.probability(weights[unnoticed]);
    if (example.right().isEmpty()) {
      gradient[asTyped] += stubborn;
      gradient[unnoticed] += reachSlope / Math.expm1(-logReach);
      return logNotStubborn + Math.log(-Math.expm1(logReach));
    }
    PathSum all = new PathSum(example.all(), weights);
    PathSum right = new PathSum(example.right(), weights);
    double drawn = logNotStubborn + logReach + right.logTotal() - all.logTotal();
    double total =
        example.rightAsTyped() ? LogOdds.sum(drawn, logNotStubborn + weights[asTyped]) : drawn;
    double shareDrawn = Math.exp(drawn - total);
    gradient[asTyped] += stubborn - (1 - shareDrawn);
    gradient[unnoticed] -= shareDrawn * reachSlope;
    all.addExpectedFeatures(gradient, shareDrawn);
    right.addExpectedFeatures(gradient, -shareDrawn);
    return total;
  }
}
