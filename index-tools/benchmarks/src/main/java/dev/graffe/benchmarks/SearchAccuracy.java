package dev.graffe.benchmarks;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResult;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Inputs.Pair;
import dev.graffe.benchmarks.data.JudgedSearch;
import dev.graffe.benchmarks.engines.Bm25Peer;
import dev.graffe.benchmarks.engines.Bm25Peer.Hit;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.ScratchFolder;
import dev.graffe.benchmarks.engines.TrigramPeer;
import dev.graffe.benchmarks.quality.PageMetrics;
import dev.graffe.benchmarks.quality.PageMetrics.Page;
import dev.graffe.benchmarks.quality.RankMetrics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IOFunction;

/**
 * Prints the accuracy of finding entries, beside the peers: on a catalogue and its searches, or on
 * tasks of linking names.
 *
 * <pre>
 * java -cp benchmarks.jar dev.graffe.benchmarks.SearchAccuracy catalogue TITLES SEARCHES RESPELT
 * java -cp benchmarks.jar dev.graffe.benchmarks.SearchAccuracy names TASK.pairs.tsv...
 * </pre>
 *
 * <p>A search is misspelt if the pair file {@code RESPELT} changes it. The names that a task
 * indexes are in {@code TASK.txt}.
 */
public final class SearchAccuracy {
  private static final String PAIRS_SUFFIX = ".pairs.tsv";
  private static final String MATCH = "Graffe `match`";
  private static final String BM25 = "Lucene BM25";
  private static final String FUZZY = "Lucene BM25 with `FuzzyQuery`";
  private static final int TOP = PageMetrics.DEPTH;
  private static final SearchOptions OPTIONS = SearchOptions.defaults().withTop(TOP);

  private SearchAccuracy() {}

