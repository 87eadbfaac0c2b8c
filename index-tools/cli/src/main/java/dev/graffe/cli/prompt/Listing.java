package dev.graffe.cli.prompt;

import dev.graffe.Highlight;
import dev.graffe.Match;
import dev.graffe.SearchResult;
import dev.graffe.cli.output.Matches;
import dev.graffe.cli.output.Printable;
import dev.graffe.cli.output.SearchPage;
import java.util.List;
import java.util.function.Function;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/**
 * What the prompt shows for one query.
 *
 * @param results the results, best first
 * @param line draws one of them, with its matches marked
 * @param footer the lines below them
 */
record Listing<T>(List<T> results, Function<T, AttributedString> line, List<String> footer) {
  static final AttributedStyle FAINT = AttributedStyle.DEFAULT.faint();
  private static final AttributedStyle MATCHED = AttributedStyle.BOLD.underline();
  private static final int EXCERPT_LENGTH = 48;

  static <T> Listing<T> empty() {
    return new Listing<>(List.of(), result -> AttributedString.EMPTY, List.of());
  }

  static Listing<Match> of(List<Match> completions) {
    return new Listing<>(completions, match -> withTags(name(match), match), List.of());
  }

  static Listing<SearchResult> of(SearchPage page) {
    return new Listing<>(page.found().results(), result -> line(page, result), page.summary());
  }

  private static AttributedString line(SearchPage page, SearchResult result) {
    Match match = SearchPage.asMatch(result);
    AttributedStringBuilder line = name(match);
    line.styled(FAINT, Printable.of(SearchPage.missing(result)));
    page.excerpts(result, EXCERPT_LENGTH)
        .values()
        .forEach(excerpt -> mark(line.append("  "), excerpt.text(), excerpt.highlights()));
    return withTags(line, match);
  }

  private static AttributedStringBuilder name(Match match) {
    AttributedStringBuilder line = new AttributedStringBuilder();
    boolean alias = Matches.isByAlias(match);
    line.append(alias ? Printable.of(match.text()) + " (" : "");
    mark(line, match.name(), match.highlights());
    return line.append(alias ? ")" : "");
  }

  private static void mark(AttributedStringBuilder line, String text, List<Highlight> ranges) {
    int at = 0;
    for (Highlight range : ranges) {
      line.append(Printable.of(text.substring(at, range.start())));
      line.styled(MATCHED, Printable.of(text.substring(range.start(), range.end())));
      at = range.end();
    }
    line.append(Printable.of(text.substring(at)));
  }

  private static AttributedString withTags(AttributedStringBuilder line, Match match) {
    return line.styled(FAINT, Printable.of(Matches.tags(match.entry()))).toAttributedString();
  }
}
