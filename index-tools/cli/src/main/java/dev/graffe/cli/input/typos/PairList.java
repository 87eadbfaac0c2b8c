package dev.graffe.cli.input.typos;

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
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Streams a table whose rows are a typed text, the intended one and, optionally, a count. */
public final class PairList {
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final LineSource lines;
  private final ReadOptions options;
  private final Report report;
  private final WeightParser weights;
  private final TotalRow total;
  private Separator separator = Separator.TAB;
  private PairColumns columns = PairColumns.USUAL;

  private PairList(LineSource lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    report = lines.report();
    weights = new WeightParser(options.decimalMark(), options.weightScale(), report);
    total = new TotalRow(weights, report);
  }

  /**
   * Gives each pair of a file to the sink, which may refuse it with an {@link
   * IllegalArgumentException}, and reports what was read and guessed.
   *
   * @throws BadRowException at a bad row, unless the options skip such rows
   */
  public static Report read(Inputs inputs, Path file, ReadOptions options, Consumer<Pair> sink)
      throws IOException {
    try (LineSource lines = options.open(inputs, file)) {
      PairList list = new PairList(lines, options.suiting(lines));
      new Rows(lines, options).read(list::learnLayout, line -> list.take(line, sink));
      return lines.report();
    }
  }

  private List<Line> learnLayout(List<Line> sample) throws BadRowException {
    separator = options.separator() != null ? options.separator() : separator(sample);
    separator.report(lines);
    int header = options.skipLines() > 0 ? 0 : headerRows(sample);
    sample.subList(0, header).forEach(line -> report.note("passed over as title or header", line));
    List<Line> rows = sample.subList(header, sample.size());
    for (Line line : rows) {
      weights.observe(cell(cells(line), columns.count()));
    }
    return rows;
  }

  private static Separator separator(List<Line> sample) {
    List<Line> rows = sample.subList(ListLayout.commentRows(sample), sample.size());
    for (Separator sign : List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)) {
      if (ListLayout.most(rows, row -> isSeparatedBy(sign, row))) {
        return sign;
      }
    }
    return Separator.SPACE;
  }

  /** The comma in "teh the 1,234" belongs to the count. */
  private static boolean isSeparatedBy(Separator sign, String row) {
    List<String> cells = sign.split(row);
    return cells.size() > 1 && (sign != Separator.COMMA || !WeightParser.isNumeric(cells.get(1)));
  }

  /**
   * A header is known by its words, so that a first row with a bad count is never taken for one.
   */
  private int headerRows(List<Line> sample) throws BadRowException {
    for (int i = 0; i < Math.min(sample.size(), ListLayout.MAX_TITLE_ROWS + 1); i++) {
      List<String> cells = cells(sample.get(i));
      if (cells.size() < 2) {
        continue;
      }
      try {
        Optional<PairColumns> named = PairColumns.namedBy(cells);
        if (named.isPresent()) {
          columns = named.get();
          if (!columns.equals(PairColumns.USUAL)) {
            report.trait("typed in column " + (columns.typed() + 1));
            report.trait("intended in column " + (columns.intended() + 1));
            report.trait(
                columns.count() < cells.size()
                    ? "count in column " + (columns.count() + 1)
                    : "no column of counts");
          }
          return i + 1;
        }
      } catch (IllegalArgumentException e) {
        throw new BadRowException(
            lines.name(), sample.get(i).number(), String.valueOf(e.getMessage()));
      }
      if (i >= ListLayout.commentRows(sample) && (cells.size() == 2 || isCounted(cells))) {
        break;
      }
    }
    return ListLayout.commentRows(sample);
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private static boolean isCounted(List<String> cells) {
    return cells.size() == 3 && WeightParser.isNumeric(cells.get(2));
  }

  private List<String> cells(Line line) {
    return separator == Separator.SPACE
        ? Separator.TAB.split(SPACES.matcher(Separator.trim(line.text())).replaceAll("\t"))
        : separator.split(line.text());
  }

  private void take(Line line, Consumer<Pair> sink) {
    List<String> cells = cells(line);
    if (cells.isEmpty() || total.isPair(cells, line)) {
      return;
    }
    String typed = cell(cells, columns.typed());
    String intended = cell(cells, columns.intended());
    String counted = cell(cells, columns.count());
    if (typed.isEmpty() || intended.isEmpty() || cells.size() > columns.width()) {
      throw new IllegalArgumentException(
          "expected the typed text, the intended text and perhaps a count, but found "
              + quote(line.text())
              + (report.rows() == 0 ? " (see --separator and --skip-lines)" : ""));
    }
    long count = counted.isEmpty() ? options.weightScale() : weights.parse(counted, line);
    if (WeightParser.isNumeric(intended) && !WeightParser.isNumeric(typed)) {
      report.note("with a number as the intended text", line);
    }
    sink.accept(new Pair(typed, intended, count));
    total.add(count);
    report.countRow();
  }
}
