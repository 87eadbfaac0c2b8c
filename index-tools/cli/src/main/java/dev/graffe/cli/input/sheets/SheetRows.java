package dev.graffe.cli.input.sheets;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.OpenFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Streams a sheet. Each row is a line under the row's number, with tabs between its cells and
 * quotes around those that need them. Empty columns at the left are dropped.
 */
public final class SheetRows extends LineSource {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern FRACTION = Pattern.compile("\\d+(\\.\\d+%?|%)");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\t\n\"]");

  private final Workbook book;
  private final Sheet sheet;
  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final int margin;
  private final Map<String, NumberFormat> formats = new HashMap<>();
  private long number;

  private SheetRows(OpenFile file, Workbook book, Sheet sheet) throws IOException {
    super(
        file.name()
            + ", sheet "
            + quote(sheet.getName())
            + (book.sheets().size() > 1 ? " (see --sheet)" : ""),
        file.report());
    this.book = book;
    this.sheet = sheet;
    margin = Math.max(0, book.firstColumn(sheet));
    stream = sheet.openStream();
    rows = stream.iterator();
    report().trait("sheet " + quote(sheet.getName()));
  }

  /**
   * Opens a sheet, and closes the file.
   *
   * @param sheet its name or its number from 1, or null for the first that shows anything
   */
  public static SheetRows open(OpenFile file, Path path, @Nullable String sheet)
      throws IOException {
    try (file) {
      Workbook book = Workbook.open(file, path);
      try {
        Sheet chosen = book.choose(sheet);
        for (Sheet other : book.sheets()) {
          if (sheet == null && other.getIndex() != chosen.getIndex()) {
            file.report().passedOver("another sheet (see --sheet)", quote(other.getName()));
          }
        }
        return new SheetRows(file, book, chosen);
      } catch (IOException e) {
        book.close();
        throw e;
      }
    }
  }

  @Override
  protected @Nullable Line read() throws IOException {
    try {
      return rows.hasNext() ? line(rows.next()) : null;
    } catch (RuntimeException e) {
      throw book.unreadable(sheet, e);
    }
  }

  private Line line(Row row) throws BadRowException {
    number = Math.max(number + 1, row.getRowNum());
    StringBuilder text = new StringBuilder();
    Map<String, BigDecimal> fractions = new HashMap<>();
    int column = margin;
    boolean unsaved = false;
    boolean failed = false;
    for (Cell cell : row.stream().filter(Objects::nonNull).toList()) {
      unsaved |= cell.getFormula() != null && cell.getValue() == null;
      String shown = shown(cell);
      if (shown.isEmpty()) {
        continue;
      } else if (cell.getColumnIndex() < margin) {
        throw new BadRowException(
            name(), number, "the cell " + cell.getAddress() + " stands left of the table");
      }
      if (cell.getValue() instanceof BigDecimal && FRACTION.matcher(shown).matches()) {
        BigDecimal value = new BigDecimal(shown.replace("%", ""));
        fractions.put(shown, shown.endsWith("%") ? value.movePointLeft(2) : value);
      }
      failed |= cell.getType() != CellType.STRING && shown.matches("#[A-Z/0]+[!?]|#N/A");
      text.append("\t".repeat(cell.getColumnIndex() - column));
      text.append(
          NEEDS_QUOTES.matcher(shown).find() ? '"' + shown.replace("\"", "\"\"") + '"' : shown);
      column = cell.getColumnIndex();
      if (text.length() > Lines.MAX_LINE_LENGTH) {
        throw new BadRowException(
            name(),
            number,
            "the row is longer than the limit of " + Lines.MAX_LINE_LENGTH + " characters");
      }
    }
    Line line = new Line(number, text.toString(), fractions);
    if (unsaved) {
      report().note("with a formula whose saved value is empty or missing", line);
    }
    if (failed) {
      report().note("with an error such as #N/A, taken as text", line);
    }
    if (row.isHidden() && !text.isEmpty()) {
      report().note("hidden in the sheet, and read like the others", line);
    }
    return line;
  }

  private String shown(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal decimal) {
      String code = NumberFormat.code(cell.getDataFormatId(), cell.getDataFormatString());
      return formats
          .computeIfAbsent(code, key -> new NumberFormat(key, book.countsDaysFrom1904()))
          .show(decimal);
    } else if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    return ESCAPE
        .matcher(Objects.toString(value, ""))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
        .replace("\r\n", "\n");
  }

  @Override
  public void close() throws IOException {
    try (book) {
      stream.close();
    }
  }
}
