package dev.graffe.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class TablesTest {
  /** The jar must stay under 25 MB, and its classes and credits take less than the difference. */
  private static final long MOST_PACKED_BYTES = 24_900_000;

  @Test
  void everyPairIsOfKnownWordsAndOnOneScale() throws IOException {
    Map<String, Long> words = read("words.tsv");
    Map<String, Long> rare = read("rare-words.tsv");
    assertThat(rare.keySet().stream().filter(words::containsKey)).isEmpty();
    words.putAll(rare);
    assertThat(words.keySet().stream().filter(word -> !word.matches("[a-z']+"))).isEmpty();

    Map<String, Long> pairs = read("word-pairs.tsv");
    long cutoff = pairs.values().stream().min(Long::compare).orElseThrow();
    pairs.forEach(
        (pair, count) -> {
          for (String word : pair.split(" ", 2)) {
            assertThat(words.get(word)).as(pair).isNotNull();
            assertThat(count).as(pair).isLessThanOrEqualTo(Math.max(cutoff, words.get(word)));
          }
        });
  }

  @Test
  void theIndexFitsTheJar() throws IOException {
    long packed = 0;
    for (Path file : Folders.list(Path.of("target/classes/dev/graffe/english/index"))) {
      Deflater deflater = new Deflater();
      try (OutputStream out = new DeflaterOutputStream(OutputStream.nullOutputStream(), deflater)) {
        Files.copy(file, out);
      }
      packed += deflater.getBytesWritten();
      deflater.end();
    }
    assertThat(packed).isLessThan(MOST_PACKED_BYTES);
  }

  private static Map<String, Long> read(String table) throws IOException {
    Map<String, Long> counts = new HashMap<>();
    for (String line : Files.readAllLines(Path.of("tables", table))) {
      String[] fields = line.split("\t", 2);
      counts.put(fields[0], Long.parseLong(fields[1]));
    }
    return counts;
  }
}
