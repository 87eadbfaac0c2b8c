package dev.graffe.cli.query;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackgroundCommandsTest {
  private static final String TITLES =
      "Vorlim Kettle\t10\nVorlim Toaster\t20\nDremmo Fencing Kit\t10\nDremmo Mower\t20\n";

  @TempDir Path folder;

  private Path build(String name, String rows, Object... options) {
    Path index = folder.resolve(name);
    piped(
            rows,
            Stream.concat(Stream.of("build", "-", "--index", index), Stream.of(options)).toArray())
        .succeeds();
    return index;
  }

  @Test
  void anEnglishIndexHasTheEnglishBackground() throws IOException {
    Path shop = build("shop", TITLES, "--language", "en");
    String right =
        "vorlim kettles\ndremmo mower financing\ninstalling\nvorlim toasters\nreturn policy\n";
    assertThat(piped(right, "correct", "--index", shop).succeeds().out()).isEqualTo(right);
    List<JsonNode> answers =
        graffe("correct", "vorlim kettel", "mower warrenty", "mower", "--index", shop, "--json")
            .json();
    assertThat(answers)
        .extracting(answer -> answer.path("proposal").asText())
        .containsExactly("vorlim kettle", "mower warranty", "");
    assertThat(answers.get(0).get("advice").asText()).isEqualTo("replace");
    assertThat(answers.get(2).get("advice").asText()).isEqualTo("silent");
    assertThat(graffe("inspect", "--index", shop).out()).contains("background  built-in English");
  }

  @Test
  void aCatalogueKeepsItsOwnSpacingAndDoubtsItsOwnTypos() {
    Path shop =
        build(
            "shop",
            "Lawn Mower\t9\nDishwasher Rack\t9\nGarden Hoe\t1\nGarden Hose\t900\nVorlim Vacuum\t900\nDremmo Vacuum\t800\nDremmo Vaccum Bag\t1\n",
            "--language",
            "en");
    assertThat(
            graffe("correct", "lawnmower", "dish washer", "garden hoes", "vaccum", "--index", shop)
                .out())
        .isEqualTo("lawn mower\ndishwasher\ngarden hoes\nvacuum\n");
  }

  @Test
  void anyIndexIsABackgroundAndAMissingOneIsReported() throws IOException {
    Path german = build("deutsch", "garantie\t900\nmauer\t500\nund\t90000\n");
    Path shop = build("laden", "Dremmo Bauer Kit\n", "--language", "de", "--background", german);
    assertThat(graffe("correct", "garantei", "--index", shop).out()).isEqualTo("garantie\n");
    String export = graffe("inspect", "--index", shop, "--export", "-").out();
    Path moved = Files.move(german, folder.resolve("moved"));
    assertThat(piped(export, "build", "-", "--index", folder.resolve("copy")).succeeds().err())
        .contains("warning: ", "background");
    graffe("correct", "garantei", "--index", shop).fails(1, "background", german.toString());
    graffe("serve", "--index", shop, "--port", 0).fails(1, "background");
    assertThat(graffe("check", "--index", shop).succeeds().err())
        .contains("warning: ", "background");
    assertThat(graffe("correct", "garantei", "--index", shop, "--background", moved).out())
        .isEqualTo("garantie\n");
    piped(TITLES, "build", "-", "--index", shop, "--background", german)
        .fails(1, "--background", "does not exist");
    piped(TITLES, "build", "-", "--index", shop, "--background", shop).fails(2, "another");
  }

  @Test
  void anExportKeepsTheBackgroundTheWeightsAndTheTextCounts() {
    Path text =
        build(
            "text",
            "run the vacuum. ".repeat(300) + "a vaccum",
            "--format",
            "text",
            "--language",
            "en",
            "--background",
            "none",
            "--correction-weights",
            "plain");
    String export = graffe("inspect", "--index", text, "--export", "-").succeeds().out();
    Path again = build("again", export);
    assertThat(graffe("inspect", "--index", again, "--export", "-").out())
        .isEqualTo(export)
        .contains("\"background\":\"none\"", "graffe-weights", "\"weight\":1,\"textCount\":1");
    assertThat(graffe("correct", "vaccum", "--index", again, "--json").out())
        .isEqualTo(graffe("correct", "vaccum", "--index", text, "--json").out())
        .contains("vacuum");
  }
}
