package dev.graffe.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchAccuracyTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void scoresTheMisspeltSearchesApart() throws IOException {
    Path titles = file("titles", "id\ttitle\n1\tClaw hammer\n2\tDesk lamp\n");
    Path searches = file("searches", "lamps\t2\nhamer\t1\n");
    Path respelt = file("respelt", "lamps\tlamps\nhamer\thammer\n");
    assertThat(SearchAccuracy.catalogue(titles, searches, respelt))
        .contains(
            "| Graffe `search` | 100.0 | 100.0 | 100.0 | 0.0 |",
            "| Lucene BM25 | 50.0 | 50.0 | 0.0 | 50.0 |",
            "| Lucene BM25 with `FuzzyQuery` | 100.0 | 100.0 | 100.0 | 0.0 |");
    assertThatIOException()
        .isThrownBy(() -> SearchAccuracy.catalogue(titles, file("bad", "a\t1\nb\n"), respelt))
        .withMessageContaining("bad:2:");
  }

  @Test
  void everyTaskOfNamesWeighsTheSame() throws IOException {
    file("a.txt", "Smooth newt\nCane toad\n");
    file("b.txt", "Louvre\n");
    List<Path> tasks =
        List.of(
            file("a.pairs.tsv", "Newt, smooth\tSmooth Newt\nToad\tCane toad\n"),
            file("b.pairs.tsv", "Prado\tLouvre\n"));
    assertThat(SearchAccuracy.names(tasks).subList(2, 6))
        .allMatch(row -> row.endsWith("| 50.0 | 50.0 |"));
  }
}
