package dev.graffe.cli.query;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Building from text and pairs, correcting with the index, and measuring that. */
class CorrectCommandTest {
  @TempDir Path folder;
  private Path index;

  @BeforeEach
  void build() {
    index = folder.resolve("index");
    fromText("the quick brown fox\n".repeat(50) + "cat\ncot\ncut\n").succeeds();
  }

  private Run fromText(String text) {
    return piped(text, "build", "-", "--format", "text", "--index", index);
  }

  private Run evaluate(String rows, String task, String required) {
    return piped(
        rows, "evaluate", "-", "--index", index, "--task", task, "--json", "--require", required);
  }

  private String words(String word) {
    return graffe("suggest", word, "--within", 0, "--index", index).succeeds().out();
  }

  @Test
  void keepsAllThatItDoesNotCorrect() {
    String text = "\uFEFFThe\tqiuck  fox!\r\n\n\u001b 42 🦒\r\r\nbrown";
    assertThat(piped(text, "correct", "--index", index).succeeds().out())
        .isEqualTo(text.replace("qiuck", "quick"));
    assertThat(graffe("correct", "Teh fox", "fox", "--index", index).out())
        .isEqualTo("The fox\nfox\n");
  }

  @Test
  void keepsTheLinesInStepPastBadOnes() {
    String tooLong = "fox ".repeat(30_000) + "\n";
    Run run = piped(tooLong + "a\0\r\nqiuck\n", "correct", "--index", index);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo(tooLong + "\nquick\n");
    assertThat(run.err()).contains("line 1: ", "line 2: ");
  }

  @Test
  void reportsChangesAndAlternatives() throws IOException {
    JsonNode answer = graffe("correct", "Teh fox", "--index", index, "--json").json().get(0);
    assertThat(answer.fieldNames())
        .toIterable()
        .containsExactly(
            "query",
            "text",
            "changed",
            "advice",
            "proposal",
            "confidence",
            "changes",
            "alternatives");
    assertThat(answer.get("changes").toString())
        .isEqualTo("[{\"start\":0,\"end\":3,\"from\":\"Teh\",\"to\":\"The\"}]");
    JsonNode cut = graffe("correct", "cet", "--index", index, "--json", "--top", 1).json().get(0);
    assertThat(cut.get("alternatives")).hasSize(1);
  }

  @Test
  void readsAFolderButForWhatIsNotItsText() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("deep")).resolve("a.txt"), "okapi okapi rare");
    Files.writeString(folder.resolve(".hidden"), "secret secret");
    Files.writeString(folder.resolve("picture"), "pixel pixel\0\1");
    Run run =
        graffe("build", folder, "--format", "text", "--index", index, "--min-count", 2).succeeds();
    assertThat(run.err())
        .contains("as hidden", "as binary", "as the index itself")
        .doesNotContain("warning");
    assertThat(words("okapi")).contains("weight 2");
    assertThat(words("rare") + words("secret") + words("pixel")).isEmpty();
  }

  @Test
  void countsEveryWordOfALongLine() {
    String line = "giraffé ".repeat(150_000);
    assertThat(fromText(line).succeeds().err()).contains("read 1 row");
    assertThat(words("giraffé")).contains("weight 150000");
    fromText(line + "\na\0").fails(1, "line 2");
    fromText("...\n").fails(1, "no entries");
  }

  @Test
  void takesContextFromPairsInEveryForm() throws IOException {
    Path list =
        Files.writeString(folder.resolve("words"), "baby 900\ncat 900\ncot 900\nthe 90000\n");
    for (String row :
        new String[] {"baby %s\t800", "baby %s 800", "baby\t%s\t800", "a,b,count\nbaby,%s,800"}) {
      for (String word : new String[] {"cat", "cot"}) {
        piped(row.replace("%s", word), "build", list, "--pairs", "-", "--index", index).succeeds();
        assertThat(graffe("correct", "baby cet", "--index", index).out())
            .isEqualTo("baby " + word + "\n");
      }
    }
    piped("a b 1\nalone\t2", "build", list, "--pairs", "-", "--index", index)
        .fails(1, "standard input: line 2", "two words and a count");
    graffe("build", list, "--min-count", 2, "--index", index).fails(2, "--format text");
  }

  @Test
  void scoresQueriesAgainstEveryAcceptedSpelling() throws IOException {
    String rows = "qiuck\tquack\tquick\nfox\tbox\nbrwon\tbrwon\nfox\tFox\n";
    JsonNode result = evaluate(rows, "correct", "50,50").succeeds().json().get(0);
    assertThat(result.get("counts").toString())
        .isEqualTo("{\"misspelt\":2,\"fixed\":1,\"right\":2,\"damaged\":1,\"refused\":0}");
    List<JsonNode> changed = graffe("correct", "qiuck", "brwon", "--index", index, "--json").json();
    double sum = changed.stream().mapToDouble(answer -> answer.get("confidence").asDouble()).sum();
    assertThat(result.at("/calibration/changed/error").asDouble())
        .isCloseTo(100 * (sum - 1) / 2, Offset.offset(1e-9));
    assertThat(evaluate(rows, "correct", "51,50").status()).isEqualTo(1);
    assertThat(evaluate(rows, "correct", "50,49").status()).isEqualTo(1);
  }

  @Test
  void scoresProseByWordAndCountsSplitsAndJoinsAgainstIt() throws IOException {
    String rows = "the qiuck fox\tthe quick fox\nthe qui ck brownfox\tthe qui ck brownfox\n";
    assertThat(evaluate(rows, "prose", "100,50").succeeds().json().get(0).get("counts").toString())
        .isEqualTo("{\"misspelt\":1,\"fixed\":1,\"right\":6,\"damaged\":3,\"refused\":0}");
    evaluate("a b\tab\n", "prose", "0,0").fails(1, "line 1", "2 are typed and 1 intended");
  }
}
