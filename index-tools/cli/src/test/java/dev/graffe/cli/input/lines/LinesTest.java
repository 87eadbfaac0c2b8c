package dev.graffe.cli.input.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
  private static final String TEXT = "café\r\nl’œuf\rStraße\n\nend";

  private static Lines open(byte[] bytes, Charset encoding) throws IOException {
    return new Inputs(new ByteArrayInputStream(bytes)).open(Inputs.STANDARD_INPUT, encoding);
  }

  private static List<String> all(Lines lines) throws IOException {
    List<String> all = new ArrayList<>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      all.add(line.text());
      assertThat(line.number()).isEqualTo(all.size());
    }
    return all;
  }

  private static List<String> read(byte[] bytes) throws IOException {
    return all(open(bytes, null));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkDecidesEvenAgainstTheOption(String name) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(name));
    assertThat(all(open(bytes, ISO_8859_1))).isEqualTo(TEXT.lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void detectsUnmarkedEncodings(String name) throws IOException {
    assertThat(read(TEXT.getBytes(Charset.forName(name)))).isEqualTo(TEXT.lines().toList());
  }

  @Test
  void splitsAsTheJdkDoes() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(i % 50 == 0 ? 20_000 : i % 9, 0, 4).forEach(c -> text.append("aé\r\n".charAt(c)));
      assertThat(read(text.toString().getBytes(UTF_8))).isEqualTo(text.toString().lines().toList());
    }
  }

  @Test
  void aLateLegacyByteIsDecodedAndReported() throws IOException {
    Lines lines = open(("a\n".repeat(50_000) + "café").getBytes(ISO_8859_1), null);
    assertThat(all(lines)).endsWith("café");
    assertThat(lines.report().warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void anotherCodePageMustBeNamed() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "жираф".getBytes(cyrillic);
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("line 1", "--encoding");
    assertThat(all(open(bytes, cyrillic))).containsExactly("жираф");
    assertThatThrownBy(() -> all(open(bytes, UTF_8))).hasMessageContaining("not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cafÃ©\ncafé", "café\ncafÃ©", "a\nb\0c"})
  void refusesMixedEncodingsAndBinaryData(String bytes) {
    assertThatThrownBy(() -> read(bytes.getBytes(ISO_8859_1))).hasMessageContaining("line 2");
  }

  @Test
  void readsEveryGzipMemberOfAPipe() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("a\n")), new ByteArrayInputStream(gzip("b\n")));
    assertThat(all(new Inputs(pipe).open(Inputs.STANDARD_INPUT, null))).containsExactly("a", "b");
  }

  @Test
  void refusesGzipThatIsCutShort() throws IOException {
    byte[] whole = gzip(TEXT);
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("damaged or cut short");
    }
  }

  @Test
  void goesOnAfterALineThatIsTooLong() throws IOException {
    String longest = "x".repeat(Lines.MAX_LINE_LENGTH);
    Lines lines = open((longest + "\n" + longest + "xyz\r\nnext").getBytes(UTF_8), null);
    assertThat(lines.next().text()).hasSize(Lines.MAX_LINE_LENGTH);
    assertThatThrownBy(lines::next).hasMessageContainingAll("line 2", "1048576");
    assertThat(lines.next()).isEqualTo(new Line(3, "next"));
  }
}
