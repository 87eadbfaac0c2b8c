package dev.graffe.cli.input.searches;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which column, from 0, holds the query, and which hold wanted entries.
 *
 * @param ignored the columns whose headings name neither, such as a note or a grade
 */
record SearchColumns(int query, List<Integer> ignored) {
  static final SearchColumns USUAL = new SearchColumns(0, List.of());

  private static final Pattern QUERY_HEADING =
      Pattern.compile("(?i)#? ?(queries|typed|(query|search(es)?)([ _-]?(term|query|text)s?)?)");
  private static final Pattern WANTED_HEADING =
      Pattern.compile(
          "(?i)(?!query|search)(wanted|relevant|expected|intended"
              + "|(.+[ _-])?(u?id|sku|name|text|pattern|regex)s?)[ _-]?\\d*");

  /** Returns the columns that a row names, if it is a header. */
  static Optional<SearchColumns> namedBy(List<String> cells) {
    List<Integer> queries = find(QUERY_HEADING, cells);
    List<Integer> wanted = find(WANTED_HEADING, cells);
    if (queries.isEmpty() || wanted.isEmpty()) {
      return Optional.empty();
    }
    int query = queries.get(0);
    // A column without a heading continues the one before it.
    List<Integer> ignored =
        IntStream.range(0, cells.size())
            .filter(i -> i != query && !wanted.contains(i))
            .filter(i -> !cells.get(i).isEmpty() || i < wanted.get(0))
            .boxed()
            .toList();
    return Optional.of(new SearchColumns(query, ignored));
  }

  private static List<Integer> find(Pattern heading, List<String> cells) {
    return IntStream.range(0, cells.size())
        .boxed()
        .filter(i -> heading.matcher(cells.get(i)).matches())
        .toList();
  }

  /** Returns a row's search, unless it lacks the query or any wanted entry. */
  Optional<JudgedSearch> read(List<String> cells) {
    List<String> wanted =
        IntStream.range(0, cells.size())
            .filter(i -> i != query && !ignored.contains(i) && !cells.get(i).isEmpty())
            .mapToObj(cells::get)
            .distinct()
            .toList();
    return query < cells.size() && !cells.get(query).isEmpty() && !wanted.isEmpty()
        ? Optional.of(new JudgedSearch(cells.get(query), wanted))
        : Optional.empty();
  }
}
