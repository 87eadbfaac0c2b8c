package dev.graffe.cli.input.sheets;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.OpenFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * An open workbook and its sheets. A zip file is read from its end, so a stream is copied first.
 */
final class Workbook implements Closeable {
  private static final int SAMPLE_ROWS = 1000;
  private static final String SAVE = "save it as .xlsx or CSV";

  private final String name;
  private final ReadableWorkbook book;
  private final @Nullable Path copy;

  private Workbook(String name, ReadableWorkbook book, @Nullable Path copy) {
    this.name = name;
    this.book = book;
    this.copy = copy;
  }

  static Workbook open(OpenFile file, Path path) throws IOException {
    if (file.signature().isCompoundFile()) {
      throw new IOException(
          "%s: an old .xls workbook, or one with a password; %s, without a password"
              .formatted(file.name(), SAVE));
    } else if (file.head(256).contains("application/vnd.oasis.opendocument")) {
      throw new IOException(file.name() + ": an OpenDocument file, such as .ods; " + SAVE);
    }
    boolean inPlace =
        !file.isGzip() && !path.equals(Inputs.STANDARD_INPUT) && Files.isRegularFile(path);
    Path copy = inPlace ? null : Files.createTempFile("graffe-", ".xlsx");
    try {
      if (copy != null) {
        try (OutputStream out = Files.newOutputStream(copy)) {
          file.bytes().transferTo(out);
        }
      }
      return new Workbook(file.name(), read(copy == null ? path : copy), copy);
    } catch (IOException | RuntimeException e) {
      if (copy != null) {
        Files.delete(copy);
      }
      throw new IOException(
          "%s: a zip file, but no whole .xlsx workbook; unpack it, or %s"
              .formatted(file.name(), SAVE),
          e);
    }
  }

  private static ReadableWorkbook read(Path file) throws IOException {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
    } catch (ExcelReaderException e) {
      // Some programs write no styles, and then there are no formats to ask for.
      return new ReadableWorkbook(file.toFile());
    }
  }

  boolean countsDaysFrom1904() {
    return book.isDate1904();
  }

  List<Sheet> sheets() {
    return book.getSheets().toList();
  }

  /** Returns the sheet of a name or a number from 1, or else the first that shows anything. */
  Sheet choose(@Nullable String wanted) throws IOException {
    List<Sheet> sheets = sheets();
    if (wanted == null) {
      for (Sheet sheet : sheets) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE && firstColumn(sheet) >= 0) {
          return sheet;
        }
      }
      return sheets.stream()
          .findFirst()
          .orElseThrow(() -> new IOException(name + ": has no sheet"));
    }
    String names =
        sheets.stream().map(sheet -> quote(sheet.getName())).collect(Collectors.joining(", "));
    return Stream.concat(
            sheets.stream().filter(sheet -> wanted.equalsIgnoreCase(sheet.getName())),
            sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
        .findFirst()
        .orElseThrow(
            () -> new IOException(name + ": no sheet " + quote(wanted) + " among " + names));
  }

  /**
   * Returns the leftmost column, from 0, that the first filled rows use, or -1 if there are none.
   */
  int firstColumn(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.flatMap(row -> row.getFirstNonEmptyCell().stream())
          .limit(SAMPLE_ROWS)
          .mapToInt(cell -> cell.getColumnIndex())
          .min()
          .orElse(-1);
    } catch (IOException | RuntimeException e) {
      throw unreadable(sheet, e);
    }
  }

  /** The library fails on a malformed sheet with unchecked exceptions of many kinds. */
  IOException unreadable(Sheet sheet, Exception cause) {
    return new IOException(
        "%s: the sheet %s is damaged, or in a form such as Strict Open XML; %s"
            .formatted(name, quote(String.valueOf(sheet.getName())), SAVE),
        cause);
  }

  @Override
  public void close() throws IOException {
    try {
      book.close();
    } finally {
      if (copy != null) {
        Files.delete(copy);
      }
    }
  }
}
