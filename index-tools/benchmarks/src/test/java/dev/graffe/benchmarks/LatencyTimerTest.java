package dev.graffe.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.benchmarks.LatencyTimer.Timing;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LatencyTimerTest {

  @Test
  void percentilesGoByNearestRank() {
    long[] nanos = LongStream.range(0, 200).map(i -> (200 - i) * 1000).toArray();
    assertThat(Timing.of(nanos, 1000)).isEqualTo(new Timing(200, 100.5, 100, 198, 5));
  }
}
