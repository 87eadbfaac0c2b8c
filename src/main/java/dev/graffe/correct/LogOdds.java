package dev.graffe.correct;

/** Arithmetic on logarithms of probabilities and odds. */
public final class LogOdds {
  private LogOdds() {}

  /** Returns the logarithm of the sum of two numbers, given theirs. */
  public static double sum(double a, double b) {
    return a == Double.NEGATIVE_INFINITY
        ? b
        : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** Returns the probability that some log odds stand for. */
  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  /** Returns the log odds of a probability, which are finite even for 0 and 1. */
  public static double of(double probability) {
    return Math.log((probability + Double.MIN_NORMAL) / (1 - probability + Math.ulp(1.0)));
  }
}
