package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ListLayout;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.TotalRow;
import dev.graffe.cli.input.rows.WeightParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Streams a list whose rows are an entry and, optionally, its count. A bare entry counts 1. */
public final class WordList {
  private static final Pattern GROUPED_BY_SPACES =
      Pattern.compile(" [1-9]\\d{0,2} \\d{3}([.,]\\d+)?$");

  private static final Pattern TIGHT_SIGN = Pattern.compile("[,;]\\S");

  private static final String NUMBERS_AS_TEXT = " (--separator none keeps numbers in the entries)";

  /** Takes the rows of a list. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one row, or refuses it as bad with an {@link IllegalArgumentException}. */
    void accept(String text, long weight) throws IOException;
  }

  private final LineSource lines;
  private final ReadOptions options;
  private final Report report;
  private final WeightParser weights;
  private final TotalRow total;
  private Separator separator = Separator.NONE;
  private boolean headerFound;
  private boolean needsCounts;
  private boolean hasCounts;

  private WordList(LineSource lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    report = lines.report();
    weights = new WeightParser(options.decimalMark(), options.weightScale(), report);
    total = new TotalRow(weights, report);
  }

  /**
   * Gives each row of a file to the sink, and reports what was read and guessed.
   *
   * @throws BadRowException at a bad row, unless the options skip such rows
   */
  public static Report read(Inputs inputs, Path file, ReadOptions options, Sink sink)
      throws IOException {
    try (LineSource lines = options.open(inputs, file)) {
      read(lines, options.suiting(lines), false, sink);
      return lines.report();
    }
  }

  static void read(LineSource lines, ReadOptions options, boolean needsCounts, Sink sink)
      throws IOException {
    WordList list = new WordList(lines, options);
    list.needsCounts = needsCounts;
    new Rows(lines, options).read(list::learnLayout, line -> list.take(line, sink));
  }

  /** Settles the separator and the decimal mark, and returns the rows below any header. */
  private List<Line> learnLayout(List<Line> sample) throws IOException {
    separator = options.separator() != null ? options.separator() : ListLayout.separator(sample);
    separator.report(lines);
    if (separator == Separator.NONE
        && options.separator() == null
        && ListLayout.countsComeFirst(sample)) {
      throw new BadRowException(
          lines.name(),
          sample.get(1).number(),
          "rows start with a number; put counts last, or pass --separator none if it is text");
    }
    int header = options.skipLines() > 0 ? 0 : ListLayout.headerRows(sample, separator);
    sample.subList(0, header).forEach(line -> report.note("passed over as title or header", line));
    headerFound = header > 0;
    List<Line> rows = sample.subList(header, sample.size());
    for (Line line : rows) {
      List<String> cells = separator.split(line.text());
      if (ListLayout.hasCount(cells)) {
        weights.observe(cells.get(1));
        hasCounts = true;
      }
    }
    if (options.separator() == null
        && !needsCounts
        && (separator == Separator.SPACE || separator == Separator.NONE)) {
      doubtNumbers(rows);
    }
    return rows;
  }

  /**
   * A name that comes twice with different numbers, as "iPhone 13" and "iPhone 14" do, would become
   * one entry. That is refused if the list has bare entries too, and otherwise reported.
   */
  private void doubtNumbers(List<Line> rows) throws BadRowException {
    Map<String, Line> named = new HashMap<>();
    List<Line> spaced = rows.stream().filter(line -> !ListLayout.isTabbed(line.text())).toList();
    long bare =
        spaced.stream()
            .filter(line -> !ListLayout.hasCount(Separator.SPACE.split(line.text())))
            .count();
    for (Line line : spaced) {
      List<String> cells = Separator.SPACE.split(line.text());
      Line earlier = ListLayout.hasCount(cells) ? named.putIfAbsent(cells.get(0), line) : null;
      if (earlier == null || Separator.SPACE.split(earlier.text()).equals(cells)) {
        continue;
      } else if (10 * bare >= rows.size()) {
        throw new BadRowException(
            lines.name(),
            line.number(),
            "it is unclear whether %s and %s are two entries, or one with two counts; for two, quote them or pass --separator none, and for one, pass --separator space"
                .formatted(quote(earlier.text()), quote(line.text())));
      }
      report.note("added to an earlier row of the same name" + NUMBERS_AS_TEXT, line);
    }
  }

  private void take(Line line, Sink sink) throws IOException {
    try {
      List<String> cells = cells(line);
      if (cells.isEmpty()) {
        return;
      }
      if (cells.size() > 2) {
        throw new IllegalArgumentException(
            "a list has an entry and a count, but this row has "
                + Columns.width(cells)
                + " cells; for a table, name a column with --text");
      }
      if (cells.get(0).isEmpty()) {
        throw new IllegalArgumentException("no entry stands before " + quote(cells.get(1)));
      }
      boolean counted = cells.size() == 2;
      if (needsCounts && !counted) {
        throw new IllegalArgumentException("the row has no weight");
      }
      if (counted && total.isEntry(cells.get(0), cells.get(1), line)) {
        return;
      }
      long weight = counted ? weights.parse(cells.get(1), line) : options.weightScale();
      sink.accept(cells.get(0), weight);
      total.add(weight);
      report.countRow();
      if (!counted && hasCounts) {
        report.note(
            "without a count, taken as 1" + (separator == Separator.SPACE ? NUMBERS_AS_TEXT : ""),
            line);
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + hint(line), e);
    }
  }

  /** Splits a row. Unless the user named the separator, each row may take any form of a list. */
  private List<String> cells(Line line) {
    String row = line.text();
    boolean csv = separator == Separator.COMMA || separator == Separator.SEMICOLON;
    boolean openQuote = row.startsWith("\"") && row.lastIndexOf('"') == 0;
    if (openQuote && (csv || (separator == Separator.TAB && !separator.occursIn(row)))) {
      throw new IllegalArgumentException("a quote is not closed; an entry must be on one line");
    }
    if (options.separator() != null || (csv && separator.occursIn(row))) {
      return separator.split(row);
    }
    if (ListLayout.isTabbed(row)) {
      return Separator.TAB.split(row);
    }
    List<String> cells = Separator.SPACE.split(row);
    if (ListLayout.hasCount(cells)) {
      if (GROUPED_BY_SPACES.matcher(row.strip()).find()) {
        throw new IllegalArgumentException(
            "it is unclear where the count starts in "
                + quote(row)
                + "; put a tab before it, or pass --separator space to take the last number");
      }
      if (separator != Separator.SPACE) {
        report.note("whose last number was taken as the count (see --separator)", line);
      }
      return cells;
    }
    if (separator == Separator.SPACE) {
      return cells;
    }
    if (ListLayout.hasCount(Separator.COMMA.split(row))
        || ListLayout.hasCount(Separator.SEMICOLON.split(row))) {
      report.note("kept whole despite a number after a comma or semicolon (see --separator)", line);
    } else if (TIGHT_SIGN.matcher(row).find()) {
      report.note("kept whole despite a comma or semicolon (for a table, pass --text)", line);
    }
    return Separator.NONE.split(row);
  }

  private String hint(Line line) {
    if (ListLayout.hasCount(separator.split(line.text()))) {
      return "";
    } else if (report.rows() == 0 && !headerFound) {
      return " (if this is a header, pass --skip-lines "
          + line.number()
          + ", or name its columns with --text and --weight)";
    }
    return separator == Separator.SPACE
        ? " (if the list has no counts, pass --separator none)"
        : "";
  }
}
