package dev.graffe.cli.input.rows;

import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A cell separator, with the splitting of rows and the handling of quotes. */
public enum Separator {
  /** A tab. */
  TAB('\t'),
  /** A semicolon. */
  SEMICOLON(';'),
  /** A comma. */
  COMMA(','),
  /** The last space of the row. */
  SPACE(' '),
  /** Nothing: the row is one cell. */
  NONE('\n');

  /** The most columns in a row, and the most values in a cell. */
  public static final int MAX_PARTS = 1000;

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  /** Names it in the summary of a text file. */
  public void report(LineSource lines) {
    if (this != NONE && lines instanceof Lines) {
      lines.report().trait(name().toLowerCase(Locale.ROOT) + "-separated");
    }
  }

  public boolean occursIn(String row) {
    return row.indexOf(sign) >= 0;
  }

  /**
   * Splits a row into trimmed cells, without the empty ones at its end. A cell that is wholly in
   * quotes loses them; any other quote is text, as in {@code 12" vinyl}.
   */
  public List<String> split(String row) {
    return split(row, MAX_PARTS);
  }

  /** Splits a row, and stops at the first filled cell past a limit. */
  public List<String> split(String row, int limit) {
    if (this == SPACE) {
      return splitAtLastSpace(trim(row));
    }
    List<String> cells = new ArrayList<>(2);
    for (int start = 0; start <= row.length(); ) {
      int open = afterSpaces(row, start);
      int end;
      if (isQuoted(row, open)) {
        int close = closingQuote(row, open);
        end = cellEnd(row, close);
        cells.add(trim(row.substring(open + 1, close).replace("\"\"", "\"")));
      } else {
        end = cellEnd(row, start);
        cells.add(trim(row.substring(start, end)));
      }
      if (cells.size() > limit) {
        // The first filled cell past the limit is enough to refuse the row.
        if (!cells.get(limit).isEmpty()) {
          break;
        }
        cells.remove(limit);
      }
      start = end + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Tells whether a quote stands here whose closing quote ends the cell. */
  public boolean isQuoted(String row, int open) {
    int close = row.startsWith("\"", open) ? closingQuote(row, open) : -1;
    return close >= 0 && trim(row.substring(close + 1, cellEnd(row, close))).isEmpty();
  }

  /** Returns where a cell opens with a quote that the row does not close, or else -1. */
  public int unclosedQuote(String row) {
    for (int start = 0; start < row.length(); ) {
      int open = afterSpaces(row, start);
      if (row.startsWith("\"", open) && closingQuote(row, open) < 0) {
        return open;
      }
      start = cellEnd(row, isQuoted(row, open) ? closingQuote(row, open) : start) + 1;
    }
    return -1;
  }

  private static int afterSpaces(String row, int start) {
    int at = start;
    while (at < row.length() && row.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  private static List<String> splitAtLastSpace(String row) {
    List<String> whole = NONE.split(row);
    int space = row.lastIndexOf(' ');
    if (space < 0 || whole.isEmpty() || !whole.get(0).equals(row)) {
      return whole;
    }
    return List.of(
        String.join("", NONE.split(row.substring(0, space))),
        String.join("", NONE.split(row.substring(space + 1))));
  }

  private int cellEnd(String row, int from) {
    int end = row.indexOf(sign, from);
    return end < 0 ? row.length() : end;
  }

  private static int closingQuote(String row, int open) {
    int quote = row.indexOf('"', open + 1);
    while (quote >= 0 && row.startsWith("\"", quote + 1)) {
      quote = row.indexOf('"', quote + 2);
    }
    return quote;
  }

  /** Removes outer white space, no-break spaces and the end-of-file mark of DOS included. */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1a || c == 0x200b;
  }
}
