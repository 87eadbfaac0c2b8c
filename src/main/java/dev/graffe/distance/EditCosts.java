package dev.graffe.distance;

import java.util.Map;

/**
 * The price of each edit that turns a source into a target. Prices may depend on the letters
 * involved and on where in the source the edit falls, so they are prepared for one source at a
 * time.
 */
@FunctionalInterface
public interface EditCosts {
  /**
   * Returns one price for each operation.
   *
   * @throws IllegalArgumentException if one is negative or NaN
   */
  static EditCosts perOperation(double insert, double delete, double substitute, double swap) {
    SourceCosts costs = new OperationCosts(insert, delete, substitute, swap);
    return source -> costs;
  }

  /** Returns prices that depend on the code points edited. */
  static EditCosts perLetter(TokenCosts<Integer> costs) {
    return source -> new NumberedCosts<Integer>(source, Integer::valueOf, costs);
  }

  /**
   * Returns prices from a confusion matrix. A substitution seen n times costs {@code 1 - ln(1 + n)
   * / ln(2 + most)}, where {@code most} is the largest count off the diagonal. Other edits cost 1.
   *
   * @param counts by the source's code point, then by the target's
   * @throws IllegalArgumentException if a count is negative or not finite
   */
  static EditCosts confusion(Map<Integer, ? extends Map<Integer, ? extends Number>> counts) {
    return perLetter(new ConfusionCosts(counts));
  }

  /** Returns the prices of editing {@code source}, which must not change afterwards. */
  SourceCosts prepare(int[] source);
}
