package dev.graffe.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.model.ErrorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildJobTest {
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void textAsPeopleSaveItGivesTheWritersIndex() throws IOException {
    // Just over 100,000 words, so the minimum is 2, though far fewer are left after dropping.
    List<String> lines = lines(10_100);
    Path corpus = folder.resolve("corpus");
    Files.createDirectories(corpus.resolve("below"));
    Files.writeString(corpus.resolve("a"), "\uFEFF" + String.join("\r\n", lines.subList(0, 3000)));
    Files.writeString(corpus.resolve("b, c"), String.join("\r", lines.subList(3000, 6000)));
    Files.write(
        corpus.resolve("below/d.gz"),
        gzip("\uFEFF" + String.join("\n", lines.subList(6000, lines.size()))));

    assertThat(run(0, corpus)).contains("minimum count 2");
    assertSameAsWriter(lines, IndexOptions.defaults());
  }

  @Test
  void parquetWithEveryOptionGivesTheWritersIndex() throws IOException {
    List<String> texts = lines(300);
    texts.add("two\nlines two\nlines two\nlines");
    List<String> rows = new ArrayList<>(texts);
    rows.add(null);
    Path table = folder.resolve("table");
    spark.createDataset(rows, Encoders.STRING()).toDF("a.b").write().parquet(table.toString());
    ErrorModel model = ErrorModel.uniform(0.01);
    Path file = Files.writeString(folder.resolve("model"), "\uFEFF" + model.toText());

    assertThat(run(1, table, "--format=parquet", "--text=body")).contains("'body'", "[a.b]");
    run(
        0,
        table,
        "--format=parquet",
        "--text=a.b",
        "--min-count=3",
        "--open-vocabulary",
        "--model",
        file);
    assertSameAsWriter(
        texts, IndexOptions.defaults().withMinCount(3).withOpenVocabulary(true).withModel(model));
  }

  @Test
  void badInputIsNamedAndLeavesTheOldIndex() throws IOException {
    List<String> lines = lines(50);
    run(0, Files.write(folder.resolve("good"), lines));
    byte[] packed = gzip(String.join("\n", lines));

    assertThat(run(1, Files.writeString(folder.resolve("latin"), "café", ISO_8859_1)))
        .contains("latin: not valid UTF-8")
        .hasLineCount(1);
    assertThat(run(1, Files.writeString(folder.resolve("wide"), "tea", UTF_16LE)))
        .contains("wide: holds a zero byte");
    assertThat(run(1, Files.write(folder.resolve("cut.gz"), Arrays.copyOf(packed, 200))))
        .contains("cut.gz");
    assertThat(run(1, Files.writeString(folder.resolve("blank"), "...\n"))).contains("no words");
    assertThat(run(1, folder.resolve("absent"))).contains("does not exist", "absent");
    assertThat(run(1, folder.resolve("good"), "--min-count=9999")).contains("lower --min-count");
    assertSameAsWriter(lines, IndexOptions.defaults());
  }

  @Test
  void wrongOptionsAreNamed() {
    assertThat(run(2, folder, "--min-count=0")).contains("1 or more");
    assertThat(run(2, folder, "--format=parquet")).contains("needs --text");
    assertThat(run(2, folder, "--text=body")).contains("needs --format parquet");
    assertThat(run(2, folder, "--model=nonesuch")).contains("nonesuch", "default");
  }

  @Test
  void refusesClusterDeployMode() {
    System.setProperty("spark.submit.deployMode", "cluster");
    try {
      assertThat(run(2, folder)).contains("--deploy-mode client");
    } finally {
      System.clearProperty("spark.submit.deployMode");
    }
    assertThat(folder.resolve("index")).doesNotExist();
  }

  private String run(int status, Object... args) {
    StringWriter messages = new StringWriter();
    String[] all =
        Stream.concat(Stream.of(args), Stream.of("--index", folder.resolve("index")))
            .map(Object::toString)
            .toArray(String[]::new);
    int actual = BuildJob.run(new PrintWriter(messages, true), all);
    assertThat(actual).as(messages.toString()).isEqualTo(status);
    return messages.toString();
  }

  private void assertSameAsWriter(List<String> texts, IndexOptions options) throws IOException {
    Path expected = folder.resolve("expected");
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(expected, options)) {
      for (String text : texts) {
        writer.addText(text);
      }
      writer.commit();
    }
    assertThat(observed(folder.resolve("index"))).isEqualTo(observed(expected));
  }

  /** Returns the settings, entries, pairs and some answers of an index. */
  private static List<Object> observed(Path path) throws IOException {
    List<Object> seen = new ArrayList<>();
    try (FuzzyIndex index = FuzzyIndex.open(path)) {
      IndexOptions options = index.options();
      seen.addAll(List.of(options.minCount(), options.openVocabulary(), options.model().toText()));
      index.forEachEntry(seen::add);
      index.forEachPair(seen::add);
      assertThat(index.suggest("rivre").get(0).text()).isEqualTo("river");
      for (String typed : List.of("rivre", "cafe", "pars", "teh rivr", "москв", "zebar")) {
        seen.addAll(index.suggest(typed));
        seen.addAll(index.complete(typed));
        seen.addAll(index.match(typed));
        seen.add(index.correct(typed));
      }
    }
    return seen;
  }

  /** Returns lines of ten words, half of them rare, and a word that is common only in sum. */
  private static List<String> lines(int count) {
    List<String> common =
        List.of("the", "The", "river", "Paris,", "café", "cafe\u0301", "cafe", "don’t", "Москва");
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("Zebra zebra ZEBRA"));
    while (lines.size() < count) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < 5; i++) {
        line.append(common.get(random.nextInt(common.size()))).append(' ');
        random.ints(4, 'a', 'z' + 1).forEach(line::appendCodePoint);
        line.append(' ');
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packed = new GZIPOutputStream(bytes)) {
      packed.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
