package dev.graffe.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.benchmarks.data.JudgedSearch;
import dev.graffe.benchmarks.quality.PageMetrics.Page;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PageMetricsTest {
  @Test
  void aWantedEntryThatIsNotFoundLowersTheGain() {
    JudgedSearch search = new JudgedSearch("lamp", Set.of("a", "b"));
    PageMetrics metrics =
        new PageMetrics(
            List.of(
                new Page(search, List.of("b", "a")),
                new Page(search, List.of("x", "y", "a")),
                new Page(search, List.of("x")),
                new Page(search, List.of())));
    assertThat(metrics.hit()).isEqualTo(50);
    assertThat(metrics.empty()).isEqualTo(25);
    assertThat(metrics.ndcg()).isCloseTo(25 * (1 + 0.5 / 1.63093), within(1e-3));
  }
}
