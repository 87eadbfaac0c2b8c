package dev.graffe.cli.input.entries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class WordListTest {
  private String summary;

  private List<String> read(String text, String... options) throws IOException {
    List<String> rows = new ArrayList<>();
    Report report =
        WordList.read(
            new Inputs(new ByteArrayInputStream(text.getBytes(UTF_8))),
            Inputs.STANDARD_INPUT,
            CommandLine.populateCommand(new ReadOptions(), options),
            (entry, weight) -> rows.add(entry + "=" + weight));
    summary = String.join("\n", report.lines());
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "the\t23135851162\nnew york\t1500\n",
        "the 23135851162\nnew york 1500",
        "  the   23135851162 \n\n new york\t1500\t\n",
        "the,23135851162\n,\nnew york, 1500,,\n",
        "sep=;\nthe;23135851162\nnew york;1500\n;\n",
        "\"the\",\"23,135,851,162\"\n\"new york\",\"1,500\"",
        "\"the\" 23135851162\n\"new york\" 1500",
        "the 23,135,851,162\nnew york 1,500",
        "the;23.135.851.162\nnew york;1.500",
        "the\t23 135 851 162\nnew york\t1\u00a0500",
        "the\t23'135'851'162\nnew york\t1.5E+3",
        "the;23135851162,00\nnew york;1500,00",
        "word count\nthe 23135851162\nnew york 1500",
        "```tsv\nthe\t23135851162\nnew york\t1500\n```",
        "# Exported 2024\nthe\t23135851162\nnew york\t1500\nTotal\t23135852662",
        "Words of 2024\nword count\nthe 23135851162\nnew york 1500",
        "My words,\n\nWord, Frequency \nthe,23135851162\nnew york,1500"
      })
  void everyFormGivesTheSameRows(String text) throws IOException {
    assertThat(read(text)).containsExactly("the=23135851162", "new york=1500");
  }

  @Test
  void bareEntriesCountOneAndKeepTheirPunctuation() throws IOException {
    assertThat(read("word\nnew york\nParis, Texas\n1984\n12\" vinyl\n#tag\n,"))
        .containsExactly(
            "word=1", "new york=1", "Paris, Texas=1", "1984=1", "12\" vinyl=1", "#tag=1", ",=1");
  }

  @Test
  void formsMayBeMixed() throws IOException {
    assertThat(read("a\nb 2\napollo 13\t3\nd\t0"))
        .containsExactly("a=1", "b=2", "apollo 13=3", "d=0");
  }

  @Test
  void quotesHoldSeparatorsAndStrayQuotesAreText() throws IOException {
    assertThat(read("\"a, \"\"b\"\"\",2\nc,3")).containsExactly("a, \"b\"=2", "c=3");
    assertThat(read("\"\t2\n\"a\t3\n\"b\" c\t4")).containsExactly("\"=2", "\"a=3", "\"b\" c=4");
  }

  @Test
  void aNumberThatMayBeTextIsReported() throws IOException {
    String names = "paris\napollo 13\nrome";
    assertThat(read(names)).contains("apollo=13");
    assertThat(summary).contains("line 2, 'apollo 13'", "--separator");
    assertThat(read(names, "--separator=NONE")).contains("apollo 13=1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b\tmany", "b\t-1", "b -1", "b many", "b\t9223372036854775808", "b\t1e999", "b\tNaN",
        "b\t1,2,3", "b\t1\t2", "\t5", "b\t0.25", "b\t1,234", "b 1 234", "b\t12x"
      })
  void aBadRowStopsOrIsCounted(String row) throws IOException {
    String between = row.contains("\t") ? "\t" : " ";
    String text = "a" + between + "1\n" + row + "\nc" + between + "3";
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("standard input: line 2: ");
    assertThat(read(text, "--skip-bad-rows")).containsExactly("a=1", "c=3");
    assertThat(summary).contains("read 2 rows", "1 row skipped as bad");
  }

  @Test
  void aBadFirstRowIsNotTakenForAHeader() throws IOException {
    String text = "apple\tmany\nb\t2";
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 1", "--skip-lines 1");
    assertThat(read(text, "--skip-lines=1")).containsExactly("b=2");
  }

  @Test
  void optionsSettleAmbiguousNumbers() throws IOException {
    assertThatThrownBy(() -> read("a\t1.234")).hasMessageContaining("--decimal-mark");
    assertThat(read("a\t1.234", "--decimal-mark=COMMA")).containsExactly("a=1234");
    assertThat(read("a\t1.234", "--decimal-mark=POINT")).containsExactly("a=1");
    assertThat(summary).contains("rounded");
    assertThat(read("a\t1.234\nb\t0.25", "--weight-scale=1000")).containsExactly("a=1234", "b=250");
    assertThatThrownBy(() -> read("a\t1.5\nb\t1,5")).hasMessageContaining("line 2");
  }

  @Test
  void takesTheLargestWeight() throws IOException {
    assertThat(read("a\t" + Long.MAX_VALUE)).containsExactly("a=" + Long.MAX_VALUE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "   7 the\n   2 fox",
        "7\tthe\n2\tfox",
        "a,1,x\nb,2,y",
        "\t1\n\t2",
        "c\t1\n\"a\nb\"\t2",
        "c,1\n\"a\nb\",2"
      })
  void refusesOtherShapes(String text) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(BadRowException.class);
  }

  @Test
  void readsPastTheSample() throws IOException {
    assertThat(read("a,1\n".repeat(3000) + "z,9")).hasSize(3001).endsWith("z=9");
  }
}
