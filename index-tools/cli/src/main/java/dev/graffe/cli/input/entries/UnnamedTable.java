package dev.graffe.cli.input.entries;

import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.rows.ListLayout;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.WeightParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a table whose columns no option names from a list whose entries hold commas. Rows of equal
 * width are not enough: "Paris, Texas" and "Smith, John" have that too.
 */
final class UnnamedTable {
  private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\.[ct]sv(\\.gz)?$");
  private static final Pattern TEXT_HEADING =
      Pattern.compile(
          "(?i)\"?((?:text|word|term|name|title|entry|phrase|query|keyword)s?|entries)\"?[,;]*");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?iu)(\\p{L}+[_-]|(product|item|first|last|full) )?(id|sku|code|text|word|term|name|title|label|description|category"
              + "|brand|price|city|country|url|date|email|type|count|weight)");

  private final List<Line> opening;
  private final ReadOptions reading;
  private final boolean savedAsTable;

  UnnamedTable(Path file, LineSource lines, List<Line> opening, ReadOptions reading) {
    this.opening = opening;
    this.reading = reading;
    savedAsTable = !(lines instanceof Lines) || TABLE_NAME.matcher(file.toString()).find();
  }

  /** Returns the heading of a spreadsheet's file that has one column, if it is a usual one. */
  Optional<String> onlyColumn() {
    List<Line> candidates = Header.candidates(opening);
    for (int i = 0; i < candidates.size() && savedAsTable && reading.skipLines() == 0; i++) {
      Line line = candidates.get(i);
      // Further down, only an empty row above it tells a heading from a word of a list.
      boolean apart =
          i <= ListLayout.commentRows(opening)
              || line.number() > candidates.get(i - 1).number() + 1;
      Matcher heading = TEXT_HEADING.matcher(Separator.trim(line.text()));
      if (apart
          && heading.matches()
          && isOneColumn(heading.group(1), opening.subList(i + 1, opening.size()))) {
        return Optional.of(heading.group(1));
      }
    }
    return Optional.empty();
  }

  /** Above rows with counts, such a word is the title of a list. */
  private boolean isOneColumn(String heading, List<Line> rows) {
    boolean spacedCounts =
        !heading.equals("text")
            && reading.separator() != Separator.TAB
            && ListLayout.separator(rows) == Separator.SPACE;
    return !spacedCounts
        && rows.stream()
            .noneMatch(
                line ->
                    Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                        .anyMatch(sign -> ListLayout.hasCount(sign.split(line.text()))));
  }

  /** Returns the first row of a table of several columns, if the file is one. */
  Optional<Header> header() {
    for (Separator sign : Header.separators(reading)) {
      List<Line> candidates = Header.candidates(opening);
      for (int i = 0; i < candidates.size() && sign != Separator.SPACE; i++) {
        Line line = candidates.get(i);
        Header header = new Header(line, sign, sign.split(line.text()));
        if (header.names().size() > 1 && !startsCounts(header.names()) && isTable(header, i)) {
          return Optional.of(header);
        }
      }
    }
    return Optional.empty();
  }

  private boolean isTable(Header header, int titles) {
    Separator sign = header.separator();
    int width = header.names().size();
    List<Line> rows = opening.subList(titles + 1, opening.size());
    long headings = header.names().stream().filter(HEADING.asMatchPredicate()).count();
    boolean titled =
        opening.subList(0, titles).stream().allMatch(line -> sign.split(line.text()).size() <= 1);
    if (isCounted(sign, Separator.TAB, Separator.SEMICOLON)
        || !(titled || headings > 1)
        || !ListLayout.most(rows, row -> fills(sign, row, width))) {
      return false;
    }
    // Prose has a space after its commas, and programs write none.
    boolean tight = isTight(sign, header.line().text());
    String first = header.line().text();
    boolean unlikeAName = width > 2 || first.equals(first.toLowerCase(Locale.ROOT));
    if (headings > 1 || (headings == 1 && tight && titles == 0 && unlikeAName)) {
      return true;
    }
    boolean even =
        tight
            && rows.size() > titles
            && rows.stream().allMatch(line -> sign.split(line.text()).size() <= width)
            && 10 * rows.stream().filter(line -> isTight(sign, line.text())).count()
                >= 9L * rows.size();
    return even
        && (sign == Separator.TAB
            || ((savedAsTable
                    || (hasNumbers(sign, rows, width)
                        && header.names().stream().noneMatch(WeightParser::isNumeric)))
                && !isCounted(Separator.SPACE)));
  }

  /** Tells whether most rows are an entry and a count, with one of some signs between them. */
  private boolean isCounted(Separator... signs) {
    return Stream.of(signs)
        .anyMatch(sign -> ListLayout.most(opening, row -> isEntryAndCount(sign.split(row))));
  }

  /** Tells whether one of three or more columns is all numbers. */
  private static boolean hasNumbers(Separator sign, List<Line> rows, int width) {
    List<List<String>> cells = rows.stream().map(line -> sign.split(line.text())).toList();
    return width > 2
        && cells.stream().allMatch(row -> row.size() == width)
        && IntStream.range(0, width)
            .anyMatch(i -> cells.stream().allMatch(row -> WeightParser.isNumeric(row.get(i))));
  }

  private static boolean startsCounts(List<String> cells) {
    return isEntryAndCount(cells)
        || (cells.size() == 2 && ListLayout.COUNT_HEADING.matcher(cells.get(1)).matches());
  }

  private static boolean isEntryAndCount(List<String> cells) {
    return cells.size() == 2 && ListLayout.hasCount(cells);
  }

  private static boolean fills(Separator sign, String row, int width) {
    return sign.occursIn(row) && sign.split(row).size() <= width;
  }

  private static boolean isTight(Separator sign, String row) {
    return sign.occursIn(row)
        && (sign == Separator.TAB
            || sign.split(row).size() == sign.split(row.replaceAll("[,;] ", " ")).size());
  }
}
