package dev.graffe.cli.prompt;

import dev.graffe.Highlight;
import dev.graffe.Match;
import dev.graffe.cli.output.Matches;
import dev.graffe.cli.output.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** The live prompt's state and its rendering: the typed text, the results and the selected one. */
final class SearchBox {
  private static final String HINT =
      "Type to search. Up and Down select, Enter picks, Ctrl-C leaves.";
  private static final AttributedStyle MATCHED = AttributedStyle.BOLD.underline();
  private static final AttributedStyle FAINT = AttributedStyle.DEFAULT.faint();

  private final Function<String, List<Match>> search;
  private String typed = "";
  private List<Match> results = List.of();
  private String notice = HINT;
  private int selected;

  SearchBox(Function<String, List<Match>> search) {
    this.search = search;
  }

  void type(String text) {
    ask(typed + text);
  }

  void eraseLetter() {
    ask(typed.isEmpty() ? "" : typed.substring(0, typed.offsetByCodePoints(typed.length(), -1)));
  }

  void eraseWord() {
    ask(typed.substring(0, typed.stripTrailing().lastIndexOf(' ') + 1));
  }

  void eraseAll() {
    ask("");
  }

  private void ask(String query) {
    typed = query;
    selected = 0;
    try {
      results = search.apply(query);
      notice = query.isBlank() ? HINT : "No results.";
    } catch (IllegalArgumentException e) {
      results = List.of();
      notice = String.valueOf(e.getMessage());
    }
  }

  /** Moves the selection down, or up if the step is negative, and wraps around. */
  void move(int step) {
    selected = results.isEmpty() ? 0 : Math.floorMod(selected + step, results.size());
  }

  Optional<LivePrompt.Choice> choice() {
    return results.isEmpty()
        ? Optional.empty()
        : Optional.of(new LivePrompt.Choice(typed, results.get(selected)));
  }

  /** Returns the query's end and the results around the selected one, cut to fit a screen. */
  List<AttributedString> lines(int columns, int rows) {
    List<AttributedString> lines = new ArrayList<>();
    AttributedString query = new AttributedString("> " + Printable.of(typed));
    int length = query.columnLength();
    lines.add(query.columnSubSequence(Math.max(0, length - columns), length));
    if (results.isEmpty()) {
      lines.add(new AttributedString("  " + Printable.of(notice), FAINT));
    }
    int room = Math.max(1, rows - 1);
    int first = Math.max(0, selected + 1 - room);
    for (int i = first; i < Math.min(results.size(), first + room); i++) {
      lines.add(line(results.get(i), i == selected));
    }
    return lines.stream().map(line -> line.columnSubSequence(0, columns)).toList();
  }

  private static AttributedString line(Match match, boolean isSelected) {
    AttributedStringBuilder line = new AttributedStringBuilder().append(isSelected ? "* " : "  ");
    boolean alias = Matches.isByAlias(match);
    line.append(alias ? Printable.of(match.text()) + " (" : "");
    int at = 0;
    for (Highlight range : match.highlights()) {
      line.append(Printable.of(match.name().substring(at, range.start())));
      line.styled(MATCHED, Printable.of(match.name().substring(range.start(), range.end())));
      at = range.end();
    }
    line.append(Printable.of(match.name().substring(at))).append(alias ? ")" : "");
    return line.styled(FAINT, Printable.of(Matches.tags(match.entry()))).toAttributedString();
  }
}