  /** Runs one of the two measurements; without arguments it prints its usage. */
  public static void main(String[] arguments) {
    List<Path> files = Stream.of(arguments).skip(1).map(Path::of).toList();
    try {
      if (files.size() == 3 && arguments[0].equals("catalogue")) {
        catalogue(files.get(0), files.get(1), files.get(2)).forEach(System.out::println);
      } else if (!files.isEmpty() && arguments[0].equals("names")) {
        names(files).forEach(System.out::println);
      } else {
        System.err.println(
            "usage: SearchAccuracy catalogue TITLES SEARCHES RESPELT | names TASK.pairs.tsv...");
        System.exit(2);
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  static List<String> catalogue(Path titles, Path judged, Path respelt) throws IOException {
    List<Entry> entries = Inputs.catalogue(titles);
    List<JudgedSearch> searches = Inputs.searches(judged);
    Set<String> misspelt =
        Inputs.pairs(respelt).stream()
            .filter(pair -> !pair.typed().equals(pair.intended()))
            .map(Pair::typed)
            .collect(Collectors.toSet());
    List<String> table = new ArrayList<>();
    table.add("| | hit % | nDCG % | hit %, misspelt | empty % |");
    table.add("| --- | --- | --- | --- | --- |");
    try (ScratchFolder ours = ScratchFolder.create();
        ScratchFolder theirs = ScratchFolder.create();
        FuzzyIndex index = GraffeIndex.buildInEnglish(entries, ours.path());
        Bm25Peer lucene = new Bm25Peer(Bm25Peer.write(entries, theirs.path()))) {
      for (var engine : idFinders(index, lucene).entrySet()) {
        List<Page> pages = new ArrayList<>();
        for (JudgedSearch search : searches) {
          pages.add(new Page(search, ask(engine.getValue(), search.query())));
        }
        PageMetrics all = new PageMetrics(pages);
        PageMetrics typos =
            new PageMetrics(
                pages.stream().filter(page -> misspelt.contains(page.search().query())).toList());
        table.add(row(engine.getKey(), all.hit(), all.ndcg(), typos.hit(), all.empty()));
      }
    }
    return table;
  }

  private static Map<String, IOFunction<String, Stream<String>>> idFinders(
      FuzzyIndex index, Bm25Peer lucene) {
    Map<String, IOFunction<String, Stream<String>>> engines = new LinkedHashMap<>();
    engines.put(
        "Graffe `search`",
        typed -> ids(index.search(typed, OPTIONS).results().stream().map(SearchResult::entry)));
    engines.put(
        "Graffe `complete`",
        typed -> ids(index.complete(typed, OPTIONS).stream().map(Match::entry)));
    engines.put(MATCH, typed -> ids(index.match(typed, OPTIONS).stream().map(Match::entry)));
    engines.put(BM25, typed -> lucene.plain(typed, TOP).stream().map(Hit::id));
    engines.put(FUZZY, typed -> lucene.fuzzy(typed, TOP).stream().map(Hit::id));
    return engines;
  }

  private static Stream<String> ids(Stream<Entry> entries) {
    return entries.map(entry -> entry.id().orElseThrow());
  }

  /** Each task has an index of its own, and weighs the same in the means. */
  static List<String> names(List<Path> tasks) throws IOException {
    Map<String, List<RankMetrics>> scores = new LinkedHashMap<>();
    for (Path task : tasks) {
      String file = task.toString();
      if (!file.endsWith(PAIRS_SUFFIX)) {
        throw new IOException(file + ": the name of a task ends in " + PAIRS_SUFFIX);
      }
      Path names = Path.of(file.substring(0, file.length() - PAIRS_SUFFIX.length()) + ".txt");
      link(Inputs.queries(names), Inputs.pairs(task))
          .forEach(
              (name, score) -> scores.computeIfAbsent(name, key -> new ArrayList<>()).add(score));
    }
    List<String> table = new ArrayList<>();
    table.add("| | first % | among five % |");
    table.add("| --- | --- | --- |");
    scores.forEach(
        (name, each) -> table.add(row(name, mean(each, 1), mean(each, RankMetrics.DEPTH))));
    return table;
  }

  private static Map<String, RankMetrics> link(List<String> names, List<Pair> pairs)
      throws IOException {
    List<Entry> entries = names.stream().map(Entry::of).toList();
    TrigramPeer trigrams = new TrigramPeer(names);
    try (ScratchFolder ours = ScratchFolder.create();
        ScratchFolder theirs = ScratchFolder.create();
        FuzzyIndex index = GraffeIndex.build(entries, ours.path());
        Bm25Peer lucene = new Bm25Peer(Bm25Peer.write(entries, theirs.path()))) {
      Map<String, RankMetrics> scores = new LinkedHashMap<>();
      scores.put(MATCH, ranks(pairs, name -> index.match(name).stream().map(Match::text)));
      scores.put(BM25, ranks(pairs, name -> lucene.plain(name, TOP).stream().map(Hit::text)));
      scores.put(FUZZY, ranks(pairs, name -> lucene.fuzzy(name, TOP).stream().map(Hit::text)));
      scores.put("TF-IDF trigrams", ranks(pairs, name -> trigrams.nearest(name, TOP).stream()));
      return scores;
    }
  }

  private static RankMetrics ranks(List<Pair> pairs, IOFunction<String, Stream<String>> engine)
      throws IOException {
    List<Integer> ranks = new ArrayList<>();
    for (Pair pair : pairs) {
      ranks.add(RankMetrics.rank(pair.intended(), ask(engine, pair.typed())));
    }
    return new RankMetrics(ranks);
  }

  /** A query that an engine refuses as too long has no results. */
  private static List<String> ask(IOFunction<String, Stream<String>> engine, String query)
      throws IOException {
    try {
      return engine.apply(query).toList();
    } catch (IllegalArgumentException | IndexSearcher.TooManyClauses e) {
      return List.of();
    }
  }

  private static double mean(List<RankMetrics> tasks, int top) {
    return tasks.stream().mapToDouble(task -> task.percent(top)).average().orElseThrow();
  }

  private static String row(String name, double... percentages) {
    StringBuilder row = new StringBuilder("| " + name + " |");
    for (double each : percentages) {
      row.append(Double.isNaN(each) ? " - |" : String.format(Locale.ROOT, " %.1f |", each));
    }
    return row.toString();
  }
}
