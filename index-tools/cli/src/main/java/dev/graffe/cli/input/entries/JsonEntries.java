package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;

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
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Streams the entries of JSON Lines or of a JSON document. An object's keys are the columns. */
final class JsonEntries {
  private final Lines lines;
  private final EntryOptions entries;
  private final ReadOptions options;
  private final boolean exported;
  private final List<String> dotted;
  private final Report report;
  private final WeightParser numbers;
  private final WeightParser strings;
  private final List<String> unseen;
  private Columns columns;

  private JsonEntries(Lines lines, EntryOptions entries, ReadOptions options, boolean exported) {
    this.lines = lines;
    this.entries = entries;
    this.options = options;
    this.exported = exported;
    dotted = entries.dottedColumns();
    report = lines.report();
    numbers = new WeightParser(DecimalMark.POINT, options.weightScale(), report);
    strings = new WeightParser(options.decimalMark(), options.weightScale(), report);
    unseen = new ArrayList<>(entries.required());
    columns = new Columns(List.of(), entries);
  }

  static void read(Lines lines, EntryOptions entries, ReadOptions options, EntryFile.Sink sink)
      throws IOException {
    JsonLayout layout = JsonLayout.of(lines, entries, options);
    JsonEntries reader = new JsonEntries(lines, entries, options, layout.isExport());
    lines.report().trait(layout.isLines() ? "jsonl" : "json");
    if (layout.isExport()) {
      lines.allowLongLines();
    }
    if (layout.isLines()) {
      reader.read(new Rows(lines, options), sink);
    } else {
      JsonRecords records = new JsonRecords(lines, layout.key(), entries, options);
      reader.read(new Rows(lines, options, records::next), sink);
    }
  }

  private void read(Rows rows, EntryFile.Sink sink) throws IOException {
    rows.read(
        sample -> sample,
        line -> {
          JsonRow row = parse(line.text());
          if (holdsOnly(row, "settings")) {
            sink.settings(settings(members(row, "settings")));
          } else if (holdsOnly(row, "synonyms")) {
            sink.synonyms(ExportedLines.synonyms(members(row, "synonyms")));
          } else if (exported && holdsOnly(row, "hunspell")) {
            sink.dictionary(ExportedLines.dictionary(members(row, "hunspell")));
          } else if (holdsOnly(row, "pair")) {
            sink.pair(ExportedLines.pair(members(row, "pair")));
            report.note("with a word pair", line);
          } else {
            long textCount = ExportedLines.removeTextCount(row.cells, exported);
            row.reach(dotted);
            learnColumns(row, sink);
            sink.accept(entry(row, line).withTextCount(textCount));
            report.countRow();
          }
        });
    if (report.rows() > 0 && !unseen.isEmpty()) {
      throw new IOException(lines.name() + ": no row has the key " + quote(unseen.get(0)));
    }
  }

  private JsonRow parse(String text) throws IOException {
    return new JsonRow(text, entries, exported);
  }

  private boolean holdsOnly(JsonRow row, String key) {
    return row.cells.size() == 1
        && row.cells.getOrDefault(key, Cell.EMPTY).text().startsWith("{")
        && !entries.textColumn(List.of(key)).equals(key);
  }

  private Map<String, Cell> members(JsonRow row, String key) throws IOException {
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

  private void learnColumns(JsonRow row, EntryFile.Sink sink) {
    List<String> keys = List.copyOf(row.cells.keySet());
    if (!keys.equals(columns.names)) {
      Columns.checkCount(keys.size(), "columns");
      columns = new Columns(keys, entries);
      unseen.removeIf(name -> Columns.find(keys, name) != null);
      sink.columns(columns.describe(lines.name(), List.of()));
    }
    unseen.removeIf(name -> entries.searched.contains(name) && row.fields.containsKey(name));
  }

  private Entry entry(JsonRow row, Line line) {
    WeightParser weights = row.numeric.contains(columns.weight) ? numbers : strings;
    Entry entry =
        columns.entry(
            row.cells,
            cell -> cell.isEmpty() ? options.weightScale() : weights.parse(cell, line),
            line,
            report);
    for (String alias : row.aliases) {
      entry = !exported && Separator.trim(alias).isEmpty() ? entry : entry.withAlias(alias);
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
}
