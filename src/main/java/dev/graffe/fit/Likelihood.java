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
   * A label has three sources. The text is meant as typed; or it may have mistakes, and one is
   * outside the lattice; or all are noticed, and the label is drawn from the lattice.
   */
  private static double logProbability(
      LabelledLattice example, double[] weights, double[] gradient) {
    int asTyped = Feature.AS_TYPED.index();
    int unnoticed = Feature.UNNOTICED.index();
    double meantAsTyped = LogOdds.probability(weights[asTyped]);
    double logFallible = -LogOdds.sum(0, weights[asTyped]);
    double logAllNoticed = -example.words() * LogOdds.sum(0, weights[unnoticed]);
    double noticedSlope = -example.words() * LogOdds.probability(weights[unnoticed]);
    if (example.right().isEmpty()) {
      gradient[asTyped] += meantAsTyped;
      gradient[unnoticed] += noticedSlope / Math.expm1(-logAllNoticed);
      return logFallible + Math.log(-Math.expm1(logAllNoticed));
    }
    PathSum all = new PathSum(example.all(), weights);
    PathSum right = new PathSum(example.right(), weights);
    double drawn = logFallible + logAllNoticed + right.logTotal() - all.logTotal();
    double total =
        example.rightAsTyped() ? LogOdds.sum(drawn, logFallible + weights[asTyped]) : drawn;
    double shareDrawn = Math.exp(drawn - total);
    gradient[asTyped] += meantAsTyped - (1 - shareDrawn);
    gradient[unnoticed] -= shareDrawn * noticedSlope;
    all.addExpectedFeatures(gradient, shareDrawn);
    right.addExpectedFeatures(gradient, -shareDrawn);
    return total;
  }
}
