package dev.graffe.benchmarks.quality;

import java.util.List;
import java.util.Locale;

/**
 * Top-1 and top-5 accuracy and mean reciprocal rank, from the rank of each intended word: 1 for
 * first, and 0 for missed.
 */
public record RankMetrics(List<Integer> ranks) {
  /** How many suggestions count, as in {@code graffe evaluate}. */
  public static final int DEPTH = 5;

  /** Returns a word's rank. Suggestions that differ only in case count as one. */
  public static int rank(String intended, List<String> suggestions) {
    List<String> top =
        suggestions.stream().map(RankMetrics::lower).distinct().limit(DEPTH).toList();
    return 1 + top.indexOf(lower(intended));
  }

  public static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** Returns the percentages first and among five, and the mean reciprocal rank. */
  public String cell() {
    if (ranks.isEmpty()) {
      return "-";
    }
    double reciprocals = ranks.stream().mapToDouble(rank -> rank == 0 ? 0 : 1.0 / rank).sum();
    return String.format(
        Locale.ROOT, "%.1f / %.1f / %.3f", percent(1), percent(5), reciprocals / ranks.size());
  }

  /** Returns the percentage that has one of the first ranks. */
  public double percent(int top) {
    return 100.0 * ranks.stream().filter(rank -> rank > 0 && rank <= top).count() / ranks.size();
  }
}
