package dev.graffe.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexPackerTest {
  @TempDir Path tables;
  @TempDir Path classes;
  @TempDir Path target;

  @Test
  void packsAgainOnlyWhenTablesOrCodeChange() throws IOException {
    Files.writeString(tables.resolve("words.tsv"), "tall\t5\ngiraffe\t2\n");
    Files.writeString(tables.resolve("word-pairs.tsv"), "tall giraffe\t1\n");
    Files.writeString(tables.resolve("rare-words.tsv"), "");
    Files.writeString(tables.resolve("never-offered.txt"), "");
    assertThat(pack()).isTrue();
    assertThat(pack()).isFalse();

    Files.writeString(tables.resolve("never-offered.txt"), "tall\n");
    assertThat(pack()).isTrue();

    Files.writeString(classes.resolve("Library.class"), "changed");
    assertThat(pack()).isTrue();
    assertThat(pack()).isFalse();
  }

  private boolean pack() throws IOException {
    return IndexPacker.packIfStale(
        tables, List.of(classes), classes.resolve("index"), target.resolve("stamp"));
  }
}
