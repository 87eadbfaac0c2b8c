package dev.graffe.distance;

import java.util.List;

/**
 * The prices of editing one source. Positions count the source's letters from 0. A price is never
 * negative or NaN; an infinite one forbids the edit.
 */
public interface SourceCosts {
  /** Returns the prices at which every edit costs 1. */
  static SourceCosts unit() {
    return new OperationCosts(1, 1, 1, 1);
  }

  /** Returns the price of replacing the letter at {@code at} by a different {@code letter}. */
  double substitute(int at, int letter);

  /** Returns the price of inserting {@code letter} before {@code at}, which may be the length. */
  double insert(int at, int letter);

  /** Returns the price of deleting the letter at {@code at}. */
  double delete(int at);

  /** Returns the price of swapping the letters at {@code at} and {@code at + 1}. */
  double swap(int at);

  /** Returns the most source letters that a rewrite replaces, or 0 if there are no rewrites. */
  default int longestRewrite() {
    return 0;
  }

  /** Returns what the letters from {@code start} to {@code end}, exclusive, may become at once. */
  default List<Rewrite> rewrites(int start, int end) {
    return List.of();
  }
}
