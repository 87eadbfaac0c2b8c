package dev.graffe.cli.evaluate;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.cli.Run;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  private static final String PAIRS = "CTA\tCat\t4\nxat\tbat\nxat\tpat\nxat\tzebras\nxat\toat\n";

  @TempDir Path folder;

  @BeforeEach
  void build() {
    String words = "cat 900\nbat 80\nfat 70\nhat 60\nmat 50\npat 40\nzebras 5";
    piped(words, "build", "-", "--index", folder.resolve("i"), "--model", "uniform").succeeds();
  }

  private Run evaluate(String pairs, Object... options) {
    Stream<Object> command = Stream.of("evaluate", "-", "--index", folder.resolve("i"));
    return piped(pairs, Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void weighsRowsByCountAndNamesTheCauseOfEachMiss() {
    assertThat(evaluate(PAIRS).succeeds().out())
        .isEqualTo(
            """
            edits      rows  first %  top 5 %    MRR
            all           5     50.0     62.5  0.563
            1             4     57.1     71.4  0.643
            5+            1      0.0      0.0  0.000

            Worst misses:
              xat -> pat: lost in ranking (rank 6); got cat, bat, fat, hat, mat
              xat -> oat: not in the index; got cat, bat, fat, hat, mat
              xat -> zebras: lost in retrieval; got cat, bat, fat, hat, mat
              xat -> bat: lost in ranking (rank 2); got cat, bat, fat, hat, mat
            """);
  }

  @Test
  void leavesOutWhatTrainingSaw() throws IOException {
    Path training = Files.writeString(folder.resolve("seen.csv"), "cta,act");
    JsonNode result = evaluate(PAIRS, "--without", training, "--json").succeeds().json().get(0);
    assertThat(result.get("rows").asInt()).isEqualTo(4);
    assertThat(result.get("top5").asDouble()).isEqualTo(25);
    assertThat(result.findValuesAsText("cause"))
        .containsExactly("ranking", "not-in-index", "retrieval", "ranking");
    evaluate("cta\tcat", "--without", training).fails(1, "no pairs are left");
  }

  @Test
  void failsBelowEitherRequirement() {
    evaluate(PAIRS, "--require", "50,62.5").succeeds();
    assertThat(evaluate(PAIRS, "--require", "50.1,0").status()).isEqualTo(1);
    assertThat(evaluate(PAIRS, "--require", "0,62.6").status()).isEqualTo(1);
    assertThat(evaluate(PAIRS, "--require", "1,1", "--max-edits", 0).status()).isEqualTo(1);
    evaluate(PAIRS, "--require", "90").fails(2, "two percentages");
  }

  @Test
  void aRequirementMayBeNamed() {
    evaluate(PAIRS, "--require", "top5=62.5").succeeds();
    assertThat(evaluate(PAIRS, "--require", "top5=62.6,first=50").err())
        .endsWith("graffe: top5 is 62.500%, but --require asks for at least 62.6\n");
    for (String bad : List.of("empty=1", "1,2,3", "1,2,first=3", "1,top5=2", "first=101", "")) {
      evaluate(PAIRS, "--require", bad).fails(2, "this task has first, top5");
    }
  }

  @Test
  void matchesWholeNamesWithCommasAndQuotesWhateverTheirCase() {
    String names =
        "Washington, D.C.\n\"Weird Al\" Yankovic\nPalmate newt\nSmooth newt\nSmooth newt egg\n";
    piped(names, "build", "-", "--index", folder.resolve("i"), "--separator", "none").succeeds();
    String pairs =
        """
        Washington, DC\tWashington, D.C.
        Yankovic, "Weird Al"\t"Weird Al" Yankovic
        palmate newts\tPALMATE NEWT
        smooth newt\tSmooth newt egg
        qqq\tSmooth newt
        zzz\tCrested toad
        """;
    assertThat(evaluate(pairs, "--task", "match").succeeds().out())
        .contains(
            "all           6     50.0     66.7  0.583\n\n",
            "smooth newt -> Smooth newt egg: lost in ranking (rank 2)",
            "qqq -> Smooth newt: lost in retrieval",
            "zzz -> Crested toad: not in the index");
    evaluate(pairs, "--task", "match", "--tune-prior").fails(2, "suggest and complete");
  }

  @Test
  void aRefusedQueryIsAMiss() {
    assertThat(evaluate("x".repeat(64) + "\tcat").succeeds().out()).contains("got nothing");
  }

  @Test
  void tuningLowersAPriorThatMisleads() throws IOException {
    Path start = folder.resolve("start.model");
    Files.writeString(
        start, ErrorModel.named("uniform").withRule("x", "p", 1).withPriorWeight(50).toText());
    Path tuned = folder.resolve("tuned.model");
    assertThat(evaluate("xat\tpat", "--model", start, "--require", "100,100").status())
        .isEqualTo(1);
    evaluate("xat\tpat", "--model", start, "--tune-prior", "--output", tuned).succeeds();
    evaluate("xat\tpat", "--model", tuned, "--require", "100,100").succeeds();
    graffe("evaluate", "-", "--output", tuned).fails(2, "--tune-prior");
  }
}
