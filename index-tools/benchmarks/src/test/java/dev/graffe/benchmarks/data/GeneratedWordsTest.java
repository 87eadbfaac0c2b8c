package dev.graffe.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedWordsTest {
  @TempDir Path folder;

  @Test
  void stemsLoseTheirFlagsAndTheCountLine() throws IOException {
    Path file = Files.writeString(folder.resolve("ru.dic"), "3\nЖираф/K\nжираф\nёж/AB\n");
    Map<String, Long> counts = GeneratedWords.cyrillic(file);
    assertThat(counts).containsOnlyKeys("жираф", "ёж");
    assertThat(counts.values()).containsExactly(1_000_000_000L, 500_000_000L);
  }
}
