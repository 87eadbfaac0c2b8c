package dev.graffe.cli.prompt;

import dev.graffe.cli.output.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.utils.AttributedString;

/** The live prompt's state and its rendering: the typed text, the results and the selected one. */
final class SearchBox<T> {
  private static final String HINT =
      "Type to search. Up and Down select, Enter picks, Ctrl-C leaves.";

  private final Function<String, Listing<T>> search;
  private String typed = "";
  private Listing<T> listing = Listing.empty();
  private String notice = HINT;
  private int selected;

  /** Starts with the answer to the empty query, which a search with a filter has results for. */
  SearchBox(Function<String, Listing<T>> search) {
    this.search = search;
    ask("");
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
      listing = search.apply(query);
      notice = query.isBlank() ? HINT : "No results.";
    } catch (IllegalArgumentException e) {
      listing = Listing.empty();
      notice = String.valueOf(e.getMessage());
    }
  }

  /** Moves the selection down, or up if the step is negative, and wraps around. */
  void move(int step) {
    List<T> results = listing.results();
    selected = results.isEmpty() ? 0 : Math.floorMod(selected + step, results.size());
  }

  Optional<LivePrompt.Choice<T>> choice() {
    List<T> results = listing.results();
    return results.isEmpty()
        ? Optional.empty()
        : Optional.of(new LivePrompt.Choice<>(typed, results.get(selected)));
  }

  /** Returns the query's end and the results around the selected one, cut to fit a screen. */
  List<AttributedString> lines(int columns, int rows) {
    List<T> results = listing.results();
    List<AttributedString> lines = new ArrayList<>();
    AttributedString query = new AttributedString("> " + Printable.of(typed));
    int length = query.columnLength();
    lines.add(query.columnSubSequence(Math.max(0, length - columns), length));
    if (results.isEmpty()) {
      lines.add(faint(notice));
    }
    int room = Math.max(1, rows - 1);
    int first = Math.max(0, selected + 1 - room);
    for (int i = first; i < Math.min(results.size(), first + room); i++) {
      AttributedString mark = new AttributedString(i == selected ? "* " : "  ");
      lines.add(
          AttributedString.join(
              AttributedString.EMPTY, mark, listing.line().apply(results.get(i))));
    }
    if (!results.isEmpty()) {
      int left = Math.max(0, rows - lines.size());
      listing.footer().stream().limit(left).map(SearchBox::faint).forEach(lines::add);
    }
    return lines.stream().map(line -> line.columnSubSequence(0, columns)).toList();
  }

  private static AttributedString faint(String text) {
    return new AttributedString("  " + Printable.of(text), Listing.FAINT);
  }
}
