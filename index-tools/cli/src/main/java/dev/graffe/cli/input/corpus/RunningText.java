package dev.graffe.cli.input.corpus;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.OpenFile;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.Markup;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Streams the running text of files, and of folders with all that lies below them. */
public final class RunningText {
  /** What a terminal shows as a colour, and would otherwise cling to the next word. */
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]*[mK]");

  /** Takes running text. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a line, or a piece of a long one. */
    void accept(String text) throws IOException;
  }

  private final Inputs inputs;
  private final ReadOptions options;
  private final Path index;
  private final Sink sink;

  /** Creates a reader that passes over the folder of the index, wherever it meets it. */
  public RunningText(Inputs inputs, ReadOptions options, Path index, Sink sink) {
    this.inputs = inputs;
    this.options = options;
    this.index = index;
    this.sink = sink;
  }

  /** Reads a file or a folder. The report counts the lines that have a letter or a digit. */
  public Report read(Path path) throws IOException {
    if (path.equals(Inputs.STANDARD_INPUT) || !Files.isDirectory(path)) {
      return readFile(path);
    }
    Report report = new Report(path.toString());
    report.trait("text");
    readFolder(path, false, report);
    return report;
  }

  private void readFolder(Path folder, boolean inSite, Report report) throws IOException {
    if (Files.exists(index) && Files.isSameFile(folder, index)) {
      report.passedOver("the index itself", folder);
      return;
    }
    List<Path> children;
    try (Stream<Path> listed = Files.list(folder)) {
      children = listed.sorted().toList();
    }
    boolean site =
        inSite
            || (options.markup() != Markup.NONE && children.stream().anyMatch(Pages::hasHtmlName));
    for (Path child : children) {
      if (Files.isHidden(child)) {
        report.passedOver("hidden", child);
      } else if (Files.isDirectory(child) && !Files.isSymbolicLink(child)) {
        readFolder(child, site, report);
      } else if (!Files.isRegularFile(child)) {
        report.passedOver("a link to a folder, or no ordinary file", child);
      } else if (site && Pages.isAsset(child)) {
        report.passedOver("a script, a style or a drawing of the pages", child);
      } else if (isBinary(child)) {
        report.passedOver("binary", child);
      } else {
        report.include(readFile(child));
      }
    }
  }

  private boolean isBinary(Path file) throws IOException {
    try (OpenFile opened = inputs.open(file)) {
      return opened.signature().isBinary(options.encoding());
    }
  }

  private Report readFile(Path path) throws IOException {
    try (OpenFile file = inputs.open(path)) {
      String head = file.head(Pages.HEAD_LENGTH);
      Markup markup = Objects.requireNonNullElse(options.markup(), Pages.markup(path, head));
      Charset encoding = options.encoding();
      if (markup == Markup.HTML && encoding == null) {
        encoding = Pages.declaredEncoding(file.name(), head);
      }
      try (Lines lines = file.lines(encoding)) {
        if (markup == Markup.NONE) {
          readPlain(lines);
        } else {
          readPage(lines, markup);
        }
        return lines.report();
      }
    }
  }

  private void readPage(Lines lines, Markup markup) throws IOException {
    lines.allowLongLines();
    lines.report().trait(markup.name().toLowerCase(Locale.ROOT));
    StringBuilder page = new StringBuilder();
    Rows rows = new Rows(lines, options);
    for (Line line = rows.nextAsWritten(); line != null; line = rows.nextAsWritten()) {
      page.append(line.text()).append('\n');
    }
    String html = markup == Markup.MARKDOWN ? Markdown.toHtml(page.toString()) : page.toString();
    for (String block : VisibleText.of(html)) {
      sink.accept(block);
      if (block.codePoints().anyMatch(Character::isLetterOrDigit)) {
        lines.report().countRow();
      }
    }
  }

  private void readPlain(Lines lines) throws IOException {
    lines.cutLongLines();
    lines.report().trait("text");
    long counted = 0;
    Rows rows = new Rows(lines, options);
    for (Line line = rows.next(); line != null; line = rows.next()) {
      sink.accept(COLOUR_CODE.matcher(line.text()).replaceAll(""));
      if (line.number() > counted
          && line.text().codePoints().anyMatch(Character::isLetterOrDigit)) {
        counted = line.number();
        lines.report().countRow();
      }
    }
  }
}
