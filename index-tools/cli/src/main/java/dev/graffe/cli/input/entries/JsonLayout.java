package dev.graffe.cli.input.entries;

import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a JSON file has its entries, as its start shows.
 *
 * @param isLines whether each line is one, so that a malformed line spoils no other
 * @param isExport whether {@code graffe inspect} wrote the file
 * @param key the dotted key of their array, or empty if they or their array stand at the top
 */
record JsonLayout(boolean isLines, boolean isExport, String key) {
  private static final JsonLayout LINES = new JsonLayout(true, false, "");
  private static final JsonLayout TOP = under("");

  private static final String STRING = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"";
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(?:(?:\\[\\s*+)?\\{\\s*+%s\\s*+:|\\[\\s*+%s\\s*+,|\\[\\s*+]\\s*+\\z)"
              .formatted(STRING, STRING));
  private static final Pattern SECOND_LINE = Pattern.compile("\\s*+.*+\\s++\\{\\h*+\".*\"\\h*:");
  private static final Pattern ARRAY = Pattern.compile("\\s*+\\[");
  private static final Pattern OPEN_LINE = Pattern.compile("\\s*+.*[\\[{]\\h*+[\\r\\n]");
  private static final Pattern EXPORT =
      Pattern.compile("\\s*+\\{\\h*\"settings\"\\h*:\\h*\\{\\h*\"model\"");

  /** Tells whether a file starts as JSON does, perhaps below one line that is not. */
  static boolean starts(String head, ReadOptions reading) {
    String body = body(head, reading);
    return START.matcher(body).lookingAt() || SECOND_LINE.matcher(body).lookingAt();
  }

  static JsonLayout of(Lines lines, EntryOptions entries, ReadOptions reading) throws IOException {
    String head = body(lines.peek(Lines.MAX_LINE_LENGTH + 2), reading);
    if (entries.records != null) {
      return under(entries.records.equals(".") ? "" : entries.records);
    } else if (EXPORT.matcher(head).lookingAt()) {
      return new JsonLayout(true, true, "");
    } else if (ARRAY.matcher(head).lookingAt()) {
      return TOP;
    }
    JsonOutline first = new JsonOutline(head, lines.hasEnded());
    if (first.isMalformed && !OPEN_LINE.matcher(head).lookingAt()) {
      return LINES;
    }
    JsonLayout itself = first.isOneLine ? LINES : TOP;
    List<String> readable =
        first.records.entrySet().stream()
            .filter(array -> entries.canRead(array.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (first.isFollowed || (readable.isEmpty() && entries.canRead(first.otherArrays))) {
      return itself;
    } else if (entries.canRead(first.names)) {
      if (!readable.isEmpty() && !first.isOneLine) {
        throw unclear(lines, readable, "; --records . reads the outer object");
      }
      readable.forEach(key -> lines.report().trait("--records " + key + " would read that array"));
      return itself;
    }
    List<String> arrays =
        !readable.isEmpty()
            ? readable
            : first.records.isEmpty() ? first.otherArrays : List.copyOf(first.records.keySet());
    if (arrays.size() > 1) {
      throw unclear(lines, arrays, "");
    }
    // The strings beside some other key are more likely a row's tags than a list of entries.
    boolean row = first.records.isEmpty() && first.isOneLine && !first.names.isEmpty();
    return arrays.isEmpty() || row ? itself : under(arrays.get(0));
  }

  private static JsonLayout under(String key) {
    return new JsonLayout(false, false, key);
  }

  private static IOException unclear(Lines lines, List<String> keys, String more) {
    return new IOException(
        "%s: entries may stand under %s; name their key with --records%s"
            .formatted(lines.name(), Columns.listed(keys), more));
  }

  /** Returns the start of a file without the lines that are passed over. */
  private static String body(String head, ReadOptions reading) {
    return head.lines()
        .skip(reading.skipLines())
        .filter(line -> !Rows.isFence(line))
        .map(line -> line.startsWith("\uFEFF") ? line.substring(1) : line)
        .collect(Collectors.joining("\n"));
  }
}
