package dev.graffe.cli.query;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.cli.Main;
import dev.graffe.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggestCommandTest {
  private static final String CONTROLS = "ring\u001b\u009b\u007fing";

  @TempDir static Path folder;
  private static String index;

  @BeforeAll
  static void build() {
    index = "--index=" + folder.resolve("index");
    String words = "giraffe 900\nCrémolà 5\nbat\ncat\nfat\nhat\nmat\npat\nrat\n" + CONTROLS;
    piped(words, "build", "-", index).succeeds();
  }

  @Test
  void englishAnswersByDefault() {
    assertThat(graffe("suggest", "graffe").succeeds().out()).startsWith("giraffe ");
  }

  @Test
  void eachArgumentIsOneQuery() throws IOException {
    List<JsonNode> answers = graffe("suggest", index, "--json", "graffe", "", "cremola").json();
    assertThat(answers).map(a -> a.get("query").asText()).containsExactly("graffe", "", "cremola");
    JsonNode best = answers.get(0).at("/results/0");
    assertThat(best.fieldNames()).toIterable().containsExactly("text", "score", "edits", "weight");
    assertThat(best.get("edits").asInt()).isEqualTo(1);
    assertThat(answers.get(1).get("results")).isEmpty();
    assertThat(answers.get(2).at("/results/0/text").asText()).isEqualTo("Crémolà");
  }

  @Test
  void onlyAGivenTopCutsWithin() throws IOException {
    assertThat(graffe("suggest", index, "--json", "xat", "--within=1").texts()).hasSize(7);
    assertThat(graffe("suggest", index, "--json", "xat", "--within=1", "--top=2").texts())
        .hasSize(2);
    assertThat(graffe("suggest", index, "--json", "xat", "--model=uniform").texts()).hasSize(5);
    assertThat(graffe("suggest", index, "--json", "xat", "--max-edits=0").texts()).isEmpty();
  }

  @Test
  void theExplanationAddsUpToTheScore() throws IOException {
    JsonNode best =
        graffe("suggest", index, "graffe", "--json", "--explain").json().get(0).at("/results/0");
    JsonNode why = best.get("explanation");
    double cost =
        why.get("steps").findValues("cost").stream().mapToDouble(JsonNode::asDouble).sum();
    assertThat(why.get("priorWeight").asDouble() * why.get("logPrior").asDouble() - cost)
        .isCloseTo(best.get("score").asDouble(), within(0.01));
    assertThat(String.join("", why.findValuesAsText("typed"))).isEqualTo("graffe");
    assertThat(graffe("suggest", index, "graffe", "--explain").out()).contains("for 'i'", "prior");
  }

  @Test
  void aRefusedLineKeepsItsPlace() throws IOException {
    Run run = piped("cat \r\n" + "x".repeat(9999) + "\ngraffe", "suggest", index, "--json");
    run.fails(1, "line 2");
    assertThat(run.json()).map(answer -> answer.has("error")).containsExactly(false, true, false);
    assertThat(run.json().get(0).get("query").asText()).isEqualTo("cat ");
  }

  @Test
  void eachLineIsAnsweredBeforeTheNextIsAwaited() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> answeredAtEachRead = new ArrayList<>();
    InputStream typist =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("reads come in blocks");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            answeredAtEachRead.add(out.toString(UTF_8).lines().count());
            bytes[offset] = 'a';
            bytes[offset + 1] = '\n';
            return answeredAtEachRead.size() <= 3 ? 2 : -1;
          }
        };
    Main.run(new String[] {"suggest", index, "--json"}, typist, out, out);
    assertThat(answeredAtEachRead).containsExactly(0L, 1L, 2L, 3L);
  }

  @Test
  void controlCharactersAreEscaped() throws IOException {
    Run plain = graffe("suggest", index, CONTROLS, "cat", "--explain");
    Run json = graffe("suggest", index, CONTROLS, "--json");
    assertThat(json.texts()).startsWith(CONTROLS);
    assertThat(plain.out() + json.out() + graffe(CONTROLS).err())
        .contains("ring\\u001b")
        .doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
  }

  @Test
  void anAtSignDoesNotNameAFile() throws IOException {
    String query = "@" + Files.writeString(folder.resolve("arguments"), "cat");
    assertThat(graffe("suggest", index, "--json", query).json().get(0).get("query").asText())
        .isEqualTo(query);
  }

  @Test
  void aMissingIndexIsNamedAndNotCreated() {
    graffe("suggest", "a", "--index", folder.resolve("absent")).fails(1, "absent");
    assertThat(folder.resolve("absent")).doesNotExist();
  }

  @Test
  void aClosedPipeIsQuietButAFullDiskIsNot() {
    assertThat(writingFails("Broken pipe")).isEqualTo(new Run(0, "", ""));
    writingFails("No space left on device").fails(1, "No space left");
  }

  private static Run writingFails(String reason) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {"suggest", index, "cat"};
    return new Run(
        Main.run(args, InputStream.nullInputStream(), out, err), "", err.toString(UTF_8));
  }
}
