package dev.graffe.benchmarks;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.Match;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Inputs.Pair;
import dev.graffe.benchmarks.data.Typing;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.ScratchFolder;
import dev.graffe.benchmarks.engines.SuggesterPeers;
import dev.graffe.benchmarks.quality.RankMetrics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;

/**
 * Prints the accuracy of completion: on cities with generated typos, or on prefixes of real ones.
 */
public final class CompletionAccuracy {
  private static final int LEAST_POPULATION = 200_000;
  private static final int LEAST_LETTERS = 6;

  private CompletionAccuracy() {}

  /** Runs one of the two measurements; without arguments it prints its usage. */
  public static void main(String[] arguments) {
    try {
      if (arguments.length == 2 && arguments[0].equals("cities")) {
        print(cities(Inputs.cities(Path.of(arguments[1]))));
      } else if (arguments.length == 3 && arguments[0].equals("prefixes")) {
        print(prefixes(Inputs.counts(Path.of(arguments[1])), Inputs.pairs(Path.of(arguments[2]))));
      } else {
        System.err.println("usage: CompletionAccuracy cities CITIES | prefixes WORDS PAIRS");
        System.exit(2);
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  record Row(String name, RankMetrics score) {}

  private static void print(List<Row> rows) {
    System.out.println("| | queries | first % / among five % / MRR |");
    System.out.println("| --- | --- | --- |");
    for (Row row : rows) {
      System.out.println(
          "| "
              + row.name()
              + " | "
              + row.score().ranks().size()
              + " | "
              + row.score().cell()
              + " |");
    }
  }

  /** By name, a namesake of the city counts as the city; by id, it does not. */
  static List<Row> cities(List<Entry> cities) throws IOException {
    List<Integer> byName = new ArrayList<>();
    List<Integer> byId = new ArrayList<>();
    Random random = new Random(1);
    try (Analyzer folding = SuggesterPeers.folding();
        ScratchFolder folder = ScratchFolder.create();
        FuzzyIndex index = GraffeIndex.build(cities, folder.path())) {
      for (Entry city : cities) {
        if (city.weight() >= LEAST_POPULATION
            && city.text().codePoints().filter(Character::isLetter).count() >= LEAST_LETTERS) {
          List<Match> found =
              index.complete(Typing.withTypo(Typing.plain(city.text(), folding), random));
          byName.add(1 + found.stream().map(Match::text).toList().indexOf(city.text()));
          byId.add(1 + found.stream().map(match -> match.entry().id()).toList().indexOf(city.id()));
        }
      }
    }
    return List.of(
        new Row("Graffe, by name", new RankMetrics(byName)),
        new Row("Graffe, by id", new RankMetrics(byId)));
  }

  static List<Row> prefixes(Map<String, Long> counts, List<Pair> pairs) throws IOException {
    List<Integer> graffe = new ArrayList<>();
    List<Integer> lucene = new ArrayList<>();
    try (Analyzer folding = SuggesterPeers.folding();
        ScratchFolder folder = ScratchFolder.create();
        FuzzyIndex index = GraffeIndex.build(counts, folder.path())) {
      FuzzySuggester peer = SuggesterPeers.fuzzy(counts, folding);
      for (Pair pair : pairs) {
        for (String typed : Typing.prefixes(pair.typed(), Typing.SHORTEST_PREFIX)) {
          graffe.add(
              RankMetrics.rank(
                  pair.intended(), index.complete(typed).stream().map(Match::text).toList()));
          lucene.add(
              RankMetrics.rank(
                  pair.intended(),
                  peer.lookup(typed, false, RankMetrics.DEPTH).stream()
                      .map(result -> result.key.toString())
                      .toList()));
        }
      }
    }
    return List.of(
        new Row("Graffe", new RankMetrics(graffe)),
        new Row("FuzzySuggester, defaults", new RankMetrics(lucene)));
  }
}
