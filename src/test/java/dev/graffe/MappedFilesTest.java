package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Lucene shares arenas between files from Java 21 on, so the run on Lucene 10 is the real test. */
@EnabledOnOs(OS.LINUX)
class MappedFilesTest {
  @TempDir Path folder;

  @Test
  void refreshUnmapsTheFilesOfAFolderThatWasReplaced() throws IOException {
    Path served = folder.toRealPath().resolve("served");
    build(served, "word0");
    try (FuzzyIndex index = FuzzyIndex.open(served)) {
      for (int version = 1; version <= 3; version++) {
        IOUtils.rm(served);
        build(served, "word" + version);
        assertThat(index.refresh()).isTrue();
      }
      List<String> mappings = Files.readAllLines(Path.of("/proc/self/maps"));
      assertThat(mappings.stream().filter(line -> line.contains(served.toString())))
          .isNotEmpty()
          .noneMatch(line -> line.endsWith("(deleted)"));
    }
  }

  private static void build(Path index, String word) throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      writer.add(Entry.of(word));
      writer.commit();
    }
  }
}
