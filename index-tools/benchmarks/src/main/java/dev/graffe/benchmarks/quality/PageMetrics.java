package dev.graffe.benchmarks.quality;

import dev.graffe.benchmarks.data.JudgedSearch;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The quality of first pages, in percent, as {@code graffe evaluate --task search} measures it. Of
 * no pages, each is NaN.
 */
public record PageMetrics(List<Page> pages) {
  /** How many results a page has. */
  public static final int DEPTH = 10;

  /** A search, and the ids of its results, best first. */
  public record Page(JudgedSearch search, List<String> ids) {
    private double ndcg() {
      double gain = 0;
      double ideal = 0;
      for (int i = 0; i < DEPTH; i++) {
        double discounted = 1 / Math.log(i + 2);
        gain += i < ids.size() && search.wanted().contains(ids.get(i)) ? discounted : 0;
        ideal += i < search.wanted().size() ? discounted : 0;
      }
      return gain / ideal;
    }
  }

  /** Returns the share with a wanted entry. */
  public double hit() {
    return percent(page -> page.ndcg() > 0 ? 1 : 0);
  }

  /** Returns the mean normalized discounted cumulative gain, where each wanted entry gains 1. */
  public double ndcg() {
    return percent(Page::ndcg);
  }

  /** Returns the share with no results. */
  public double empty() {
    return percent(page -> page.ids().isEmpty() ? 1 : 0);
  }

  private double percent(ToDoubleFunction<Page> measure) {
    return 100 * pages.stream().mapToDouble(measure).sum() / pages.size();
  }
}
