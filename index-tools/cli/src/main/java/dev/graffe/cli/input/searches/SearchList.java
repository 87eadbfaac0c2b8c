package dev.graffe.cli.input.searches;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ListLayout;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Streams a table whose rows are a query and then any number of wanted entries. */
public final class SearchList {
  private final LineSource lines;
  private final ReadOptions options;
  private final Report report;
  private final Set<String> queries = new HashSet<>();
  private Separator separator = Separator.TAB;
  private SearchColumns columns = SearchColumns.USUAL;

  private SearchList(LineSource lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    report = lines.report();
  }

  /**
   * Gives each search of a file to the sink, which may refuse it with an {@link
   * IllegalArgumentException}, and reports what was read and guessed.
   *
   * @throws BadRowException at a bad row, unless the options skip such rows
   */
  public static Report read(
      Inputs inputs, Path file, ReadOptions options, Consumer<JudgedSearch> sink)
      throws IOException {
    try (LineSource lines = options.open(inputs, file)) {
      SearchList list = new SearchList(lines, options.suiting(lines));
      new Rows(lines, options).read(list::belowHeader, line -> list.take(line, sink));
      return list.report;
    }
  }

  private List<Line> belowHeader(List<Line> sample) {
    int comments = ListLayout.commentRows(sample);
    Separator named = options.separator();
    separator = named != null ? named : detect(sample.subList(comments, sample.size()));
    separator.report(lines);
    int above = options.skipLines() > 0 ? 0 : Math.max(comments, headerRows(sample));
    for (Line line : sample.subList(0, above)) {
      report.note("passed over as title or header", line);
    }
    return sample.subList(above, sample.size());
  }

  /** Never a space, since queries hold spaces. */
  private static Separator detect(List<Line> rows) {
    return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
        .filter(sign -> ListLayout.most(rows, row -> sign.split(row).size() > 1))
        .findFirst()
        .orElse(Separator.TAB);
  }

  /** Only the first row of several cells can be a header; rows of one above it are titles. */
  private int headerRows(List<Line> sample) {
    for (int i = 0; i < sample.size() && i <= ListLayout.MAX_TITLE_ROWS; i++) {
      List<String> cells = separator.split(sample.get(i).text());
      if (cells.size() > 1) {
        Optional<SearchColumns> named = SearchColumns.namedBy(cells);
        columns = named.orElse(columns);
        for (int column : columns.ignored()) {
          report.trait("column " + (column + 1) + " ignored");
        }
        return named.isPresent() ? i + 1 : 0;
      }
    }
    return 0;
  }

  private void take(Line line, Consumer<JudgedSearch> sink) {
    List<String> cells = separator.split(line.text());
    if (cells.isEmpty()) {
      return;
    }
    Optional<JudgedSearch> search = columns.read(cells);
    if (search.isEmpty()) {
      throw new IllegalArgumentException(
          "expected a query and then the entries wanted, but found "
              + BadRowException.quote(line.text())
              + (report.rows() == 0 ? " (see --separator and --skip-lines)" : ""));
    }
    if (cells.size() > Separator.MAX_PARTS) {
      throw new IllegalArgumentException("a row may have " + Separator.MAX_PARTS + " cells");
    }
    sink.accept(search.get());
    report.countRow();
    if (!queries.add(search.get().query())) {
      report.note("with the query of an earlier row, and scored apart from it", line);
    }
  }
}
