package dev.graffe.cli.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.cli.Run;
import dev.graffe.cli.input.Workbooks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookInputTest extends IndexFixture {
  private Path book(String... sheets) throws IOException {
    return Files.write(Files.createTempFile(folder, "book", ".xlsx"), Workbooks.of(sheets));
  }

  @Test
  void readsCellsAsTheyAreSeenBelowATitle() throws IOException {
    Path book =
        book(
            "Empty",
            "",
            "Stock",
            """
            |Stock of May

            |sku|name|sold|since|new|note
            |<s='2'><v>42</v>|Lamp, "tall"|12.0|<s='1'><v>45351</v>|<t='b'><v>1</v>|a_x000D_&#10;b

            |7|<t='str'><f>A1</f><v>Chair</v>|<><f>1+2</f><v>3.001</v>|<><f>NOW()</f>
            ||Total|15.001
            """,
            "Notes",
            "text\nnothing");
    Run built = run("build", book, "--id=sku", "--text=name", "--weight=sold").succeeds();
    assertThat(entries(index()))
        .containsExactlyInAnyOrder(
            Entry.of("Lamp, \"tall\"", 12)
                .withId("00042")
                .withField("since", "2024-02-29")
                .withField("new", "TRUE")
                .withField("note", "a\nb"),
            Entry.of("Chair", 3).withId("7"));
    assertThat(built.err())
        .contains("sheet 'Stock'", "2 passed over as another sheet", "saved value", "line 6");

    run(
            "update",
            book("New", "sku|name|sold\n7|Stool|9"),
            "--remove",
            book("Gone", "sku\n<s='2'><v>42</v>"))
        .succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("Stool", 9).withId("7"));
  }

  @Test
  void anOptionChoosesTheSheet() throws IOException {
    Path book =
        book("A", "sku|title\nA1|Lamp", "B", "apollo 13\nParis, Texas", "C", "word|count\nfox|2");
    run("build", book).fails(1, "sheet 'A'", "'sku', 'title'", "--text");
    run("build", book, "--sheet=b").succeeds();
    assertThat(entries(index()))
        .containsExactlyInAnyOrder(Entry.of("apollo 13"), Entry.of("Paris, Texas"));
    run("build", book, "--sheet=3").succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("fox", 2));
    run("build", book, "--sheet=D").fails(1, "no sheet 'D' among 'A', 'B', 'C'");
  }

  @Test
  void onlyANumberSavedAsTextCanBeAmbiguous() throws IOException {
    Path book = book("A", "fox|2.125\nowl|<t='inlineStr'><is><t>2.125</t></is>");
    run("build", book).fails(1, "line 2", "--decimal-mark");
    run("build", book, "--decimal-mark=comma").succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("owl", 2125), Entry.of("fox", 2));
  }

  @Test
  void readsAWorkbookThatIsPacked() throws IOException {
    Path packed = folder.resolve("words.xlsx.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(Workbooks.of("A", "fox|2"));
    }
    run("build", packed).succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("fox", 2));
  }

  @Test
  void everyReaderOfRowsTakesAWorkbook() throws IOException {
    run("build", book("A", "red|3\nfox|2"), "--pairs", book("A", "red|fox|5")).succeeds();
    assertThat(run("inspect", "--export=-").out()).contains("\"second\":\"fox\",\"count\":5");
    Path typos = book("A", "typed|intended\nfoxx|fox");
    for (String task : List.of("suggest", "correct", "search")) {
      assertThat(
              run("evaluate", typos, "--task", task, "--json")
                  .succeeds()
                  .json()
                  .get(0)
                  .get("rows")
                  .asInt())
          .isEqualTo(1);
    }
  }

  @Test
  void otherFilesAreRefusedByWhatTheyAre() throws IOException {
    Path file = folder.resolve("book");
    Files.write(file, "\u00d0\u00cf\u0011\u00e0 and so on".getBytes(ISO_8859_1));
    run("build", file).fails(1, ".xls workbook", "save it as .xlsx or CSV");
    Files.write(
        file, "PK\3\4mimetypeapplication/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8));
    run("build", file).fails(1, ".ods", "save it as .xlsx or CSV");
    Files.write(file, Workbooks.zip(Map.of("words.txt", "fox")));
    run("build", file).fails(1, "a zip file", "unpack");
    Files.write(file, Arrays.copyOf(Workbooks.of("A", "fox"), 200));
    run("build", file).fails(1, "no whole .xlsx");
    run("build", book("A", "fox\n<><v>1</w>")).fails(1, "sheet 'A' is damaged");
    run("build", book("A", "fox|1\n\nowl|many")).fails(1, "line 3", "'many'");
  }
}
