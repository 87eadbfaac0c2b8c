package dev.graffe.english;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.graffe.FuzzyIndex;
import dev.graffe.Suggestion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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

  @Test
  void keepsEachRareWordWithItsCount() throws IOException {
    List<String> words = IntStream.range(0, 250).mapToObj(i -> "okapi" + i).toList();
    Files.write(tables.resolve("rare-words.tsv"), words.stream().map(w -> w + "\t7").toList());
    Files.writeString(tables.resolve("words.tsv"), "giraffe\t2\n");
    Files.writeString(tables.resolve("word-pairs.tsv"), "");
    Files.writeString(tables.resolve("never-offered.txt"), "");
    pack();

    try (FuzzyIndex index = FuzzyIndex.open(classes.resolve("index"))) {
      for (String word : words) {
        assertThat(index.suggest(word))
            .extracting(Suggestion::text, Suggestion::weight)
            .containsExactly(tuple(word, 7L));
      }
    }
  }

  private boolean pack() throws IOException {
    return IndexPacker.packIfStale(
        tables, List.of(classes), classes.resolve("index"), target.resolve("stamp"));
  }
}
