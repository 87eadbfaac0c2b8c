package dev.graffe.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentCommandsTest {
  @TempDir Path folder;

  @Test
  void alignsTextsAndFasta() throws IOException {
    assertThat(Run.graffe("align", "kitten", "kitchen").out())
        .isEqualTo("distance 2\nkit-ten\nkitchen\n===IS==\n");
    assertThat(Run.graffe("align", "ATCAT", "ATTATC", "--mode", "local", "--json").out())
        .startsWith("{\"score\":3,\"a\":\"ATC\",\"b\":\"ATC\"");
    Path file = Files.writeString(folder.resolve("a.fa"), ">one two\r\nac\r\nGT\r\n");
    assertThat(Run.piped(">x\nCG\n", "align", file, "-", "--fasta", "--mode", "overlap").out())
        .startsWith("score 2  one 2-3  x 1-2\n");
    Run.piped("CG\n", "align", file, "-", "--fasta").fails(1, "FASTA header");
    Run.graffe("align", "a", "b", "--gap", "2").fails(2, "--mode");
    Run.graffe("align", "a", "b", "--mode", "local", "--gap", "-2").fails(2, "0 or more");
  }

  @Test
  void countsWordErrors() throws IOException {
    Path said =
        Files.writeString(
            folder.resolve("said"), "spokesman confirms senior government adviser was shot\n");
    assertThat(
            Run.piped("spokesman said the senior adviser was shot dead\n", "wer", said, "-").out())
        .endsWith(
            "total: word error rate 57.14%  words 7  substitutions 1  insertions 2  deletions 1\n");
    Run.piped("a\nb\n", "wer", said, "-").fails(1, "has 1", "has 2");
  }

  @Test
  void blankLastLinesAndTheFormOfAccentsAreNoErrors() throws IOException {
    Path said = Files.writeString(folder.resolve("said.txt"), "one cr\u00eape\n");
    assertThat(Run.piped("one cre\u0302pe\n\n \n", "wer", said, "-").succeeds().out())
        .contains("total: word error rate 0.00%  words 2");
    assertThat(Run.piped("\n\n", "wer", said, "-").succeeds().out()).contains("deletions 2");
  }

  @Test
  void matchesNamesAndVotes() throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      writer.add(Entry.of("IBM").withField("sector", "computers"));
      writer.add(Entry.of("Acme Inc.").withTag("sector", "anvils"));
      writer.add(Entry.of("Apex Inc.").withTag("sector", "tools"));
      writer.commit();
    }
    assertThat(Run.graffe("match", "IBM Inc.", "--index", folder, "--json").texts())
        .startsWith("IBM");
    assertThat(
            Run.piped(
                    "IBM Inc.\nacme\nzzzzzz\n",
                    "match",
                    "--index",
                    folder,
                    "--json",
                    "--vote",
                    "sector")
                .json())
        .extracting(answer -> answer.get("label").textValue())
        .containsExactly("computers", "anvils", null);
    Run.graffe("match", "IBM", "--index", folder, "--vote", "colour").fails(1, "'colour'");
  }
}
