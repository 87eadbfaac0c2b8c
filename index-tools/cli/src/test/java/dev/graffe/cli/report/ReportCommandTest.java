package dev.graffe.cli.report;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String LOG =
      """
      {"route":"search","query":"x","total":0,"typing":true}
      {"route":"search","query":"hammer","total":1}
      {"route":"search","query":"xylo","total":0,"typing":true}
      {"route":"search","query":"cordles drill cheap","total":1,"missing":["cheap"]}
      {"route":"search","query":"xylophone","total":0,"typing":true}
      {"route":"correct","query":"xylophone"}
      {"route":"search","query":"Xylophone","total":0}
      {"route":"search","query":"xylophone","total":0}
      {"route":"search","query":"hammer","total":0,"filtered":true}
      {"route":"complete","query":"ladder","total":0}
      """;

  @TempDir Path folder;

  private Path index() {
    Path index = folder.resolve("index");
    piped("cordless drill\nhammer\nladder\n", "build", "-", "--index", index).succeeds();
    return index;
  }

  @Test
  void listsTheRecordedFailures() {
    Run run = piped(LOG, "report", "--log", "-").succeeds();
    assertThat(run.out().lines())
        .containsExactly(
            "  count  query                outcome",
            "      2  xylophone            found nothing",
            "      1  cordles drill cheap  missed cheap",
            "      1  ladder               found nothing (complete)");
    assertThat(run.err()).contains("requests: 10;", "left out 1, as they failed with a filter");
  }

  @Test
  void withAnIndexMendedSearchesDropOut() {
    assertThat(piped(LOG, "report", "--log", "-", "--index", index(), "--json").succeeds().out())
        .isEqualTo(
            """
            {"searches":6,"failures":[\
            {"query":"xylophone","route":"search","count":2,"total":0,"missing":[]},\
            {"query":"cordles drill cheap","route":"search","count":1,"total":1,\
            "missing":["cheap"],"correction":"cordless drill cheap"}]}
            """);
  }

  @Test
  void aPlainListNeedsAnIndex() {
    String list = "hammer\nhammer\n" + "z".repeat(2000) + "\ntuba\noboe\ntuba\n";
    assertThat(piped(list, "report", "--log", "-", "--index", index(), "--top", 1).succeeds().out())
        .contains("2  tuba   found nothing")
        .hasLineCount(2);
    assertThat(piped(list, "report", "--log", "-", "--index", index()).succeeds().err())
        .contains("refused as too long: 1");
    Run without = piped(list, "report", "--log", "-");
    assertThat(without.status()).isEqualTo(1);
    assertThat(without.err()).contains("pass --index");
  }

  @Test
  void readsRotatedLogsAsOne() throws IOException {
    Path older = folder.resolve("queries.log.1.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(older))) {
      out.write(LOG.getBytes(UTF_8));
    }
    Path newer = Files.writeString(folder.resolve("queries.log"), LOG);
    String out = graffe("report", "--log", older, "--log", newer).succeeds().out();
    assertThat(out).contains("4  xylophone");
    assertThat(graffe("report", "--log", newer, older).succeeds().out()).isEqualTo(out);
  }

  @Test
  void visitorsTextStaysText() {
    String log =
        "{\"query\":\"a\\u001b[2J\\u202e%s\",\"total\":1,\"missing\":[\"\\u009b\\n\"]}\n\u001b{";
    Run plain = piped(log, "report", "--log", "-").succeeds();
    Run json = piped(log, "report", "--log", "-", "--json").succeeds();
    assertThat(plain.out()).contains("a\\u001b[2j\\u202e%s", "missed \\u009b\\u000a");
    assertThat(plain.out() + plain.err() + json.out()).doesNotContain("\u001b", "\u009b", "\u202e");
  }

  @Test
  void anEmptyLogHasNoFailures() {
    assertThat(piped("", "report", "--log", "-", "--json").succeeds().out())
        .isEqualTo("{\"searches\":0,\"failures\":[]}\n");
  }

  @Test
  void namesWhatIsWrong() {
    graffe("report").fails(2, "--log");
    graffe("report", "--log", "-", "--top", 0).fails(2, "--top");
    graffe("report", "--log", folder.resolve("absent")).fails(1, "absent: no such file");
  }
}
