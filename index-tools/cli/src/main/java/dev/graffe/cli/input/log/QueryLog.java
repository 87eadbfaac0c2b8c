package dev.graffe.cli.input.log;

import dev.graffe.cli.input.lines.Inputs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The searches of some logs. The files are streamed, and each distinct search is kept. */
public final class QueryLog {
  private record Key(Route route, String query) {}

  private final Map<Key, LoggedSearch> searches = new HashMap<>();
  private long requests;

  private QueryLog() {}

  /**
   * Reads files as one log.
   *
   * @param encoding that of files without a byte-order mark, or null to detect it
   * @param notes takes the lines of a summary, and a warning for a line that is skipped
   */
  public static QueryLog read(
      Inputs inputs, List<Path> files, @Nullable Charset encoding, Consumer<String> notes)
      throws IOException {
    QueryLog log = new QueryLog();
    Keystrokes keystrokes = new Keystrokes(log::add);
    Consumer<Request> sink = request -> log.requests++;
    for (Path file : files) {
      LogFile.read(inputs, file, encoding, sink.andThen(keystrokes::add)).forEach(notes);
    }
    keystrokes.finish();
    notes.accept(
        String.format(
            Locale.ROOT,
            "requests: %,d; searches, with a run of keystrokes as one: %,d; different ones: %,d",
            log.requests,
            log.searches.values().stream().mapToLong(LoggedSearch::count).sum(),
            log.searches.size()));
    return log;
  }

  private void add(Request search) {
    searches
        .computeIfAbsent(
            new Key(search.route(), search.query().strip()),
            key -> new LoggedSearch(key.route(), key.query()))
        .add(search);
  }

  /** Returns the searches, the commonest first. */
  public List<LoggedSearch> searches() {
    return searches.values().stream()
        .sorted(
            Comparator.comparingLong(LoggedSearch::count)
                .reversed()
                .thenComparing(LoggedSearch::query)
                .thenComparing(LoggedSearch::route))
        .toList();
  }
}
