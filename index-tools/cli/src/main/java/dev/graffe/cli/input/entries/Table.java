package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import dev.graffe.Entry;
import dev.graffe.cli.input.entries.Columns.Cell;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.TotalRow;
import dev.graffe.cli.input.rows.WeightParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Streams the entries of CSV, TSV or a sheet whose header names the columns. */
final class Table {
  private final Header header;
  private final Columns columns;
  private final ReadOptions options;
  private final Report report;
  private final WeightParser weights;
  private final boolean exported;
  private final TotalRow total;

  private Table(Header header, Columns columns, ReadOptions options, Report report) {
    this.header = header;
    exported = ExportedTable.isHeader(header.names());
    this.columns = columns;
    this.options = options;
    this.report = report;
    weights = new WeightParser(options.decimalMark(), options.weightScale(), report);
    total = new TotalRow(weights, report);
  }

  static void read(
      LineSource lines,
      List<Line> opening,
      EntryOptions entries,
      ReadOptions options,
      EntryFile.Sink sink)
      throws IOException {
    Optional<Header> found = Header.find(opening, entries, options);
    if (found.isEmpty()) {
      return;
    }
    Header header = found.get();
    Columns columns;
    try {
      columns = columns(header, entries);
    } catch (IllegalArgumentException e) {
      throw new BadRowException(
          lines.name(), header.line().number(), String.valueOf(e.getMessage()));
    }
    Report report = lines.report();
    header.separator().report(lines);
    report.trait(columns.weight == null ? "no --weight" : "weight " + quote(columns.weight));
    Table table = new Table(header, columns, options, report);
    sink.columns(
        table.exported
            ? ExportedTable.describe(lines.name(), header.names())
            : columns.describe(lines.name(), columns.names));
    QuotedRows joined = new QuotedRows(lines, header);
    new Rows(lines, options, joined::next).read(table::learn, row -> table.take(row, sink));
  }

  private static Columns columns(Header header, EntryOptions entries) {
    if (header.names().size() > Separator.MAX_PARTS && !ExportedTable.isHeader(header.names())) {
      throw new IllegalArgumentException("the columns pass the limit of " + Separator.MAX_PARTS);
    }
    Set<String> names = new LinkedHashSet<>();
    for (String name : header.names()) {
      if (!names.add(name.isEmpty() ? "column " + (names.size() + 1) : name)) {
        throw new IllegalArgumentException("two columns are named " + quote(name));
      }
    }
    Columns columns = new Columns(List.copyOf(names), entries);
    List<String> needed = new ArrayList<>(entries.required());
    if (entries.purpose == EntryOptions.Purpose.ADD) {
      // A list has no column at all, and then it is --search that was wrong.
      needed.add(
          needed.containsAll(entries.searched) ? entries.searched.size() : 0,
          entries.textColumn(columns.names));
    }
    if (ExportedTable.isHeader(header.names())) {
      Set<String> fields = ExportedTable.describe("", header.names()).fields();
      needed.removeIf(name -> entries.searched.contains(name) && fields.contains(name));
    }
    for (String name : needed) {
      if (Columns.find(names, name) == null) {
        throw new IllegalArgumentException(columns.lack(name));
      }
    }
    return columns;
  }

  private List<Line> learn(List<Line> sample) {
    List<Line> rows = new ArrayList<>();
    int weight = columns.weight == null ? -1 : columns.names.indexOf(columns.weight);
    for (Line line : sample) {
      if (line.number() < header.line().number()) {
        report.note("passed over as title", line);
      } else if (line.number() > header.line().number()) {
        rows.add(line);
        List<String> cells = header.separator().split(line.text());
        if (weight >= 0 && weight < cells.size()) {
          weights.observe(cells.get(weight));
        }
      }
    }
    return rows;
  }

  private void take(Line line, EntryFile.Sink sink) throws IOException {
    int limit = Math.max(Separator.MAX_PARTS, columns.names.size());
    List<String> cells = header.separator().split(line.text(), limit);
    if (cells.isEmpty()) {
      return;
    } else if (cells.size() > 1 && cells.equals(header.names())) {
      report.note("passed over as a repeated header", line);
      return;
    } else if (cells.size() > columns.names.size()) {
      throw new IllegalArgumentException(
          "this row has "
              + Columns.width(cells)
              + " cells, but the header has "
              + columns.names.size()
              + "; put a cell that holds the separator in quotes");
    }
    Map<String, Cell> row = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      row.put(columns.names.get(i), new Cell(cells.get(i), null));
    }
    String label = cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (!exported
        && total.isEntry(label, row.getOrDefault(columns.weight, Cell.EMPTY).text(), line)) {
      return;
    }
    Entry entry =
        exported
            ? ExportedTable.entry(header.names(), cells, cell -> weights.parse(cell, line))
            : columns.entry(
                row,
                cell -> cell.isEmpty() ? options.weightScale() : weights.parse(cell, line),
                line,
                report);
    sink.accept(entry);
    total.add(entry.weight());
    report.countRow();
  }
}
