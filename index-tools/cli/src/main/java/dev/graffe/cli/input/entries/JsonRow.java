package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.graffe.cli.input.entries.Columns.Cell;
import dev.graffe.cli.input.rows.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of one JSON object. Parsing throws {@link IllegalArgumentException} if it is bad. */
final class JsonRow {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // The length of a row is limited before it comes here.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();
  private static final Pattern PARSER_ADVICE =
      Pattern.compile(
          "(?s)\\s*(\\((start marker|for \\w+ starting|not recognized)|: enable `|\n).*");

  final Map<String, Cell> cells = new LinkedHashMap<>();
  final Map<String, Cell> tags = new LinkedHashMap<>();
  final Map<String, Cell> fields = new LinkedHashMap<>();
  final List<String> numeric = new ArrayList<>();
  List<String> aliases = List.of();
  boolean neverOffered;

  private final String text;
  private final EntryOptions entries;
  private final boolean exported;

  /** Parses an object. One of an export may have any number of members and values. */
  JsonRow(String line, EntryOptions entries, boolean exported) throws IOException {
    text = Separator.trim(line);
    this.entries = entries;
    this.exported = exported;
    try (JsonParser json = JSON.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IllegalArgumentException("expected one JSON object, but found " + quote(line));
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        member(json);
      }
      if (json.nextToken() != null) {
        throw new IllegalArgumentException("more follows the JSON object; put one on each line");
      }
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not a whole JSON object: " + reason(e), e);
    }
  }

  /** Returns why some JSON is malformed, without the parser's advice to programmers. */
  static String reason(JsonProcessingException fault) {
    return PARSER_ADVICE.matcher(fault.getOriginalMessage()).replaceFirst("");
  }

  /** Adds a cell for each dotted name that is no key itself, and that leads to a nested value. */
  void reach(List<String> dotted) throws IOException {
    for (String name : dotted) {
      if (Columns.find(cells.keySet(), name) == null) {
        try (JsonParser json = JSON.createParser(text)) {
          json.nextToken();
          Cell found = descend(json, name, Columns.key(name));
          if (found != null) {
            cells.put(name, found);
          }
        }
      }
    }
  }

  /** Consumes the current value, and returns what the rest of a name leads to within it. */
  private @Nullable Cell descend(JsonParser json, String name, String rest) throws IOException {
    if (!json.currentToken().isStructStart()) {
      return json.hasToken(JsonToken.VALUE_NULL) ? Cell.EMPTY : null;
    }
    boolean array = json.hasToken(JsonToken.START_ARRAY);
    boolean each = array && !rest.matches("\\d+(\\..*)?");
    List<Cell> found = new ArrayList<>();
    for (int i = 0; !json.nextToken().isStructEnd(); i++) {
      String key = array ? Integer.toString(i) : Columns.key(json.currentName());
      JsonToken value = array ? json.currentToken() : json.nextToken();
      Cell cell = null;
      if (each) {
        cell = descend(json, name, rest);
      } else if (rest.equals(key)) {
        cell = cell(json);
        if (value.isNumeric()) {
          numeric.add(name);
        }
      } else if (rest.startsWith(key + ".")) {
        cell = descend(json, name, rest.substring(key.length() + 1));
      } else {
        json.skipChildren();
      }
      if (cell != null) {
        found.add(cell);
      }
    }
    if (found.isEmpty() || !each) {
      return found.isEmpty() ? null : found.get(0);
    }
    return several(
        found.stream()
            .flatMap(
                cell -> Objects.requireNonNullElse(cell.values(), List.of(cell.text())).stream())
            .filter(value -> !value.isEmpty())
            .toList());
  }

  private void member(JsonParser json) throws IOException {
    String key = json.currentName();
    JsonToken token = json.nextToken();
    if (token == JsonToken.START_OBJECT && (key.equals("tags") || key.equals("fields"))) {
      Map<String, Cell> members = key.equals("tags") ? tags : fields;
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          members.put(name, cell(json));
          checkCount(members.size(), key);
        }
      }
    } else if (key.equals("neverOffered")) {
      if (!token.isBoolean() && token != JsonToken.VALUE_NULL) {
        throw new IllegalArgumentException("'neverOffered' must be true or false");
      }
      neverOffered = token == JsonToken.VALUE_TRUE;
    } else if (key.equals("aliases") && token.isStructStart() && !entries.named().contains(key)) {
      aliases = Objects.requireNonNullElse(cell(json).values(), List.of());
    } else {
      cells.put(key, cell(json));
      if (token.isNumeric()) {
        numeric.add(key);
      }
    }
  }

  /** Reads the current value. An object stays JSON text, and a number keeps its digits. */
  private Cell cell(JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.START_OBJECT)) {
      int start = (int) json.currentTokenLocation().getCharOffset();
      int end = (int) json.skipChildren().currentTokenLocation().getCharOffset() + 1;
      return new Cell(text.substring(start, end), List.of(text.substring(start, end)));
    } else if (!json.hasToken(JsonToken.START_ARRAY)) {
      return json.hasToken(JsonToken.VALUE_NULL) ? Cell.EMPTY : new Cell(json.getText(), null);
    }
    List<String> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.hasToken(JsonToken.VALUE_NULL)) {
        values.add(cell(json).text());
        checkCount(values.size(), "values in an array");
      }
    }
    return several(values);
  }

  private Cell several(List<String> values) {
    return new Cell(String.join(entries.valueSeparator(), values), values);
  }

  private void checkCount(int count, String what) {
    if (!exported) {
      Columns.checkCount(count, what);
    }
  }
}
