package dev.graffe.cli.input.rows;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams the non-blank lines of a table. A bad row ends the read, or is skipped if the options say
 * so.
 */
public final class Rows {
  private static final int OPENING_ROWS = 100;
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CHARACTERS = 1 << 18;

  /** Learns a table's layout from its first rows. */
  @FunctionalInterface
  public interface Layout {
    /** Returns those of the rows that are below any header. */
    List<Line> learn(List<Line> sample) throws IOException;
  }

  /** Takes the rows of a table. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one row, or refuses it as bad with an {@link IllegalArgumentException}. */
    void accept(Line row) throws IOException;
  }

  /** Gives the rows of a file, then null. */
  @FunctionalInterface
  public interface Source {
    @Nullable Line next() throws IOException;
  }

  private final LineSource lines;
  private final Source source;
  private final ReadOptions options;
  private final Report report;

  public Rows(LineSource lines, ReadOptions options) {
    this(lines, options, lines::next);
  }

  public Rows(LineSource lines, ReadOptions options, Source source) {
    this.lines = lines;
    this.source = source;
    this.options = options;
    report = lines.report();
  }

  /** Returns the first rows, which show a file's layout, and leaves them to be read. */
  public List<Line> opening() throws IOException {
    List<Line> rows = new ArrayList<>();
    List<Line> taken = new ArrayList<>();
    long characters = 0;
    while (taken.size() < SAMPLE_ROWS
        && (rows.size() <= ListLayout.MAX_TITLE_ROWS
            || (rows.size() < OPENING_ROWS && characters < SAMPLE_CHARACTERS))) {
      // Until a row is found nothing is kept; from then on, a quoted cell may need every line.
      Line line = taken.isEmpty() ? next() : lines.nextIfSound();
      if (line == null) {
        break;
      }
      taken.add(line);
      characters += line.text().length();
      if (!Separator.trim(line.text()).matches("[,;]*|\"\"")) {
        rows.add(line);
      }
    }
    lines.unread(taken);
    return rows;
  }

  /** Lets the layout see the first rows, then gives the sink every row below the header. */
  public void read(Layout layout, Sink sink) throws IOException {
    for (Line line : layout.learn(sample())) {
      take(line, sink);
    }
    for (Line line = next(); line != null; line = next()) {
      take(line, sink);
    }
  }

  private List<Line> sample() throws IOException {
    List<Line> sample = new ArrayList<>();
    int characters = 0;
    while (sample.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS) {
      Line line = next();
      if (line == null) {
        break;
      }
      sample.add(line);
      characters += line.text().length();
    }
    return sample;
  }

  /** Returns the next line that holds something, or null at the end. */
  public @Nullable Line next() throws IOException {
    for (Line line = nextAsWritten(); line != null; line = nextAsWritten()) {
      if (line.number() == 1 && line.text().matches("sep=.")) {
        report.note("passed over as title or header", line);
      } else if (isFence(line.text())) {
        report.note("passed over as a Markdown fence", line);
      } else if (!Separator.trim(line.text()).isEmpty()) {
        return line;
      }
    }
    return null;
  }

  /** Tells whether a line opens or closes a block of code in Markdown. */
  public static boolean isFence(String line) {
    return line.startsWith("```") && line.matches("```\\w*");
  }

  /** Returns the next line that the options do not skip, whatever it holds, or null at the end. */
  public @Nullable Line nextAsWritten() throws IOException {
    while (true) {
      try {
        Line line = source.next();
        if (line == null || line.number() > options.skipLines()) {
          return line;
        }
        report.note("passed over by --skip-lines", line);
      } catch (BadRowException e) {
        refuse(e);
      }
    }
  }

  private void take(Line line, Sink sink) throws IOException {
    try {
      sink.accept(line);
    } catch (IllegalArgumentException e) {
      refuse(new BadRowException(lines.name(), line.number(), String.valueOf(e.getMessage())));
    }
  }

  private void refuse(BadRowException fault) throws BadRowException {
    if (!options.skipBadRows()) {
      throw fault;
    }
    report.skipped(fault);
  }
}
