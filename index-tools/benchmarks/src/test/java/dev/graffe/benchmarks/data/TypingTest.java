package dev.graffe.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.distance.Metric;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TypingTest {

  @Test
  void aTypoIsExactlyOneEdit() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      assertThat(Metric.OSA.distance(Typing.withTypo("addis ababa", random), "addis ababa"))
          .isOne();
    }
  }
}
