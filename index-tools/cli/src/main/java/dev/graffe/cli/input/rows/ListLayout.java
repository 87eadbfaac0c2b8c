package dev.graffe.cli.input.rows;

import dev.graffe.cli.input.lines.Line;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the separator and the header of a word list from its first rows. */
public final class ListLayout {
  /** The most rows that may stand above a header. */
  public static final int MAX_TITLE_ROWS = 5;

  private static final Pattern TEXT_HEADING =
      Pattern.compile(
          "(?iu)#? ?(word|term|text|name|entry|token|phrase|query|lemma|wort|mot|palabra)s?");

  /** Matches the usual names of a column of counts. */
  public static final Pattern COUNT_HEADING =
      Pattern.compile(
          "(?iu)(\\p{L}+[ _-]?)?(count|freq|frequency|weight|score|occurrence|population"
              + "|popularity|anzahl|häufigkeit|fréquence|frecuencia)s?");

  private static final Pattern SPACE_THEN_NUMBER = Pattern.compile("[^,] \\d+,[\\d,.]+$");
  private static final Pattern COMMENT = Pattern.compile("# +\\p{L}[^\t]*\t*");
  private static final Pattern COUNT_FIRST = Pattern.compile("\\s*\\d+[ ,;].*");

  private ListLayout() {}

  /** Returns the separator of at least half of the rows, or else {@link Separator#NONE}. */
  public static Separator separator(List<Line> sample) {
    if (most(sample, row -> Separator.TAB.split(row).size() > 1 && isTabbed(row))) {
      return Separator.TAB;
    } else if (most(sample, row -> fits(Separator.SEMICOLON, row))) {
      return Separator.SEMICOLON;
    } else if (most(
        sample, row -> fits(Separator.COMMA, row) && !SPACE_THEN_NUMBER.matcher(row).find())) {
      return Separator.COMMA;
    }
    return most(sample, row -> fits(Separator.SPACE, row)) ? Separator.SPACE : Separator.NONE;
  }

  /** Tells whether a row has a tab that is more than an indent. */
  public static boolean isTabbed(String row) {
    return Separator.TAB.occursIn(row.stripLeading()) || hasCount(Separator.TAB.split(row));
  }

  /** Tells whether the rows look like the output of {@code uniq -c}. */
  public static boolean countsComeFirst(List<Line> sample) {
    return sample.size() > 1
        && sample.stream().skip(1).allMatch(line -> COUNT_FIRST.matcher(line.text()).matches());
  }

  /**
   * Returns how many rows are a header and the titles above it, or else opening comments. A header
   * is known by its words, so that a first row with a bad count is never taken for one.
   */
  public static int headerRows(List<Line> sample, Separator separator) {
    for (int i = 0; i < Math.min(sample.size(), MAX_TITLE_ROWS + 1); i++) {
      List<String> cells = separator.split(sample.get(i).text());
      if (isHeader(cells, separator)) {
        return i + 1;
      }
      // Where spaces separate, a title such as "Words of 2024" looks like a row with a count.
      if (hasCount(cells) && (separator != Separator.SPACE || !cells.get(0).contains(" "))) {
        break;
      }
    }
    return commentRows(sample);
  }

  /** Returns how many rows at the start are comments. */
  public static int commentRows(List<Line> sample) {
    return (int) sample.stream().takeWhile(line -> COMMENT.matcher(line.text()).matches()).count();
  }

  /** Tells whether a row has a number, or an empty last cell, after this separator. */
  static boolean fits(Separator separator, String row) {
    if (!separator.occursIn(row)) {
      return false;
    }
    List<String> cells = separator.split(row);
    return hasCount(cells)
        || isHeader(cells, separator)
        || (separator != Separator.SPACE
            && cells.size() <= 1
            && !cells.equals(Separator.NONE.split(row)));
  }

  /** Tells whether the second cell is a number. */
  public static boolean hasCount(List<String> cells) {
    return cells.size() > 1 && WeightParser.isNumeric(cells.get(1));
  }

  private static boolean isHeader(List<String> cells, Separator separator) {
    return cells.size() > 1
        && COUNT_HEADING.matcher(cells.get(1)).matches()
        && (separator != Separator.SPACE || TEXT_HEADING.matcher(cells.get(0)).matches());
  }

  /** Tells whether at least half of the rows, and at least one, pass a test. */
  public static boolean most(List<Line> sample, Predicate<String> test) {
    long count = sample.stream().map(Line::text).filter(test).count();
    return count > 0 && 2 * count >= sample.size();
  }
}
