package dev.graffe.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachedFolderTest {
  @TempDir Path folder;

  @Test
  void anIndexIsBuiltOnceForEachJarAndInput() throws IOException {
    Path jar = Files.writeString(folder.resolve("a.jar"), "one");
    List<Path> inputs = List.of(Files.writeString(folder.resolve("words"), "cat"));
    assertThatIOException()
        .isThrownBy(
            () -> CachedFolder.of(jar, "x", inputs, part -> Files.size(part.resolve("absent"))));
    List<Path> built = new ArrayList<>();
    Path first = CachedFolder.of(jar, "x", inputs, built::add);
    assertThat(CachedFolder.of(jar, "x", inputs, built::add)).isEqualTo(first);
    assertThat(built).hasSize(1);
    Files.writeString(jar, "two");
    CachedFolder.of(jar, "x", inputs, built::add);
    Files.writeString(inputs.get(0), "dog");
    CachedFolder.of(jar, "x", inputs, built::add);
    assertThat(built).hasSize(3);
  }
}
