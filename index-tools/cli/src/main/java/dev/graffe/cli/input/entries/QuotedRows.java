package dev.graffe.cli.input.entries;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.rows.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins the lines of a row whose quoted cells contain line breaks. An unclosed quote never swallows
 * later rows: in TSV it is taken as text, and in CSV only its own line is refused.
 */
final class QuotedRows {
  private final LineSource lines;
  private final Separator separator;
  private final long headerLine;

  QuotedRows(LineSource lines, Header header) {
    this.lines = lines;
    separator = header.separator();
    headerLine = header.line().number();
  }

  /** Returns the next row under the number of its first line, or null at the end. */
  @Nullable Line next() throws IOException {
    Line first = lines.next();
    int open = first == null ? -1 : separator.unclosedQuote(first.text());
    if (first == null || open < 0 || first.number() <= headerLine) {
      return first;
    }
    boolean tabbed = separator == Separator.TAB;
    Line row = tabbed && first.text().indexOf('\t', open) >= 0 ? null : join(first);
    if (row != null) {
      lines.report().note("with a cell of several lines", first);
      return row;
    } else if (tabbed) {
      lines.report().note("with an unclosed quote, taken as text", first);
      return first;
    }
    throw new BadRowException(
        lines.name(),
        first.number(),
        "a quote is not closed within the row's limit of " + Lines.MAX_LINE_LENGTH + " characters");
  }

  private @Nullable Line join(Line first) throws IOException {
    StringBuilder row = new StringBuilder(first.text());
    List<Line> taken = new ArrayList<>();
    for (Line line = lines.nextIfSound(); line != null; line = lines.nextIfSound()) {
      taken.add(line);
      String reopened = '"' + line.text();
      if (row.append('\n').append(line.text()).length() > Lines.MAX_LINE_LENGTH) {
        break;
      } else if (separator.unclosedQuote(reopened) != 0 && !separator.isQuoted(reopened, 0)) {
        break;
      } else if (separator.unclosedQuote(reopened) < 0) {
        return new Line(first.number(), row.toString());
      }
    }
    lines.unread(taken);
    return null;
  }
}
