package dev.graffe.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @TempDir Path folder;

  @Test
  void readsEveryFormOfWordList() throws IOException {
    assertThat(Inputs.counts(file("\uFEFFthe\t23000000000\r\n\r\nfox 7\r\nfox\r\n")))
        .isEqualTo(Map.of("the", 23_000_000_000L, "fox", 8L));
  }

  @Test
  void namesTheLineOfABadCount() {
    assertThatIOException()
        .isThrownBy(() -> Inputs.counts(file("a\t1\nb\tmany\n")))
        .withMessageEndingWith("input.tsv:2: not a count: many");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("input.tsv"), text);
  }
}
