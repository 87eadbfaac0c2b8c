package dev.graffe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
  public static Run graffe(Object... args) {
    return piped("", args);
  }

  public static Run piped(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Run succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts the status, and a message of one line that holds the given parts. */
  public void fails(int expected, String... parts) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err)
        .startsWith("graffe: ")
        .hasLineCount(1)
        .contains(parts)
        .doesNotContain("Exception");
  }

  public List<JsonNode> json() throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    for (String line : out.lines().toList()) {
      objects.add(new ObjectMapper().readTree(line));
    }
    return objects;
  }

  /** Returns the texts of the results of the first query. */
  public List<String> texts() throws IOException {
    return succeeds().json().get(0).get("results").findValuesAsText("text");
  }
}
