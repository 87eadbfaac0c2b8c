package dev.graffe.fit;

import java.util.Arrays;

/**
 * Minimises a smooth function of a few dozen variables by the quasi-Newton method BFGS, with a
 * backtracking line search.
 */
final class Bfgs {
  private static final int MOST_STEPS = 500;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double SHORTEST_STEP = 1e-12;
  private static final double CONVERGED = 1e-6;

  /** A function with its gradient. */
  interface Objective {
    /** Returns the value at a point, and adds the gradient there to {@code gradient}. */
    double value(double[] point, double[] gradient);
  }

  private Bfgs() {}

  /** Returns a loss plus that of a Gaussian prior, given its mean and one over its variance. */
  static Objective withPrior(Objective loss, double[] mean, double stiffness) {
    return (point, gradient) -> {
      double[] away = minus(point, 1, mean);
      Arrays.setAll(gradient, i -> gradient[i] + stiffness * away[i]);
      return stiffness * dot(away, away) / 2 + loss.value(point, gradient);
    };
  }

  static double[] minimize(Objective objective, double[] start) {
    int size = start.length;
    double[][] inverseHessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      inverseHessian[i][i] = 1;
    }
    double[] point = start.clone();
    double[] gradient = new double[size];
    double value = objective.value(point, gradient);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the fit cannot start from these weights: they make a label impossible");
    }
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double[] uphill = times(inverseHessian, gradient);
      double slope = dot(gradient, uphill);
      if (!(slope > CONVERGED)) {
        break;
      }
      double[] next;
      double[] nextGradient;
      double nextValue;
      double length = Math.min(1, 1 / Math.sqrt(dot(uphill, uphill)));
      while (true) {
        next = minus(point, length, uphill);
        nextGradient = new double[size];
        nextValue = objective.value(next, nextGradient);
        if (nextValue <= value - SUFFICIENT_DECREASE * length * slope) {
          break;
        }
        length /= 4;
        if (length < SHORTEST_STEP) {
          return point;
        }
      }
      update(inverseHessian, minus(next, 1, point), minus(nextGradient, 1, gradient));
      point = next;
      gradient = nextGradient;
      value = nextValue;
    }
    return point;
  }

  /**
   * Takes the step and the change of the gradient. Where the function is not convex, nothing is
   * learned.
   */
  private static void update(double[][] inverseHessian, double[] s, double[] y) {
    double curvature = dot(s, y);
    if (curvature <= 0) {
      return;
    }
    double[] hy = times(inverseHessian, y);
    double factor = 1 + dot(y, hy) / curvature;
    for (int i = 0; i < s.length; i++) {
      for (int j = 0; j < s.length; j++) {
        inverseHessian[i][j] += (factor * s[i] * s[j] - hy[i] * s[j] - s[i] * hy[j]) / curvature;
      }
    }
  }

  private static double[] minus(double[] a, double times, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - times * b[i]);
    return difference;
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
