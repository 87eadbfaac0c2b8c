package dev.graffe.cli.input.entries;

import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.rows.ListLayout;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.WeightParser;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A table's header row: the column names, and the separator detected in it. */
record Header(Line line, Separator separator, List<String> names) {
  private static final List<Separator> SEPARATORS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA);

  /** Returns the opening rows that are high enough to be a header. */
  static List<Line> candidates(List<Line> opening) {
    return opening.subList(0, Math.min(opening.size(), ListLayout.MAX_TITLE_ROWS + 1));
  }

  /** Returns the signs that may separate the cells of a table. */
  static List<Separator> separators(ReadOptions reading) {
    return reading.separator() == null ? SEPARATORS : List.of(reading.separator());
  }

  /** Returns the first opening row that has the most wanted names, then the most cells. */
  static Optional<Header> find(List<Line> opening, EntryOptions entries, ReadOptions reading) {
    List<String> named = entries.named();
    Header best = null;
    long most = -1;
    for (Line line : candidates(opening)) {
      for (Separator sign : separators(reading)) {
        List<String> names = sign.split(line.text());
        if (line.equals(opening.get(0)) && ExportedTable.isHeader(names)) {
          return Optional.of(new Header(line, sign, sign.split(line.text(), Integer.MAX_VALUE)));
        }
        long found =
            Stream.concat(
                    named.stream(),
                    Stream.of(
                        entries.textColumn(names),
                        entries.weightColumn(names),
                        entries.idColumn(names)))
                .filter(name -> Columns.find(names, name) != null)
                .count();
        if (best == null
            || found > most
            || (found == most
                && names.size() > best.names.size()
                && (found == 0 || line.equals(best.line)))) {
          best = new Header(line, sign.occursIn(line.text()) ? sign : Separator.NONE, names);
          most = found;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Tells whether this names the text or id column of an index's build. Under a name and a count
   * that the build did not have stands a list.
   */
  boolean isRemembered(RememberedColumns remembered) {
    if (names.stream().anyMatch(WeightParser::isNumeric)
        || !(remembered.has(Kind.TEXT, names) || remembered.has(Kind.ID, names))) {
      return false;
    }
    return names.size() != 2
        || !ListLayout.COUNT_HEADING.matcher(names.get(1)).matches()
        || remembered.has(Kind.WEIGHT, names)
        || remembered.has(Kind.HEADER, names.subList(1, 2));
  }

  /** Tells whether this names a text column and more than a list could hold. */
  boolean isBeyondAList() {
    return Columns.find(names, "text") != null
        && names.size() > 1
        && names.stream().noneMatch(WeightParser::isNumeric)
        && (names.size() > 2 || !ListLayout.COUNT_HEADING.matcher(names.get(1)).matches());
  }
}
