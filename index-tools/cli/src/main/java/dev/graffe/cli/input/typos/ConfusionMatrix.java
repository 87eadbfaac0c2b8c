package dev.graffe.cli.input.typos;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.TotalRow;
import dev.graffe.distance.EditCosts;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads counts of substitutions: a header of target letters, then a row for each source letter. */
public final class ConfusionMatrix {
  private static final Pattern COUNT =
      Pattern.compile("\\d{1,18}([.,]0{1,2})?|\\d(\\.\\d+)?[eE]\\+?\\d\\d?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,'’\\h]\\d{3}){1,5}");

  private final List<Integer> columns = new ArrayList<>();
  private final Map<Integer, Map<Integer, Long>> counts = new HashMap<>();
  private Separator separator = Separator.TAB;

  private ConfusionMatrix() {}

  /** Returns the costs that a file of tab-, semicolon- or comma-separated counts implies. */
  public static EditCosts read(Inputs inputs, Path file, String compared) throws IOException {
    ConfusionMatrix matrix = new ConfusionMatrix();
    ReadOptions options = new ReadOptions();
    try (LineSource lines = options.open(inputs, file)) {
      Rows rows = new Rows(lines, options);
      for (Line line = rows.next(); line != null; line = rows.next()) {
        try {
          matrix.add(Normalizer.normalize(line.text(), Normalizer.Form.NFC));
        } catch (IllegalArgumentException e) {
          throw new IOException(lines.name() + ":" + line.number() + ": " + e.getMessage(), e);
        }
      }
      if (matrix.counts.isEmpty()) {
        throw new IOException(lines.name() + ": has no row of counts");
      }
      try {
        matrix.checkLetters(compared);
      } catch (IllegalArgumentException e) {
        throw new IOException(lines.name() + ": " + e.getMessage(), e);
      }
    }
    return EditCosts.confusion(matrix.counts);
  }

  /** Refuses a matrix whose counts would go unused for the letters that are compared. */
  private void checkLetters(String compared) {
    for (int letter : counts.keySet()) {
      if (!columns.contains(letter)) {
        throw new IllegalArgumentException(
            "'"
                + Character.toString(letter)
                + "' has a row but no column; the header needs the same letters, in the same case");
      }
    }
    for (int letter : columns) {
      if (!counts.containsKey(letter)) {
        throw new IllegalArgumentException(
            "'" + Character.toString(letter) + "' has a column but no row");
      }
    }
    for (int letter : compared.codePoints().toArray()) {
      if (!columns.contains(letter)
          && (columns.contains(Character.toUpperCase(letter))
              || columns.contains(Character.toLowerCase(letter)))) {
        throw new IllegalArgumentException(
            "has '"
                + Character.toString(letter)
                + "' only in another case; write the texts in the case of the matrix");
      }
    }
  }

  private void add(String row) {
    if (columns.isEmpty()) {
      separator =
          Separator.TAB.occursIn(row)
              ? Separator.TAB
              : Separator.SEMICOLON.occursIn(row) ? Separator.SEMICOLON : Separator.COMMA;
    }
    List<String> cells = separator.split(row);
    if (cells.isEmpty()) {
      return;
    }
    List<String> rest = cells.subList(1, cells.size());
    if (columns.isEmpty()) {
      rest.forEach(cell -> columns.add(letter(cell)));
      if (columns.stream().distinct().count() < columns.size()) {
        throw new IllegalArgumentException("a letter heads two columns");
      }
    } else if (TotalRow.isLabel(cells.get(0))) {
      checkTotals(counts(rest));
    } else if (counts.put(letter(cells.get(0)), counts(rest)) != null) {
      throw new IllegalArgumentException("a second row for '" + cells.get(0) + "'");
    }
  }

  private void checkTotals(Map<Integer, Long> totals) {
    totals.forEach(
        (letter, total) -> {
          if (counts.values().stream().mapToLong(row -> row.getOrDefault(letter, 0L)).sum()
              != total) {
            throw new IllegalArgumentException(
                "the total of '"
                    + Character.toString(letter)
                    + "' is not the sum of the rows above");
          }
        });
  }

  private Map<Integer, Long> counts(List<String> cells) {
    if (cells.size() != columns.size()) {
      throw new IllegalArgumentException(
          "expected " + columns.size() + " counts, but found " + cells.size());
    }
    Map<Integer, Long> row = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      row.put(columns.get(i), count(cells.get(i)));
    }
    return row;
  }

  private static long count(String cell) {
    String plain = GROUPED.matcher(cell).matches() ? cell.replaceAll("\\D", "") : cell;
    if (COUNT.matcher(plain).matches()) {
      BigDecimal value = new BigDecimal(plain.replace(',', '.')).stripTrailingZeros();
      if (value.scale() <= 0 && value.precision() - value.scale() <= 18) {
        return value.longValueExact();
      }
    }
    throw new IllegalArgumentException(
        "a count is a whole number of 0 or more, not '" + cell + "'");
  }

  private static int letter(String cell) {
    if (cell.codePointCount(0, cell.length()) != 1) {
      throw new IllegalArgumentException("expected one letter, but found '" + cell + "'");
    }
    return cell.codePointAt(0);
  }
}
