package dev.graffe.benchmarks;

import dev.graffe.FuzzyIndex;
import dev.graffe.IndexStats;
import dev.graffe.SearchOptions;
import dev.graffe.benchmarks.LatencyTimer.Timing;
import dev.graffe.benchmarks.data.GeneratedWords;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Inputs.Pair;
import dev.graffe.benchmarks.data.Typing;
import dev.graffe.benchmarks.engines.CachedFolder;
import dev.graffe.benchmarks.engines.GraffeIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.lucene.util.IOConsumer;

/** Prints the time and allocation of a query on inputs that could be much slower than the usual. */
public final class Cliffs {
  private static final String USAGE =
      """
      usage: Cliffs DATA_FOLDER [RUSSIAN_DIC [MILLISECONDS]]
        RUSSIAN_DIC   a Hunspell file in UTF-8; the default is /usr/share/hunspell/ru_RU.dic
        MILLISECONDS  the time to warm up each row, and again to measure it; the default is 1200""";
  private static final int COMMITS = 3;
  private static final int MILLION = 1_000_000;
  private static final int TYPOS = 3000;

  private final Path data;
  private final Path words;
  private final Path russian;
  private final Duration period;

  private Cliffs(Path data, Path russian, Duration period) {
    this.data = data;
    this.words = data.resolve("dictionaries/en-words.tsv");
    this.russian = russian;
    this.period = period;
  }

  /** Runs for about a minute; without arguments it prints its usage. */
  public static void main(String[] arguments) {
    String millis = arguments.length > 2 ? arguments[2] : "1200";
    if (arguments.length < 1 || arguments.length > 3 || !millis.matches("[1-9][0-9]{0,6}")) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Path russian = Path.of(arguments.length > 1 ? arguments[1] : "/usr/share/hunspell/ru_RU.dic");
    try {
      new Cliffs(Path.of(arguments[0]), russian, Duration.ofMillis(Long.parseLong(millis))).run();
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private void run() throws IOException {
    List<Pair> essays = Inputs.pairs(data.resolve("typos/essays.tsv"));
    List<String> typed = essays.stream().map(Pair::typed).toList();
    List<String> hard = Inputs.queries(data.resolve("typos/hard.tsv"));
    List<String> web = Inputs.queries(data.resolve("typos/queries.tsv"));
    List<String> prefixes =
        typed.stream()
            .flatMap(word -> Typing.prefixes(word, Typing.SHORTEST_PREFIX).stream())
            .toList();
    Map<String, Long> stems = GeneratedWords.cyrillic(russian);
    List<String> typos = GeneratedWords.cyrillicTypos(List.copyOf(stems.keySet()), TYPOS);
    // All indexes are built first, so that no building disturbs a measurement.
    try (FuzzyIndex english = GraffeIndex.cached(words);
        FuzzyIndex paired =
            GraffeIndex.cached(words, data.resolve("dictionaries/en-word-pairs.tsv"));
        FuzzyIndex cyrillic =
            open("cyrillic", russian, folder -> GraffeIndex.build(stems, folder).close());
        FuzzyIndex segmented =
            open(
                "segments",
                words,
                folder -> GraffeIndex.writeInCommits(Inputs.counts(words), COMMITS, folder));
        FuzzyIndex million = open("million", words, this::writeMillion)) {
      LatencyTimer.time(typed, english::suggest, period.multipliedBy(3));
      System.out.println(
          "| call | input | words | segments | timed | mean us | p50 us | p99 us | bytes |");
      System.out.println("| --- ".repeat(9) + "|");
      suggest("essays.tsv", english, typed);
      suggest("essays.tsv, correctly spelt", english, essays.stream().map(Pair::intended).toList());
      suggest("hard.tsv", english, hard);
      suggest("Cyrillic stems, generated counts and typos", cyrillic, typos);
      suggest("essays.tsv, several segments", segmented, typed);
      suggest("essays.tsv, en-words and generated words", million, typed);
      row("within 2", "essays.tsv", english, typed, word -> english.within(word, 2));
      row("complete", "prefixes of essays.tsv", english, prefixes, english::complete);
      row("correct", "queries.tsv", paired, web, paired::correct);
      threads(english, typed);
    }
  }

  private static FuzzyIndex open(String kind, Path input, IOConsumer<Path> fill)
      throws IOException {
    return FuzzyIndex.open(CachedFolder.of(kind, List.of(input), fill));
  }

  private void writeMillion(Path folder) throws IOException {
    GraffeIndex.build(GeneratedWords.padded(Inputs.counts(words), MILLION), folder).close();
  }

  private void suggest(String input, FuzzyIndex index, List<String> queries) {
    for (int top : List.of(1, 5)) {
      SearchOptions options = SearchOptions.defaults().withTop(top);
      row("suggest, top " + top, input, index, queries, word -> index.suggest(word, options));
    }
  }

  private void row(
      String call,
      String input,
      FuzzyIndex index,
      List<String> queries,
      Function<String, ?> search) {
    IndexStats stats = index.stats();
    LatencyTimer.time(queries, search, period);
    Timing timing = LatencyTimer.time(queries, search, period);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,d | %d | %,d | %.1f | %.1f | %.1f | %,d |%n",
        call,
        input,
        stats.words(),
        stats.segments(),
        timing.samples(),
        timing.mean(),
        timing.p50(),
        timing.p99(),
        timing.bytes());
  }

  private void threads(FuzzyIndex index, List<String> queries) {
    LatencyTimer.time(queries, index::suggest, period);
    double one = LatencyTimer.throughput(queries, index::suggest, 1, period.multipliedBy(2));
    double two = LatencyTimer.throughput(queries, index::suggest, 2, period.multipliedBy(2));
    System.out.printf(
        Locale.ROOT,
        "%nsuggest, top 5, essays.tsv: %,.0f queries a second on one thread, %,.0f on two (%.2f times)%n",
        one,
        two,
        two / one);
  }
}
