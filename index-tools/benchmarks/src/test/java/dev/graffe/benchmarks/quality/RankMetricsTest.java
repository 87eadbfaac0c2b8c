package dev.graffe.benchmarks.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class RankMetricsTest {

  @Test
  void scoresRanks() {
    assertEquals("25.0 / 50.0 / 0.300", new RankMetrics(List.of(1, 5, 0, 0)).cell());
    assertEquals(2, RankMetrics.rank("paris", List.of("Pars", "pars", "Paris")));
    assertEquals(0, RankMetrics.rank("paris", List.of("pars")));
  }
}
