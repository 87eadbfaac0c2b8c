package dev.graffe.cli.evaluate;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;
  private Path index;
  private Path weights;

  @BeforeEach
  void build() {
    index = folder.resolve("index");
    weights = folder.resolve("shop.weights");
    piped(
            "kettle\t50\ntoaster\t90\nblender\t70\nice\t60\nmaker\t40\n",
            "build",
            "-",
            "--index",
            index)
        .succeeds();
  }

  /** These users mean their doubled letters. */
  private static String labelled() {
    StringBuilder rows = new StringBuilder("blendr\tblender\n");
    for (int i = 0; i < 100; i++) {
      rows.append("toasster %1$d\ttoasster %1$d\nblendder %1$d\tblendder %1$d\n".formatted(i));
    }
    return rows.toString();
  }

  @Test
  void fittedWeightsServeAQueryOrABuild() {
    Run fit =
        piped(labelled(), "fit", "-", "--index", index, "--output", weights, "--folds", 2)
            .succeeds();
    assertThat(fit.err())
        .containsPattern("before .* damaged 100.00 %")
        .containsPattern("cross-validated .* damaged  0.00 %");
    assertThat(graffe("correct", "toasster", "--index", index).out()).isEqualTo("toaster\n");
    assertThat(
            graffe("correct", "toasster", "--index", index, "--correction-weights", weights).out())
        .isEqualTo("toasster\n");
    piped("toaster\n", "build", "-", "--index", index, "--correction-weights", weights).succeeds();
    assertThat(graffe("correct", "toasster", "--index", index).out()).isEqualTo("toasster\n");
  }

  @Test
  void crossValidationHoldsARowAndItsCopiesOut() {
    Run fit =
        piped("toasster\ttoasster\n".repeat(200), "fit", "-", "--index", index, "--folds", 5)
            .succeeds();
    assertThat(fit.err())
        .contains("no row is misspelt")
        .containsPattern("cross-validated .* damaged 100.00 %");
    assertThat(fit.out()).startsWith("graffe-weights 1\n");
  }

  @Test
  void warnsOfASampleOfTyposAlone() {
    assertThat(piped("blendr\tblender\n", "fit", "-", "--index", index).succeeds().err())
        .contains("most rows are misspelt");
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    piped(labelled(), "fit", "-", "--index", index, "--folds", 1).fails(2, "--folds");
    graffe("correct", "a", "--correction-weights", weights)
        .fails(2, "--correction-weights", "not a file");
    Files.writeString(weights, "graffe-weights 1\n[list]\nprior much\n");
    graffe("correct", "a", "--correction-weights", weights).fails(1, "shop.weights: line 3");
    piped("a\tb\n", "evaluate", "-", "--ignore-spaces").fails(2, "correct and prose");
  }

  @Test
  void evaluateCanIgnoreSpacesAndCountsTheAdvice() throws IOException {
    String rows = "icemaker\ticemaker\nblendr\tblender\nice\tice\n";
    assertThat(
            piped(rows, "evaluate", "-", "--index", index, "--task", "correct", "--json")
                .json()
                .get(0)
                .get("damaged")
                .asDouble())
        .isEqualTo(50);
    JsonNode loose =
        piped(
                rows,
                "evaluate",
                "-",
                "--index",
                index,
                "--task",
                "correct",
                "--json",
                "--ignore-spaces")
            .json()
            .get(0);
    assertThat(loose.get("damaged").asDouble()).isZero();
    assertThat(loose.at("/advice/silent/rows").asInt()).isEqualTo(1);
    assertThat(
            piped(
                    rows,
                    "evaluate",
                    "-",
                    "--index",
                    index,
                    "--task",
                    "correct",
                    "--require",
                    "calibration=5")
                .status())
        .isEqualTo(1);
  }
}
