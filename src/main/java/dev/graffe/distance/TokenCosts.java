package dev.graffe.distance;

/**
 * Prices that depend on the tokens edited. Each is 1 unless overridden. A price is never negative
 * or NaN; an infinite one forbids the edit.
 *
 * @param <T> the type of the tokens
 */
public interface TokenCosts<T> {
  /**
   * Returns one price for each operation.
   *
   * @throws IllegalArgumentException if one is negative or NaN
   */
  static <T> TokenCosts<T> perOperation(
      double insert, double delete, double substitute, double swap) {
    OperationCosts costs = new OperationCosts(insert, delete, substitute, swap);
    return new TokenCosts<>() {
      @Override
      public double insert(T token) {
        return costs.insertion();
      }

      @Override
      public double delete(T token) {
        return costs.deletion();
      }

      @Override
      public double substitute(T from, T to) {
        return costs.substitution();
      }

      @Override
      public double swap(T first, T second) {
        return costs.transposition();
      }
    };
  }

  /** Returns the price of inserting a token of the target. */
  default double insert(T token) {
    return 1;
  }

  /** Returns the price of deleting a token of the source. */
  default double delete(T token) {
    return 1;
  }

  /** Returns the price of replacing a token of the source by a different one. */
  default double substitute(T from, T to) {
    return 1;
  }

  /** Returns the price of exchanging two neighbours of the source. */
  default double swap(T first, T second) {
    return 1;
  }
}
