package dev.graffe.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;

class TableTest {
  private static final Table.Row ROW = new Table.Row("best five", "a peer", "B", "ours", "theirs");

  @Test
  void everyRowNamesTwoBenchmarks() throws ClassNotFoundException {
    for (Table.Row row : Table.ROWS) {
      List<String> timed =
          Arrays.stream(
                  Class.forName("dev.graffe.benchmarks.speed." + row.benchmark()).getMethods())
              .filter(method -> method.isAnnotationPresent(Benchmark.class))
              .map(Method::getName)
              .toList();
      assertThat(timed).contains(row.ours(), row.theirs());
    }
  }

  @Test
  void takesEachRatioWithinItsRound() {
    assertThat(Table.line(ROW, List.of(10.0, 20.0, 90.0), List.of(60.0, 40.0, 90.0)))
        .isEqualTo("| best five | 20.0 | a peer | 60.0 | 2.00 (1.0 to 6.0) |");
  }

  @Test
  void givesNoRangeForOneRound() {
    assertThat(Table.line(ROW, List.of(10.0), List.of(25.0)))
        .isEqualTo("| best five | 10.0 | a peer | 25.0 | 2.50 |");
  }
}
