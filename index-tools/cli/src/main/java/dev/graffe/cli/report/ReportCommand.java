package dev.graffe.cli.report;

import dev.graffe.FuzzyIndex;
import dev.graffe.cli.input.log.LoggedSearch;
import dev.graffe.cli.input.log.Outcome;
import dev.graffe.cli.input.log.Route;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.LogOption;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe report}. */
@Command(
    description = {
      "List the commonest searches of a log that found nothing or missed a word.",
      "A run of keystrokes counts as one search."
    },
    footer = {
      "  graffe report --log queries.jsonl",
      "  graffe report --log queries.jsonl queries.jsonl.1.gz --index shop --top 50"
    })
public final class ReportCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private LogOption log = new LogOption();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description =
          "Search this index again, and propose corrections (default: use the logged outcomes).")
  private @Nullable Path folder;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = ReadOptions.Positive.class,
      description = "The most searches to list (default: 20).")
  private long top = 20;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of files without a byte-order mark (default: detected).")
  private @Nullable Charset encoding;

  public ReportCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (!log.isGiven()) {
      throw new UsageException("name a log with --log");
    }
    // The index comes first, so that a wrong name is found before a long log is read.
    try (FuzzyIndex index = folder == null ? null : FuzzyIndex.open(folder)) {
      List<LoggedSearch> searches = withoutCorrections(log.read(streams, encoding).searches());
      Failures answer =
          new Failures(
              count(searches), index == null ? recorded(searches) : replayed(searches, index));
      streams.print(json ? List.of(Json.object(answer::writeMembers)) : answer.lines());
    }
    return ExitStatus.DONE;
  }

  /** A search box asks for a correction beside each search, which must not count twice. */
  private List<LoggedSearch> withoutCorrections(List<LoggedSearch> all) {
    List<LoggedSearch> searches =
        all.stream().filter(search -> search.route() != Route.CORRECT).toList();
    noteLeftOut(count(all) - count(searches), "they only asked for a correction");
    return searches;
  }

  private List<Failure> recorded(List<LoggedSearch> searches) throws IOException {
    List<LoggedSearch> unknown = searches.stream().filter(search -> !search.isRecorded()).toList();
    if (!unknown.isEmpty() && unknown.size() == searches.size()) {
      throw new IOException(
          "the log does not say what its searches found; pass --index to run them again");
    }
    noteLeftOut(count(unknown), "the log does not say what they found; --index runs them again");
    noteLeftOut(
        searches.stream().mapToLong(LoggedSearch::filteredFailures).sum(),
        "they failed with a filter; --index runs them without it");
    List<Failure> failures = new ArrayList<>();
    for (LoggedSearch search : searches) {
      Outcome outcome = search.failure();
      if (outcome != null) {
        failures.add(new Failure(search, search.failures(), outcome, null));
      }
    }
    return failures.stream()
        .sorted(Comparator.comparingLong(Failure::count).reversed())
        .limit(top)
        .toList();
  }

  private List<Failure> replayed(List<LoggedSearch> searches, FuzzyIndex index) {
    Optional<String> warning = CorrectionOptions.warning(index);
    warning.ifPresent(streams::note);
    return new Replay(index, warning.isEmpty()).failures(searches, top, streams::note);
  }

  private void noteLeftOut(long searches, String why) {
    if (searches > 0) {
      streams.note(String.format(Locale.ROOT, "left out %,d, as %s", searches, why));
    }
  }

  private static long count(List<LoggedSearch> searches) {
    return searches.stream().mapToLong(LoggedSearch::count).sum();
  }
}
