package dev.graffe.cli.input.rows;

import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Report;
import java.util.List;
import java.util.regex.Pattern;

/** Adds up a file's counts, to know the row in which a spreadsheet gives their total. */
public final class TotalRow {
  private static final Pattern LABEL = Pattern.compile("(Grand )?(Total|TOTAL|Sum|Summe):?");

  private final WeightParser weights;
  private final Report report;
  private long sum;

  public TotalRow(WeightParser weights, Report report) {
    this.weights = weights;
    this.report = report;
  }

  /** Tells whether a cell is what spreadsheets call such a row. */
  public static boolean isLabel(String cell) {
    return LABEL.matcher(cell).matches();
  }

  /** Counts the weight of a row that was taken. */
  public void add(long weight) {
    sum += weight;
  }

  /** Tells whether an entry and its count are the total of two or more rows, and reports it. */
  public boolean isEntry(String label, String count, Line line) {
    return report.rows() > 1 && is(label, count, line);
  }

  /** Does the same for a row of a pair file, whose label may stand in either cell or in both. */
  public boolean isPair(List<String> cells, Line line) {
    if (report.rows() == 0 || !LABEL.matcher(line.text()).find()) {
      return false;
    }
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> words = filled.stream().filter(cell -> !WeightParser.isNumeric(cell)).toList();
    return filled.stream()
        .filter(WeightParser::isNumeric)
        .anyMatch(count -> is(String.join(" ", words), count, line));
  }

  private boolean is(String label, String count, Line line) {
    boolean total = !count.isEmpty() && isLabel(label) && weights.parse(count, line) == sum;
    if (total) {
      report.note("passed over as the total of the rows above", line);
    }
    return total;
  }
}
