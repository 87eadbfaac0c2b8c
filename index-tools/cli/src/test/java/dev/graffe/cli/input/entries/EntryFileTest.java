package dev.graffe.cli.input.entries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.Entry;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.rows.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class EntryFileTest {
  private String summary = "";

  private List<Entry> read(String text, String... args) throws IOException {
    EntryOptions entries = new EntryOptions();
    ReadOptions reading = new ReadOptions();
    new CommandLine(entries).addMixin("reading", reading).parseArgs(args);
    Inputs inputs = new Inputs(new ByteArrayInputStream(text.getBytes(UTF_8)));
    List<Entry> read = new ArrayList<>();
    summary =
        EntryFile.read(inputs, Inputs.STANDARD_INPUT, entries, reading, read::add)
            .lines()
            .toString();
    return read;
  }

  private void refuses(String text, String message, String... args) {
    assertThatThrownBy(() -> read(text, args)).hasMessageContaining(message);
  }

  @Test
  void readsATableAsASpreadsheetSavesIt() throws IOException {
    String table =
        "sep=;\nTowns;;\n;;\nID;Town Name;Weight;IN\n7;\"A;\n\n\"\"b\"\"\";1.234,0;x|y\n;;\n8;C;;\n";
    assertThat(read(table, "--text=town_name", "--tag=in"))
        .containsExactly(
            Entry.of("A;\n\n\"b\"", 1234)
                .withId("7")
                .withTag("in", "x")
                .withTag("in", "y")
                .withField("in", "x|y"),
            Entry.of("C").withId("8"));
    assertThat(summary).contains("table", "without a weight");
  }

  @Test
  void aListStaysAList() throws IOException {
    assertThat(read("text\t5\nid\t2")).containsExactly(Entry.of("text", 5), Entry.of("id", 2));
    assertThat(summary).contains("list");
  }

  @Test
  void optionsChooseAliasesAndFields() throws IOException {
    assertThat(read("text,aka,n\na,b/c,1", "--alias=aka", "--field=n", "--value-separator=/"))
        .containsExactly(Entry.of("a").withAlias("b").withAlias("c").withField("n", "1"));
  }

  @Test
  void aStrayQuoteTakesNoOtherRow() throws IOException {
    assertThat(read("text\tid\n\"Al\t1\n12\"\t2"))
        .extracting(Entry::text)
        .containsExactly("\"Al", "12\"");
    assertThat(read("text,id\n\"a,1\nb,2\n\"c\",3", "--skip-bad-rows"))
        .extracting(Entry::text)
        .containsExactly("b", "c");
    assertThat(summary).contains("1 row skipped as bad", "line 2");
  }

  @Test
  void readsJsonLines() throws IOException {
    String json =
        """
        {"text":"a","weight":1.234,"id":7,"aliases":["b|c"],"tags":{"t":["x","y"]},"o":{"p":1}}
        {"text":"d","weight":null,"k":["u","v"],"fields":{"f":""},"neverOffered":true}
        """;
    assertThat(read(json, "--tag=k"))
        .containsExactly(
            Entry.of("a")
                .withId("7")
                .withAlias("b|c")
                .withTag("t", "x")
                .withTag("t", "y")
                .withField("o", "{\"p\":1}"),
            Entry.of("d")
                .withTag("k", "u")
                .withTag("k", "v")
                .withField("k", "u|v")
                .withField("f", "")
                .neverOffered());
  }

  @Test
  void namesTheLineAndTheCause() {
    refuses("text,id\n\"a\nb\",1\nc,2,3", "line 4: this row has 3 cells");
    refuses("name,n\na,1", "line 1: no column 'title' among 'name', 'n'", "--text=title");
    refuses("text,n,n\na,1,2", "two columns are named 'n'");
    refuses("text,id\n\"a" + "\nb".repeat(600_000), "line 2: a quote is not closed");
    refuses("text,id\n" + "a".repeat(10_001), "limit is 10000");
    refuses("text,aliases\na," + "b|".repeat(2000), "limit of 1000");
    refuses("{\"text\":\"a\"}\n{\"text\":", "line 2: not a whole JSON object");
    refuses("{\"text\":[\"a\"]}", "must be a string");
    refuses("{\"text\":\"a\"}", "no row has the key 'n'", "--weight=n");
    assertThatThrownBy(() -> read("{\"weight\":NaN}")).hasMessageEndingWith("'NaN'");
  }
}
