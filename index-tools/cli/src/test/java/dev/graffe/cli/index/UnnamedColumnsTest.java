package dev.graffe.cli.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build makes of a file when no option says what it is. */
class UnnamedColumnsTest extends IndexFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.csv | sku,title,maker/K1,Wall clock,Braun/K2,"Stool, ash",Artek | 'sku', 'title', 'maker'
          a.csv | id,name,cost,left/1,Kettle,24.50,3/2,Mug,4.00,40 | 'id', 'name', 'cost', 'left'
          a.csv | Lager/Artikel;Farbe/Tasse;rot/Topf;blau | 'Artikel', 'Farbe'
          a.csv | K1,Wall clock,Braun/K2,Stool,Artek | 'K1', 'Wall clock', 'Braun'
          a.csv | sku,title/K1,Pixel 8/K2,Pixel 9 | 'sku', 'title'
          a.txt | Artikel;Farbe;Preis/Tasse;rot;4,50/Topf;blau;12 | 'Artikel', 'Farbe', 'Preis'
          a.txt | id, name/1, Kettle/2, Mug | 'id', 'name'
          a.txt | title,maker/Kettle,Braun | 'title', 'maker'
          """)
  void aTableAsksForItsTextColumn(String name, String rows, String columns) throws IOException {
    Path table = file(name, rows.replace('/', '\n'));
    run("build", table).fails(1, columns, "--text", "--format list");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.txt | Paris, Texas/Rome, Georgia/Athens, Ohio
          a.csv | Paris, Texas/Rome, Georgia/Athens, Ohio
          a.txt | Kansas City, Kansas/Rome, Georgia
          a.txt | Price,Vincent/Doe,Jane
          a.txt | Athens,OH,45701/Rome,GA,30161/Paris,TX,75460
          a.txt | N,N-dimethylamine/cis,cis-muconate
          a.csv | salt/eats,shoots/pepper/thyme
          a.txt | text/lamp/chair
          """)
  void aListKeepsItsCommas(String name, String rows) throws IOException {
    run("build", file(name, rows.replace('/', '\n'))).succeeds();
    assertThat(entries(index()))
        .extracting(Entry::text)
        .containsExactlyInAnyOrder(rows.split("/", -1));
  }

  @Test
  void aFormatSettlesIt() throws IOException {
    run("build", file("a.csv", "Smith,John\nDoe,Jane"), "--format=list").succeeds();
    assertThat(entries(index())).extracting(Entry::text).contains("Smith,John");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"text", "Name", "\"word\"", "Stock of May\n\"\"\ntext", "# From the shop\ntext"})
  void theHeadingOfOneColumnIsNoEntry(String heading) throws IOException {
    run("build", file("a.csv", heading + "\nkettle\nmug\napollo 13\n")).succeeds();
    assertThat(entries(index()))
        .containsExactlyInAnyOrder(Entry.of("kettle"), Entry.of("mug"), Entry.of("apollo 13"));
  }

  @Test
  void aColumnMayBePaddedOrEmpty() throws IOException {
    run("build", file("a.csv", "text,\nmug,\n")).succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("mug"));
    run("build", file("a.csv", "text\n")).fails(1, "no entries");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb\nc\nd\t2\ne\t3", "word,count\na,\nb,\nc,\nd,\ne,3"})
  void aListWithFewCountsIsNoTable(String rows) throws IOException {
    run("build", file("a.csv", rows)).succeeds();
    assertThat(entries(index())).hasSize(5).contains(Entry.of("e", 3));
  }

  @Test
  void aTitleAboveCountsIsNoHeading() throws IOException {
    run("build", file("a.csv", "Words\nword,count\nkettle,3\nmug,2")).succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("kettle", 3), Entry.of("mug", 2));
  }

  @Test
  void modelNumbersAreNotAddedUpInSilence() throws IOException {
    Path models = file("a.txt", "Galaxy 22\nGalaxy 23\nNokia 3310\nWalkman\n");
    run("build", models).fails(1, "line 2", "'Galaxy 22' and 'Galaxy 23'", "--separator none");
    run("build", models, "--separator=none").succeeds();
    assertThat(entries(index())).hasSize(4);
    assertThat(run("build", file("b.txt", "fox 2\nowl 1\nfox 3")).succeeds().err())
        .contains("added to an earlier row", "--separator none");
    assertThat(entries(index())).containsExactly(Entry.of("fox", 5), Entry.of("owl", 1));
  }
}
