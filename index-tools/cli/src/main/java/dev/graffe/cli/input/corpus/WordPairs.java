package dev.graffe.cli.input.corpus;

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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams counts of word pairs: two words, in one cell or in two, and then a count. */
public final class WordPairs {
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern SPACED_ROW = Pattern.compile("\\H+\\h+\\H+\\h+\\d.*");
  private static final Pattern FIRST_HEADING =
      Pattern.compile("(?i)(first|left)([ _-]?word)?|w(ord)?[ _-]?1");
  private static final Pattern SECOND_HEADING =
      Pattern.compile("(?i)(second|right)([ _-]?word)?|w(ord)?[ _-]?2");

  /** Takes the rows of a file. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one row, or refuses it as bad with an {@link IllegalArgumentException}. */
    void accept(String first, String second, long count) throws IOException;
  }

  private final Report report;
  private final WeightParser weights;
  private final TotalRow total;
  private List<Integer> columns = List.of();
  private int width;

  private WordPairs(Report report, ReadOptions options) {
    this.report = report;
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
      WordPairs pairs = new WordPairs(lines.report(), options.suiting(lines));
      lines.report().trait("word pairs");
      new Rows(lines, options).read(pairs::belowHeader, line -> pairs.take(line, sink));
      return lines.report();
    }
  }

  private List<Line> belowHeader(List<Line> sample) {
    int header = ListLayout.commentRows(sample);
    for (int i = 0; i < Math.min(sample.size(), ListLayout.MAX_TITLE_ROWS + 1); i++) {
      List<String> cells = cells(sample.get(i).text());
      if (cells.size() == 3 && WeightParser.isNumeric(cells.get(2))) {
        break;
      } else if (learnColumns(cells)) {
        header = i + 1;
        break;
      } else if (cells.size() > 1
          && ListLayout.COUNT_HEADING.matcher(cells.get(cells.size() - 1)).matches()) {
        header = i + 1;
        break;
      }
    }
    sample.subList(0, header).forEach(line -> report.note("passed over as title or header", line));
    List<Line> rows = sample.subList(header, sample.size());
    for (Line line : rows) {
      List<String> cells = inOrder(cells(line.text()));
      if (cells.size() == 3) {
        weights.observe(cells.get(2));
      }
    }
    return rows;
  }

  /** Tells whether a row names all three columns, which may then stand anywhere among others. */
  private boolean learnColumns(List<String> cells) {
    List<Integer> found =
        Stream.of(FIRST_HEADING, SECOND_HEADING, ListLayout.COUNT_HEADING)
            .flatMap(
                heading ->
                    IntStream.range(0, cells.size())
                        .filter(i -> heading.matcher(cells.get(i)).matches())
                        .limit(1)
                        .boxed())
            .toList();
    if (found.size() == 3 && !(cells.size() == 3 && found.equals(List.of(0, 1, 2)))) {
      columns = found;
      width = cells.size();
    }
    return found.size() == 3;
  }

  /**
   * Returns the two words and the count by any named columns, or none of a row that is too wide.
   */
  private List<String> inOrder(List<String> cells) {
    if (width > 0 && cells.size() > width) {
      return List.of();
    }
    return width == 0
        ? cells
        : columns.stream().map(i -> i < cells.size() ? cells.get(i) : "").toList();
  }

  private void take(Line line, Sink sink) throws IOException {
    List<String> cells = cells(line.text());
    if (cells.isEmpty() || total.isPair(cells, line)) {
      return;
    }
    cells = inOrder(cells);
    if (cells.size() != 3 || cells.contains("")) {
      throw new IllegalArgumentException(
          "expected two words and a count, not " + BadRowException.quote(line.text()));
    }
    long count = weights.parse(cells.get(2), line);
    sink.accept(cells.get(0), cells.get(1), count);
    total.add(count);
    report.countRow();
  }

  private static List<String> cells(String text) {
    String row = Separator.trim(text);
    Separator separator =
        Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
            .filter(each -> each.occursIn(row))
            .findFirst()
            .orElse(Separator.SPACE);
    if (separator == Separator.SPACE
        || (separator == Separator.COMMA
            && SPACED_ROW.matcher(row).matches()
            && !row.contains(", ")
            && !row.startsWith("\""))) {
      return List.of(SPACES.split(row, 3));
    }
    List<String> cells = separator.split(row);
    if (cells.size() != 2) {
      return cells;
    }
    return Stream.concat(SPACES.splitAsStream(cells.get(0)), Stream.of(cells.get(1))).toList();
  }
}
