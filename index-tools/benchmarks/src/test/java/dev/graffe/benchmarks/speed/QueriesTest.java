package dev.graffe.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueriesTest {
  @TempDir Path folder;

  @Test
  void cyclesThroughEveryQuery() throws IOException {
    Queries queries = new Queries();
    queries.queries =
        Files.writeString(folder.resolve("queries.tsv"), "teh\tthe\nqick\n\nfxo\tfox\n").toString();
    queries.read();
    assertThat(Stream.generate(queries::next).limit(6))
        .containsExactlyInAnyOrder("teh", "qick", "fxo", "teh", "qick", "fxo");
  }
}
