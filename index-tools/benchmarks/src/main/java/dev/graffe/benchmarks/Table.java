package dev.graffe.benchmarks;

import dev.graffe.FuzzyIndex;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.engines.Bm25Peer;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Prints the whole table of speed and size beside the peers, for the Java that runs it. Each time
 * is from JMH, in a process of its own, and is the median of some rounds. A round takes five
 * minutes, and measures Graffe and its peer one after the other, so that both meet the same noise.
 *
 * <pre>java -cp benchmarks.jar dev.graffe.benchmarks.Table DATA_FOLDER [ROUNDS]</pre>
 */
public final class Table {
  private static final String WORDS = "dictionaries/en-words.tsv";
  private static final String CATALOGUE = "shop/products.tsv";
  private static final String TYPOS = "typos/essays.tsv";
  private static final String SEARCHES = "shop/searches.tsv";
  private static final String BUILD = "CatalogueBuildBenchmark";
  private static final int WARM_BUILDS = 3;

  /** The rows, in an order that keeps each peer near the benchmarks that it is set against. */
  static final List<Row> ROWS =
      List.of(
          new Row("best word", "jsymspell `TOP`", "SuggestBenchmark", "graffeTop1", "jsymspellTop"),
          new Row(
              "`within(2)`",
              "jsymspell `ALL`",
              "SuggestBenchmark",
              "graffeWithin2",
              "jsymspellAll"),
          new Row("best five", "jsymspell `ALL`", "SuggestBenchmark", "graffeTop5", "jsymspellAll"),
          new Row(
              "best five",
              "`DirectSpellChecker`",
              "SuggestBenchmark",
              "graffeTop5",
              "directSpellCheckerTop5"),
          new Row(
              "`complete` on words",
              "`FuzzySuggester`",
              "CompleteBenchmark",
              "graffe",
              "fuzzySuggester"),
          new Row(
              "`complete` on the shop",
              "Lucene with `FuzzyQuery`",
              "SearchBenchmark",
              "graffeComplete",
              "luceneBm25Fuzzy"),
          new Row(
              "`search` on the shop",
              "the same",
              "SearchBenchmark",
              "graffeSearch",
              "luceneBm25Fuzzy"),
          new Row(
              "`match` on the shop",
              "the same",
              "SearchBenchmark",
              "graffeMatch",
              "luceneBm25Fuzzy"));

  /** What is measured and its peer, and the class and the two methods that time them. */
  record Row(String what, String peer, String benchmark, String ours, String theirs) {}

  private final Path data;
  private final Map<String, List<Double>> times = new HashMap<>();

  private Table(Path data) {
    this.data = data;
  }

  /** Without arguments it prints its usage. */
  public static void main(String[] arguments) {
    String rounds = arguments.length > 1 ? arguments[1] : "3";
    if (arguments.length < 1 || arguments.length > 2 || !rounds.matches("[1-9][0-9]?")) {
      System.err.println(
          "usage: Table DATA_FOLDER [ROUNDS], with 1 to 99 rounds; the default is 3");
      System.exit(2);
    }
    try {
      new Table(Path.of(arguments[0])).run(Integer.parseInt(rounds));
    } catch (IOException | RunnerException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private void run(int rounds) throws IOException, RunnerException {
    for (String file : List.of(WORDS, CATALOGUE, TYPOS, SEARCHES)) {
      if (!Files.isRegularFile(data.resolve(file))) {
        throw new IOException(data.resolve(file) + ": no such file");
      }
    }
    String sizes = sizes();
    for (int round = 1; round <= rounds; round++) {
      for (Row row : ROWS) {
        time(row.benchmark(), row.ours(), round);
        time(row.benchmark(), row.theirs(), round);
      }
      for (String engine : List.of("graffe", "lucene")) {
        measure("cold " + engine, options(BUILD, engine));
        measure(
            "warm " + engine,
            options(BUILD, engine)
                .forks(1)
                .warmupIterations(WARM_BUILDS)
                .measurementIterations(WARM_BUILDS));
      }
    }
    System.out.printf(
        "Java %s, %d cores, rounds: %d%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), rounds);
    System.out.println(
        "| Graffe | µs | peer | µs | times as fast |\n| --- | --- | --- | --- | --- |");
    for (Row row : ROWS) {
      System.out.println(
          line(row, taken(row.benchmark() + row.ours()), taken(row.benchmark() + row.theirs())));
    }
    System.out.println(
        "\n| building the shop | s | plain Lucene, s | times as long |\n| --- | --- | --- | --- |");
    for (String start : List.of("cold", "warm")) {
      double ours = median(taken(start + " graffe")) / 1e3;
      double theirs = median(taken(start + " lucene")) / 1e3;
      System.out.printf(
          Locale.ROOT, "| %s | %.1f | %.1f | %.1f |%n", start, ours, theirs, ours / theirs);
    }
    System.out.println(sizes);
  }

  private String sizes() throws IOException {
    try (FuzzyIndex words = GraffeIndex.cached(data.resolve(WORDS));
        FuzzyIndex shop = GraffeIndex.cachedCatalogue(data.resolve(CATALOGUE));
        ScratchFolder plain = ScratchFolder.create()) {
      Bm25Peer.write(Inputs.catalogue(data.resolve(CATALOGUE)), plain.path());
      return String.format(
          Locale.ROOT,
          "%nDisk: the words %.1f MB; the shop %.1f MB, and %.1f MB in plain Lucene with its titles",
          words.stats().bytes() / 1e6,
          shop.stats().bytes() / 1e6,
          plain.bytes() / 1e6);
    }
  }

  /** Times a method, unless an earlier row of this round has. */
  private void time(String benchmark, String method, int round) throws RunnerException {
    if (taken(benchmark + method).size() < round) {
      measure(
          benchmark + method,
          options(benchmark, method).warmupIterations(5).measurementIterations(3));
    }
  }

  private ChainedOptionsBuilder options(String benchmark, String method) {
    return new OptionsBuilder()
        .include("\\." + benchmark + "\\." + method + "$")
        .param("words", data.resolve(WORDS).toString())
        .param("catalogue", data.resolve(CATALOGUE).toString())
        .param(
            "queries",
            data.resolve(benchmark.equals("SearchBenchmark") ? SEARCHES : TYPOS).toString())
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private void measure(String name, ChainedOptionsBuilder options) throws RunnerException {
    RunResult result = new Runner(options.build()).runSingle();
    taken(name).add(result.getPrimaryResult().getStatistics().getPercentile(50));
    System.err.printf(Locale.ROOT, "%s: %s%n", name, result.getPrimaryResult());
  }

  private List<Double> taken(String name) {
    return times.computeIfAbsent(name, key -> new ArrayList<>());
  }

  /** Returns a row, with the range of its ratio over the rounds if they are several. */
  static String line(Row row, List<Double> ours, List<Double> theirs) {
    List<Double> ratios =
        IntStream.range(0, ours.size()).mapToObj(i -> theirs.get(i) / ours.get(i)).toList();
    String range =
        ratios.size() == 1
            ? ""
            : String.format(
                Locale.ROOT, " (%.1f to %.1f)", Collections.min(ratios), Collections.max(ratios));
    return String.format(
        Locale.ROOT,
        "| %s | %.1f | %s | %.1f | %.2f%s |",
        row.what(),
        median(ours),
        row.peer(),
        median(theirs),
        median(ratios),
        range);
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
