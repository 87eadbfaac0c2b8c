package dev.graffe.cli.input.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.cli.Run;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.rows.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RunningTextTest {
  @TempDir Path folder;
  private String summary = "";

  private List<String> read(Path path, String piped, String... options) throws IOException {
    List<String> blocks = new ArrayList<>();
    Inputs inputs = new Inputs(new ByteArrayInputStream(piped.getBytes(UTF_8)));
    ReadOptions reading = CommandLine.populateCommand(new ReadOptions(), options);
    summary =
        new RunningText(inputs, reading, Path.of("none"), text -> blocks.add(text.strip()))
            .read(path)
            .lines()
            .toString();
    return blocks;
  }

  private List<String> read(String name, String text) throws IOException {
    return read(Files.writeString(folder.resolve(name), text), "");
  }

  @Test
  void aPageGivesWhatABrowserShows() throws IOException {
    String page =
        """
        <!DOCTYPE html><title>Menu</title><style>p{margin:0}</style><script>let a="<p>x"</script>
        <p class="intro">Cr&egrave;me isn&rsquo;t
        <b>but</b>ter&shy;milk<!-- draft --><sup><a href="#n">1</a></sup></p><p hidden>secret</p>
        <ul><li>one<li>two<br>three</ul><table><tr><td>left<td><a href="/there">right</a></table>
        <img alt="photo"><div style="display: none">gone</div><pre>a
        b</pre>
        """;
    assertThat(read("a.html", page))
        .containsExactly(
            "Menu",
            "Crème isn’t buttermilk",
            "1",
            "one",
            "two",
            "three",
            "left",
            "right",
            "a",
            "b");
  }

  @Test
  void markdownGivesWhatItsPageShows() throws IOException {
    String page =
        """
        ---
        layout: post
        ---
        # Tea &amp; cake
        Read [the notes](https://example.org/a_b.html "tip") on un**believ**able
        _scones_[^n] ![alt](a.png)

        - [x] ~~old~~ <https://example.org/c>

        | left | right |
        | --- | --- |

        ```sh
        brew
        ```

        [^n]: Warm
        """;
    assertThat(read("a.md", page))
        .filteredOn(block -> block.chars().anyMatch(Character::isLetter))
        .map(block -> block.replace(" ↩", ""))
        .containsExactly(
            "Tea & cake",
            "Read the notes on unbelievable scones",
            "old",
            "left",
            "right",
            "brew",
            "Warm");
    assertThat(read("b.md", "---\nNo front matter\n\n---\n")).containsExactly("No front matter");
    assertThat(read("c.md", ">".repeat(20_000) + " deep"))
        .singleElement()
        .asString()
        .endsWith("deep");
  }

  @Test
  void aPackedPageIsReadInTheEncodingThatItDeclares() throws IOException {
    Path file = folder.resolve("a.htm.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      String page = "<meta http-equiv=Content-Type content='text/html; charset=koi8-r'><p>чай";
      out.write(page.getBytes(Charset.forName("KOI8-R")));
    }
    assertThat(read(file, "")).containsExactly("чай");
    assertThatThrownBy(() -> read("b.html", "<meta charset=runes>"))
        .hasMessageContaining("'runes'");
  }

  @Test
  void anOptionOrTheStartChoosesForStandardInput() throws IOException {
    Path piped = Inputs.STANDARD_INPUT;
    assertThat(read(piped, "<html><p>tea")).containsExactly("tea");
    assertThat(read(piped, "<html><p>tea", "--markup=NONE")).containsExactly("<html><p>tea");
    assertThat(read(piped, "*tea*")).containsExactly("*tea*");
    assertThat(read(piped, "*tea*", "--markup=MARKDOWN")).containsExactly("tea");
    Run.piped("<html><p>tea", "build", "-", "--index", folder).fails(1, "--format text");
  }

  @Test
  void colourCodesAreNoPartOfAWord() throws IOException {
    assertThat(read("a.log", "\u001b[1;32mgreen\u001b[0m tea")).containsExactly("green tea");
  }

  @Test
  void theScriptsOfASiteArePassedOver() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("js")).resolve("a.js"), "let");
    assertThat(read(folder, "")).containsExactly("let");
    Files.writeString(folder.resolve("index.html"), "<p>" + "tea".repeat(400_000));
    assertThat(read(folder, "")).containsExactly("tea".repeat(400_000));
    assertThat(summary).contains("a script", "a.js");
  }
}
