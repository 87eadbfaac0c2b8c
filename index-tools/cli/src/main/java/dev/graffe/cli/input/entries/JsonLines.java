package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.graffe.Entry;
import dev.graffe.IndexOptions;
import dev.graffe.cli.input.entries.Columns.Cell;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.DecimalMark;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.WeightParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Streams the entries of a file that has a JSON object on each line. Its keys are the columns. */
final class JsonLines {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final Pattern PARSER_ADVICE =
      Pattern.compile("(?s)\\s*(\\(start marker|\\(not recognized|: enable `|\n).*");

  private final Lines lines;
  private final EntryOptions entries;
  private final ReadOptions options;
  private final Report report;
  private final WeightParser numbers;
  private final WeightParser strings;
  private final List<String> unseen;
  private Columns columns;

  /** The parts of one object. */
  private static final class Row {
    final Map<String, Cell> cells = new LinkedHashMap<>();
    final Map<String, Cell> tags = new LinkedHashMap<>();
    final Map<String, Cell> fields = new LinkedHashMap<>();
    final List<String> numeric = new ArrayList<>();
    List<String> aliases = List.of();
    boolean neverOffered;
  }

  JsonLines(Lines lines, EntryOptions entries, ReadOptions options) {
    this.lines = lines;
    this.entries = entries;
    this.options = options;
    report = lines.report();
    numbers = new WeightParser(DecimalMark.POINT, options.weightScale(), report);
    strings = new WeightParser(options.decimalMark(), options.weightScale(), report);
    unseen = new ArrayList<>(entries.required());
    columns = new Columns(List.of(), entries);
  }

  void read(EntryFile.Sink sink) throws IOException {
    new Rows(lines, options)
        .read(
            sample -> sample,
            line -> {
              Row row = parse(line.text());
              if (holdsOnly(row, "settings")) {
                sink.settings(settings(members(row, "settings")));
              } else if (holdsOnly(row, "synonyms")) {
                sink.synonyms(ExportedLines.synonyms(members(row, "synonyms")));
              } else if (holdsOnly(row, "pair")) {
                sink.pair(ExportedLines.pair(members(row, "pair")));
                report.note("with a word pair", line);
              } else {
                long textCount = ExportedLines.removeTextCount(row.cells);
                learnColumns(row, sink);
                sink.accept(entry(row, line).withTextCount(textCount));
                report.countRow();
              }
            });
    if (report.rows() > 0 && !unseen.isEmpty()) {
      throw new IOException(lines.name() + ": no row has the key " + quote(unseen.get(0)));
    }
  }

  private boolean holdsOnly(Row row, String key) {
    return row.cells.size() == 1
        && row.cells.getOrDefault(key, Cell.EMPTY).text().startsWith("{")
        && !entries.textColumn(List.of(key)).equals(key);
  }

  private Map<String, Cell> members(Row row, String key) throws IOException {
    return parse(row.cells.getOrDefault(key, Cell.EMPTY).text()).cells;
  }

  private IndexOptions settings(Map<String, Cell> members) throws IOException {
    return ExportedLines.settings(
        members, object(members, "searchFields"), object(members, "properties"));
  }

  /** Returns the members of an object whose keys are the user's, so that none is special. */
  private Map<String, Cell> object(Map<String, Cell> members, String key) throws IOException {
    String text = members.containsKey(key) ? members.get(key).text() : "{}";
    if (!text.startsWith("{")) {
      throw new IllegalArgumentException(quote(key) + " must be an object");
    }
    return parse("{\"fields\":" + text + "}").fields;
  }

  private void learnColumns(Row row, EntryFile.Sink sink) {
    List<String> keys = List.copyOf(row.cells.keySet());
    if (!keys.equals(columns.names)) {
      columns = new Columns(keys, entries);
      unseen.removeIf(name -> Columns.find(keys, name) != null);
      sink.columns(columns.describe(lines.name(), List.of()));
    }
    unseen.removeIf(name -> entries.searched.contains(name) && row.fields.containsKey(name));
  }

  private Entry entry(Row row, Line line) {
    WeightParser weights = row.numeric.contains(columns.weight) ? numbers : strings;
    Entry entry =
        columns.entry(
            row.cells,
            cell -> cell.isEmpty() ? options.weightScale() : weights.parse(cell, line),
            line,
            report);
    for (String alias : row.aliases) {
      entry = Separator.trim(alias).isEmpty() ? entry : entry.withAlias(alias);
    }
    for (Map.Entry<String, Cell> tag : row.tags.entrySet()) {
      Cell cell = tag.getValue();
      for (String value : Objects.requireNonNullElse(cell.values(), List.of(cell.text()))) {
        entry = entry.withTag(tag.getKey(), value);
      }
    }
    for (Map.Entry<String, Cell> field : row.fields.entrySet()) {
      entry = entry.withField(field.getKey(), field.getValue().text());
    }
    return row.neverOffered ? entry.neverOffered() : entry;
  }

  private Row parse(String text) throws IOException {
    try (JsonParser json = JSON.createParser(Separator.trim(text))) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IllegalArgumentException(
            "expected one JSON object on the line, but found " + quote(text));
      }
      Row row = new Row();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        member(json, Separator.trim(text), row);
      }
      if (json.nextToken() != null) {
        throw new IllegalArgumentException("more follows the JSON object; put one on each line");
      }
      return row;
    } catch (JsonProcessingException e) {
      String reason = PARSER_ADVICE.matcher(e.getOriginalMessage()).replaceFirst("");
      throw new IllegalArgumentException("not a whole JSON object: " + reason, e);
    }
  }

  private void member(JsonParser json, String text, Row row) throws IOException {
    String key = json.currentName();
    JsonToken token = json.nextToken();
    if (token == JsonToken.START_OBJECT && (key.equals("tags") || key.equals("fields"))) {
      Map<String, Cell> members = key.equals("tags") ? row.tags : row.fields;
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          members.put(name, cell(json, text));
          Columns.checkCount(members.size(), key);
        }
      }
    } else if (key.equals("neverOffered")) {
      if (!token.isBoolean() && token != JsonToken.VALUE_NULL) {
        throw new IllegalArgumentException("'neverOffered' must be true or false");
      }
      row.neverOffered = token == JsonToken.VALUE_TRUE;
    } else if (key.equals("aliases") && token.isStructStart() && !entries.named().contains(key)) {
      row.aliases = Objects.requireNonNullElse(cell(json, text).values(), List.of());
    } else {
      row.cells.put(key, cell(json, text));
      if (token.isNumeric()) {
        row.numeric.add(key);
      }
    }
  }

  /** Reads the current value. An object stays JSON text, and a number keeps its digits. */
  private Cell cell(JsonParser json, String text) throws IOException {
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
        values.add(cell(json, text).text());
        Columns.checkCount(values.size(), "values in an array");
      }
    }
    return new Cell(String.join(entries.valueSeparator(), values), values);
  }
}
