package dev.graffe.cli.input.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.OpenFile;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the requests of one file: the server's JSON Lines, or one query a line. */
final class LogFile {
  private static final int HEAD = 1 << 16;
  private static final int MOST_WARNINGS = 10;
  private static final Pattern JSON_START = Pattern.compile("\\[?\\s*\\{\\s*(\".*)?|\\[");
  private static final Pattern QUERY_KEY = Pattern.compile("\"query\"\\s*:");
  private static final Pattern RECORD_START = Pattern.compile("(?=\\{\"time\":)");
  private static final Pattern HEADING =
      Pattern.compile("(?i)#? ?(quer(y|ies)|searches|search[ _-](terms?|quer(y|ies)))");

  private final Lines lines;
  private final Report report;
  private final Consumer<Request> sink;
  private final RequestParser parser = new RequestParser();
  private final List<BadRowException> firstFaults = new ArrayList<>();
  private long faults;

  private LogFile(Lines lines, Consumer<Request> sink) {
    this.lines = lines;
    this.report = lines.report();
    this.sink = sink;
  }

  /**
   * Gives each request to the sink, and returns the lines of a summary. A bad line is skipped with
   * a warning.
   *
   * @throws IOException if the file is no log at all
   */
  static List<String> read(
      Inputs inputs, Path path, @Nullable Charset encoding, Consumer<Request> sink)
      throws IOException {
    try (OpenFile file = inputs.open(path)) {
      boolean json = isJson(file.head(HEAD));
      // Left to guess, the reader would take a line torn within a letter for Windows-1252.
      boolean utf8 = json && encoding == null && file.signature().unmarkedUtf16() == null;
      try (Lines lines = file.lines(utf8 ? UTF_8 : encoding)) {
        return new LogFile(lines, sink).read(json);
      }
    }
  }

  /** The first line alone does not settle it, since rotation may have torn that one. */
  private static boolean isJson(String head) {
    List<String> rows =
        head.replaceAll("[^\\p{Graph}\\s]", "")
            .lines()
            .map(String::strip)
            .filter(row -> !row.isEmpty())
            .toList();
    long records = rows.stream().filter(row -> QUERY_KEY.matcher(row).find()).count();
    return !rows.isEmpty()
        && (JSON_START.matcher(rows.get(0)).matches() || 2 * records >= rows.size());
  }

  private List<String> read(boolean json) throws IOException {
    report.trait(json ? "JSON Lines" : "one query a line");
    for (Line line = next(); line != null; line = next()) {
      if (Rows.isFence(line.text())) {
        report.note("passed over as a Markdown fence", line);
      } else if (!json) {
        takeQuery(line);
      } else if (!Separator.trim(line.text()).isEmpty()) {
        takeRecord(line);
      }
    }
    if (faults > report.rows()) {
      throw new IOException(
          firstFaults.get(0).getMessage()
              + " (most lines are bad; a log has one JSON object, or one query, on each line)");
    }
    List<String> summary = new ArrayList<>();
    firstFaults.forEach(fault -> summary.add("warning: skipped " + fault.getMessage()));
    summary.addAll(report.lines());
    return summary;
  }

  private @Nullable Line next() throws IOException {
    while (true) {
      try {
        return lines.next();
      } catch (BadRowException e) {
        skip(e);
      }
    }
  }

  private void takeQuery(Line line) {
    List<String> cells = Separator.TAB.split(line.text());
    if (cells.isEmpty() || cells.get(0).isEmpty()) {
      return;
    }
    if (line.number() == 1 && HEADING.matcher(cells.get(0)).matches()) {
      report.note("passed over as title or header", line);
      return;
    }
    if (cells.size() > 1) {
      report.note("read only up to the first tab", line);
    }
    take(Request.of(cells.get(0)));
  }

  private void takeRecord(Line line) {
    try {
      take(parser.parse(line.text()));
    } catch (IllegalArgumentException e) {
      skip(new BadRowException(lines.name(), line.number(), String.valueOf(e.getMessage())));
      salvage(line.text());
    }
  }

  /** A writer that starts again after a crash may put its first record on the torn line. */
  private void salvage(String line) {
    for (String piece : RECORD_START.split(line, -1)) {
      try {
        take(parser.parse(piece));
      } catch (IllegalArgumentException expected) {
        // This is the torn part, which has been reported.
      }
    }
  }

  private void take(Request request) {
    report.countRow();
    sink.accept(request);
  }

  private void skip(BadRowException fault) {
    report.skipped(fault);
    if (++faults <= MOST_WARNINGS) {
      firstFaults.add(fault);
    }
  }
}
