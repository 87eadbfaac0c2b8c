package dev.graffe.cli.input.typos;

import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ListLayout;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The layout of a file of {@link Spellings}. Sentences hold commas, so tabs separate its cells
 * unless an option or a header shows another sign.
 */
final class SpellingColumns {
  private static final Pattern TYPED_HEADING = Pattern.compile("(?i)typed|query|typo");
  private static final Pattern ACCEPTED_HEADING =
      Pattern.compile("(?i)(intended|accepted|correction)s?");

  private final List<Separator> signs;
  private final Report report;
  private Separator separator;
  private int typed;

  SpellingColumns(ReadOptions options, Report report) {
    Separator named = options.separator();
    signs =
        named != null
            ? List.of(named)
            : List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA);
    separator = signs.get(0);
    this.report = report;
  }

  /** Returns the rows below any header and its titles. */
  List<Line> belowHeader(List<Line> sample) {
    for (int i = 0; i < sample.size() && i <= ListLayout.MAX_TITLE_ROWS; i++) {
      for (Separator sign : signs) {
        List<String> cells = sign.split(sample.get(i).text());
        int column = indexOf(TYPED_HEADING, cells);
        if (column >= 0 && indexOf(ACCEPTED_HEADING, cells) >= 0) {
          separator = sign;
          typed = column;
          sample
              .subList(0, i + 1)
              .forEach(line -> report.note("passed over as title or header", line));
          return sample.subList(i + 1, sample.size());
        }
      }
    }
    return sample;
  }

  /** Returns a row's cells, with plain spaces for no-break ones, and the typed text first. */
  List<String> typedFirst(Line line) {
    List<String> cells = new ArrayList<>(separator.split(line.text().replace('\u00a0', ' ')));
    if (!cells.isEmpty()) {
      cells.add(0, typed < cells.size() ? cells.remove(typed) : "");
    }
    return cells;
  }

  private static int indexOf(Pattern heading, List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> heading.matcher(cells.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }
}
