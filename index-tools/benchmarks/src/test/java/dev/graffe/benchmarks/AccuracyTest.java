package dev.graffe.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.graffe.benchmarks.data.Inputs.Pair;
import dev.graffe.benchmarks.engines.AspellPeer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(bytes, true, UTF_8);

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void printsAllRowsAndTheUnseenOnes() throws IOException {
    String words = file("words", "house 5\n");
    String pairs = file("pairs", "huose\thouse\nmuose\tmouse\n");
    String training = file("training", "muose\tmoose\n");
    assertEquals(0, Accuracy.run(List.of("--without", training, words, pairs), out, out));
    String table = bytes.toString(UTF_8);
    assertTrue(table.contains("| pairs (2) | pairs, unseen (1) |"), table);
    assertTrue(table.contains("| Graffe | 50.0 / 50.0 / 0.500 | 100.0 / 100.0 / 1.000 |"), table);
  }

  @Test
  void refusesABadPairWithItsLine() throws IOException {
    String pairs = file("pairs", "huose\thouse\n\nmuose\n");
    assertEquals(1, Accuracy.run(List.of(file("words", "house\n"), pairs), out, out));
    assertTrue(bytes.toString(UTF_8).startsWith(pairs + ":3: "));
    assertEquals(2, Accuracy.run(List.of(pairs), out, out));
  }

  @Test
  void skipsAnAbsentAspell() throws IOException {
    AspellPeer absent = new AspellPeer(folder.resolve("absent").toString(), "en");
    var column = new Accuracy.Column("pairs", List.of(new Pair("teh", "the")));
    Accuracy.print(Map.of("Aspell", absent::withOwnWords), List.of(column), out, out);
    assertTrue(bytes.toString(UTF_8).contains("skipped Aspell: "));
  }
}
