package dev.graffe.distance;

import dev.graffe.text.Letters;

/** A replacement for a run of source letters at one price, such as <i>ph</i> for <i>f</i>. */
public final class Rewrite {
  private final int[] letters;
  private final double cost;

  /** Where a {@link RewriteIndex} keeps it. */
  final int bucket;

  /**
   * Creates a rewrite to {@code replacement}, which may be empty.
   *
   * @throws IllegalArgumentException if the cost is negative or NaN
   */
  public Rewrite(String replacement, double cost) {
    if (!(cost >= 0)) {
      throw new IllegalArgumentException("a cost must be 0 or more, not " + cost);
    }
    this.letters = Letters.of(replacement);
    this.cost = cost;
    this.bucket =
        RewriteIndex.bucket(letters, letters.length, Math.min(RewriteIndex.TAIL, letters.length));
  }

  /** Returns the number of code points in the replacement. */
  public int length() {
    return letters.length;
  }

  /** Returns the replacement's code point at {@code index}. */
  public int letter(int index) {
    return letters[index];
  }

  /** Returns the price of the whole replacement. */
  public double cost() {
    return cost;
  }

  boolean endsAt(int[] target, int end) {
    int start = end - letters.length;
    if (start < 0) {
      return false;
    }
    for (int i = 0; i < letters.length; i++) {
      if (target[start + i] != letters[i]) {
        return false;
      }
    }
    return true;
  }
}
