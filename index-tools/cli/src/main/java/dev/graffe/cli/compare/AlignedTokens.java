package dev.graffe.cli.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.output.Printable;
import dev.graffe.distance.Alignment;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An alignment with the tokens that it aligns.
 *
 * @param alignment the columns
 * @param a all tokens of the first sequence
 * @param b all tokens of the second
 * @param separator what stands between two columns
 */
record AlignedTokens(Alignment alignment, List<String> a, List<String> b, String separator)
    implements Answer {
  private static final int LINE_WIDTH = 80;
  private static final Pattern WORD = Pattern.compile("(?U)\\S+");

  /** Cuts a text at white space. */
  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Cuts a text into code points. */
  static List<String> letters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  /** Returns the score without needless decimals. */
  String score() {
    return BigDecimal.valueOf(alignment.score()).stripTrailingZeros().toPlainString();
  }

  /** Returns the two sequences over the operations, in blocks that fit a terminal. */
  @Override
  public List<String> lines() {
    List<List<String>> rows = List.of(rowOfA(), rowOfB(), letters(alignment.operations()));
    int[] widths = new int[alignment.operations().length()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Printable.width(row.get(i)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (int start = 0, end = 0; start < widths.length; start = end) {
      for (int used = 0;
          end < widths.length && (end == start || used + widths[end] <= LINE_WIDTH);
          end++) {
        used += widths[end] + separator.length();
      }
      if (start > 0) {
        lines.add("");
      }
      for (List<String> row : rows) {
        StringBuilder line = new StringBuilder();
        for (int i = start; i < end; i++) {
          line.append(row.get(i)).append(" ".repeat(widths[i] - Printable.width(row.get(i))));
          line.append(separator);
        }
        lines.add(line.toString().replaceFirst(" +$", ""));
      }
    }
    return lines;
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeStringField("a", String.join(separator, rowOfA()));
    json.writeStringField("b", String.join(separator, rowOfB()));
    json.writeStringField("operations", alignment.operations());
  }

  private List<String> rowOfA() {
    return row(a.listIterator(alignment.aStart()), 'I');
  }

  private List<String> rowOfB() {
    return row(b.listIterator(alignment.bStart()), 'D');
  }

  private List<String> row(Iterator<String> tokens, char gap) {
    return alignment.operations().chars().mapToObj(c -> c == gap ? "-" : tokens.next()).toList();
  }
}
