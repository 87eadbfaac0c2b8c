package dev.graffe.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.benchmarks.data.Inputs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompletionAccuracyTest {
  @Test
  void aNamesakeCountsByNameButNotById() throws IOException {
    List<Entry> cities =
        List.of(
            Entry.of("Córdoba", 900_000).withId("1"),
            Entry.of("Córdoba", 200_000).withId("2"),
            Entry.of("Paris", 900_000).withId("3"),
            Entry.of("Smallville", 199_999).withId("4"));
    assertThat(CompletionAccuracy.cities(cities))
        .extracting(row -> row.score().ranks())
        .containsExactly(List.of(1, 1), List.of(1, 2));
  }

  @Test
  void bothSeeCountsBeyondTheRangeOfAnInt() throws IOException {
    Map<String, Long> counts = Map.of("stare", 1L << 33, "start", 1L << 40);
    assertThat(CompletionAccuracy.prefixes(counts, List.of(new Inputs.Pair("star", "start"))))
        .extracting(row -> row.score().ranks())
        .containsExactly(List.of(1, 1), List.of(1, 1));
  }
}
