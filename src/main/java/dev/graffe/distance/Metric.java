package dev.graffe.distance;

import dev.graffe.text.Letters;
import java.util.List;
import java.util.function.Function;

/**
 * The edit distances. Strings are compared by code point, exactly as given, and an unpaired
 * surrogate is a letter like any other. Tokens are compared by {@code equals}.
 *
 * <p>A unit-cost distance takes linear memory. With a cutoff it is {@code cutoff + 1} whenever it
 * would be more than the cutoff. Weighted distances and backtraces fill a table, of at most 25
 * million cells. A larger table, a negative cutoff, and a negative or NaN cost are refused with an
 * {@link IllegalArgumentException}.
 */
public enum Metric {
  /** Insertions, deletions and substitutions. */
  LEVENSHTEIN,
  /**
   * Optimal string alignment: also swaps of neighbours, which are then edited no further. It does
   * not obey the triangle inequality.
   */
  OSA,
  /**
   * Unrestricted Damerau-Levenshtein: also swaps with edits between them. Weights are refused
   * unless each operation has one cost and {@code 2 * swap >= insert + delete}.
   */
  DAMERAU,
  /**
   * Insertions and deletions alone, which is Levenshtein with substitutions at 2. A longest common
   * subsequence has {@code (|a| + |b| - distance) / 2} letters.
   */
  LCS,
  /** Substitutions alone. Sequences of different lengths are refused. */
  HAMMING;

  /** Returns the distance between two strings. */
  public int distance(String a, String b) {
    return distance(a, b, Integer.MAX_VALUE);
  }

  /** Returns the distance between two strings, up to {@code cutoff + 1}. */
  public int distance(String a, String b, int cutoff) {
    int quick =
        this == LEVENSHTEIN && cutoff >= 0 ? BitParallel.latinWords(a, b) : BitParallel.DECLINED;
    if (quick == BitParallel.DECLINED) {
      return prepare(a).distance(b, cutoff);
    }
    return quick > cutoff ? cutoff + 1 : quick;
  }

  /** Returns the distance between two lists of tokens. */
  public int distance(List<?> a, List<?> b) {
    return prepare(a).distance(b);
  }

  /** Returns the distance between two lists of tokens, up to {@code cutoff + 1}. */
  public int distance(List<?> a, List<?> b, int cutoff) {
    return prepare(a).distance(b, cutoff);
  }

  /** Prepares a string for many comparisons. */
  public PreparedPattern<String> prepare(String pattern) {
    return new PreparedPattern<>(this, Letters.of(pattern), Letters::of);
  }

  /** Prepares letters, which may be any ints and are copied, for many comparisons. */
  public PreparedPattern<int[]> prepare(int[] pattern) {
    return new PreparedPattern<>(this, pattern.clone(), Function.identity());
  }

  /** Prepares a list of tokens for many comparisons. */
  public PreparedPattern<List<?>> prepare(List<?> pattern) {
    TokenNumbers<Object> numbers = new TokenNumbers<>();
    return new PreparedPattern<>(this, numbers.add(pattern), numbers::find);
  }

  /** Returns the distance from a to b, with the edits and the table behind it. */
  public Backtrace backtrace(String a, String b) {
    return backtrace(a, b, EditCosts.perOperation(1, 1, 1, 1));
  }

  /** Returns the weighted distance from a to b, with the edits and the table behind it. */
  public Backtrace backtrace(String a, String b, EditCosts costs) {
    int[] source = Letters.of(a);
    return Backtrace.of(table(source, Letters.of(b), costs.prepare(source)));
  }

  /** Returns the distance between lists of tokens, with the edits and the table behind it. */
  public Backtrace backtrace(List<?> a, List<?> b) {
    return this.<Object>backtrace(a, b, TokenCosts.perOperation(1, 1, 1, 1));
  }

  /** Returns the weighted distance between lists of tokens, with the edits and the table. */
  public <T> Backtrace backtrace(
      List<? extends T> a, List<? extends T> b, TokenCosts<? super T> costs) {
    TokenNumbers<T> numbers = new TokenNumbers<>();
    int[] source = numbers.add(a);
    EditTable table =
        table(source, numbers.add(b), new NumberedCosts<T>(source, numbers::token, costs));
    return new Backtrace(table, number -> String.valueOf(numbers.token(number)));
  }

  private EditTable table(int[] source, int[] target, SourceCosts costs) {
    checkLengths(source, target);
    SourceCosts checked = new CheckedCosts(costs, this);
    return this == DAMERAU
        ? Damerau.table(source, target, checked)
        : WeightedMatcher.of(source, checked).table(target);
  }

  void checkLengths(int[] a, int[] b) {
    if (this == HAMMING && a.length != b.length) {
      throw new IllegalArgumentException(
          "Hamming distance needs equal lengths, not " + a.length + " and " + b.length);
    }
  }
}
