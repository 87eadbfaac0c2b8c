package dev.graffe.cli.train;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Keyboard;
import dev.graffe.model.Trainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
  private static final String PAIRS = "fone\tphone\t1200\nteh\tthe\n";

  @TempDir Path folder;

  private static String trained(ErrorModel base) {
    Trainer trainer = Trainer.refining(base);
    trainer.add("fone", "phone", 1200);
    trainer.add("teh", "the");
    return trainer.train().toText();
  }

  @Test
  void writesWhatTheLibraryLearns() throws IOException {
    Path model = folder.resolve("my.model");
    Run run =
        piped(
            PAIRS + "cat\tcat\n",
            "train",
            "-",
            "--output",
            model,
            "--base",
            "ocr",
            "--keyboard",
            "azerty");
    assertThat(run.succeeds().err()).contains("pairs used: 2; pairs that teach nothing: 1");
    assertThat(Files.readString(model))
        .isEqualTo(trained(ErrorModel.named("ocr").withKeyboards(Keyboard.AZERTY)));
    assertThat(folder.toFile().list()).containsExactly("my.model");
  }

  @Test
  void readsPairsAsPeopleSaveThem() {
    String expected = trained(ErrorModel.named("default"));
    for (String pairs :
        List.of(
            PAIRS,
            "\ufeffTypos\r\ntypo;correction\r\n\"fone\";phone;1.200,0\r\n;;\r\nteh;the;\r\n",
            "count,correct,note,typo\n1200,phone,,fone\n,the,seen once,teh",
            "word,seen as,count\nphone,fone,1200\nthe,teh",
            "a,b,count\nfone,phone,1200\nteh,the",
            "# Seen in the log\nfone  phone 1,200.0\nteh the\n")) {
      assertThat(piped(pairs, "train", "-").succeeds().out()).as(pairs).isEqualTo(expected);
    }
  }

  @Test
  void refusesABadRowByItsLineAndKeepsTheEarlierModel() throws IOException {
    Path model = Files.writeString(folder.resolve("my.model"), "earlier");
    for (String row :
        List.of(
            "alone", "\tthe", "a\tb\tmany", "a\tb\t-1", "a\tb\t1\t2", "a\t" + "b".repeat(201))) {
      piped(PAIRS + row, "train", "-", "--output", model).fails(1, "standard input: line 3");
      piped(PAIRS + row, "train", "-", "--skip-bad-rows").succeeds();
    }
    piped("typo,query,correct\nteh,hte,the", "train", "-").fails(1, "line 1", "ambiguous");
    piped("cat\tcat", "train", "-", "--output", model).fails(1, "no misspelling");
    graffe("train", model, "--output", model).fails(1, "also an input");
    piped(PAIRS, "train", "-", "--base", model).fails(1, "my.model: line 1");
    assertThat(model).hasContent("earlier");
  }

  @Test
  void aKeyboardChangesTheModelThatTheIndexRemembers() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m"), "graffe-model 1\nbase uniform\nneighbour-wrong -2\n");
    Path index = folder.resolve("index");
    piped("cat\ncut", "build", "-", "--index", index, "--model", model, "--keyboard", "xu,12")
        .succeeds();
    assertThat(graffe("suggest", "cxt", "--index", index, "--json").texts()).startsWith("cut");
    Run run = graffe("suggest", "cxt", "--index", index, "--json", "--keyboard", "xa,12");
    assertThat(run.texts()).startsWith("cat");
    assertThat(run)
        .isEqualTo(
            graffe(
                "suggest",
                "cxt",
                "--index",
                index,
                "--json",
                "--keyboard",
                "xa,12",
                "--model",
                model));
    graffe("suggest", "cxt", "--keyboard", "dvorak").fails(2, "dvorak", "qwertz");
  }

  @Test
  void helpNamesTheBuiltInModels() {
    assertThat(graffe("train", "--help").out()).contains(ErrorModel.names());
    assertThat(graffe("suggest", "--help").out()).contains(ErrorModel.names());
  }
}
