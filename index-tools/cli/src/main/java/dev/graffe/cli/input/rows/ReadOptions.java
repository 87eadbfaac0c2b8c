package dev.graffe.cli.input.rows;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.OpenFile;
import dev.graffe.cli.input.sheets.SheetRows;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * The options that override the detection of a file's encoding and layout, for every command that
 * reads rows.
 */
public final class ReadOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of files without a byte-order mark (default: detected).")
  private @Nullable Charset encoding;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description = "tab, semicolon, comma, space or none (default: detected).")
  private @Nullable Separator separator;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of an .xlsx file, by name or number (default: the first with data).")
  private @Nullable String sheet;

  @Option(
      names = "--markup",
      paramLabel = "NAME",
      description = "html, markdown or none, for running text (default: detected).")
  private @Nullable Markup markup;

  @Option(
      names = "--decimal-mark",
      paramLabel = "NAME",
      description = "point (1,234.5) or comma (1.234,5) (default: detected).")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--weight-scale",
      paramLabel = "N",
      converter = Positive.class,
      description = "Multiply counts by N before rounding them to whole weights.")
  private long weightScale = 1;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      converter = Positive.class,
      description = "Pass over the first N lines of each file, in place of detecting a header.")
  private long skipLines;

  @Option(
      names = "--skip-bad-rows",
      description = "Count bad rows and go on, in place of stopping.")
  private boolean skipBadRows;

  /** Creates the defaults: detect everything, and stop at a bad row. */
  public ReadOptions() {}

  /** Opens a file of rows, be it text or a workbook. Read it with the options {@link #suiting}. */
  public LineSource open(Inputs inputs, Path path) throws IOException {
    OpenFile file = inputs.open(path);
    return file.signature().isZipOrWorkbook()
        ? SheetRows.open(file, path, sheet)
        : file.lines(encoding);
  }

  /** Returns the options for an open file. A sheet leaves no separator to guess. */
  public ReadOptions suiting(LineSource lines) {
    if (lines instanceof Lines) {
      return this;
    }
    ReadOptions options = orSeparator(Separator.TAB);
    options.separator = Separator.TAB;
    return options;
  }

  /** Returns the markup of running text, or null to detect it. */
  public @Nullable Markup markup() {
    return markup;
  }

  /** Returns the encoding of files without a byte-order mark, or null to detect it. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Returns the separator of cells, or null to detect it. */
  public @Nullable Separator separator() {
    return separator;
  }

  /** Returns the decimal mark of counts, or null to detect it. */
  public @Nullable DecimalMark decimalMark() {
    return decimalMark;
  }

  /** Returns the factor by which counts are multiplied. */
  public long weightScale() {
    return weightScale;
  }

  /** Returns the number of lines to pass over at the start of a file. */
  public long skipLines() {
    return skipLines;
  }

  /** Tells whether any option says how rows or cells are laid out. */
  public boolean namesLayout() {
    return separator != null
        || sheet != null
        || decimalMark != null
        || weightScale != 1
        || skipLines > 0;
  }

  /** Tells whether a bad row is counted and skipped, in place of ending the read. */
  boolean skipBadRows() {
    return skipBadRows;
  }

  /** Returns the options for a side file, which shares the encoding but not the layout. */
  public ReadOptions encodingOnly() {
    ReadOptions options = new ReadOptions();
    options.encoding = encoding;
    return options;
  }

  /** Returns the options for a side file of counts, whose bad rows may be skipped too. */
  public ReadOptions withoutLayout() {
    ReadOptions options = encodingOnly();
    options.decimalMark = decimalMark;
    options.weightScale = weightScale;
    options.skipBadRows = skipBadRows;
    return options;
  }

  /** Returns these options with a separator, unless they name one. */
  public ReadOptions orSeparator(Separator usual) {
    ReadOptions options = withoutLayout();
    options.skipLines = skipLines;
    options.sheet = sheet;
    options.separator = separator == null ? usual : separator;
    return options;
  }

  /** Keeps {@code --markup} out of the help of a command that reads no running text. */
  public static final class WithoutMarkup implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec markup = command.findOption("--markup");
      return command.remove(markup).addOption(markup.toBuilder().hidden(true).build());
    }
  }

  /** Reads a whole number of at least 1. */
  public static final class Positive implements ITypeConverter<Long> {
    @Override
    public Long convert(String value) {
      if (!value.matches("[1-9]\\d{0,17}")) {
        throw new TypeConversionException("'" + value + "' is not a whole number of at least 1");
      }
      return Long.valueOf(value);
    }
  }
}
