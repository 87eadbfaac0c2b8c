package dev.graffe.benchmarks.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditDistanceBaselineTest {

  @Test
  void theBaselineEqualsSortingEveryWord() {
    assertEquals(1, EditDistanceBaseline.distance("teh", "the"));
    assertEquals(3, EditDistanceBaseline.distance("ca", "abc"));
    Random random = new Random(1);
    Map<String, Long> counts = new HashMap<>();
    for (long count = 1; count <= 200; count++) {
      counts.put(Integer.toString(random.nextInt(1 << random.nextInt(24)), 9), count);
    }
    EditDistanceBaseline baseline = new EditDistanceBaseline(counts);
    for (int i = 0; i < 100; i++) {
      String typed = Integer.toString(random.nextInt(1 << random.nextInt(24)), 9);
      assertEquals(
          counts.keySet().stream()
              .filter(word -> EditDistanceBaseline.distance(typed, word) <= 4)
              .sorted(
                  Comparator.<String>comparingInt(
                          word -> EditDistanceBaseline.distance(typed, word))
                      .thenComparingLong(word -> -counts.get(word)))
              .limit(RankMetrics.DEPTH)
              .toList(),
          baseline.suggest(typed));
    }
  }
}
