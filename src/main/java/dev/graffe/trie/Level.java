package dev.graffe.trie;

/** A count's logarithm in ten bits, rounded up, so that a level bounds its counts from above. */
public final class Level {
  /** The bits that a level takes. */
  public static final int BITS = 10;

  /** The levels in one unit of a natural logarithm. */
  public static final double PER_NAT = 16;

  private static final double LOG_OF_ZERO = Math.log(0.5);

  private Level() {}

  /** Returns the logarithm of a count. A count of 0 is rare, not absent: it stands for a half. */
  public static double logCount(long count) {
    return count == 0 ? LOG_OF_ZERO : Math.log((double) count);
  }

  /** Returns the level of {@code count}. */
  public static int of(long count) {
    return (int) Math.ceil((logCount(count) - LOG_OF_ZERO) * PER_NAT);
  }

  /** Returns a bound that the {@link #logCount} of no count at {@code level} passes. */
  public static double logBound(int level) {
    return level / PER_NAT + LOG_OF_ZERO;
  }

  /**
   * Returns the lowest level that a count can have if its logarithm is {@code logCount} or more.
   */
  public static int atLeast(double logCount) {
    return (int) Math.ceil((logCount - LOG_OF_ZERO) * PER_NAT - 1e-6);
  }
}
