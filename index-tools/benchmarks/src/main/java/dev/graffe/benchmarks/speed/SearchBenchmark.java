package dev.graffe.benchmarks.speed;

import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResults;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.engines.Bm25Peer;
import dev.graffe.benchmarks.engines.CachedFolder;
import dev.graffe.benchmarks.engines.GraffeIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The time of one search of a catalogue, for the best ten with their ids and titles. Graffe also
 * finds their highlights and, in {@code search}, the total.
 *
 * <pre>java -jar benchmarks.jar SearchBenchmark -p catalogue=TITLES -p queries=SEARCHES</pre>
 */
public class SearchBenchmark extends SteadyStateBenchmark {
  private static final int TOP = 10;
  private static final SearchOptions OPTIONS = SearchOptions.defaults().withTop(TOP);

  /** The table. */
  @State(Scope.Benchmark)
  public static class Catalogue {
    /** A file with the columns id and title. It has no default. */
    @Param("CATALOGUE-FILE")
    public String catalogue = "";
  }

  /** Graffe with English stems and stop words, opened from disk. */
  public static class Graffe extends IndexState {
    @Setup
    public void open(Catalogue table) throws IOException {
      index = GraffeIndex.cachedCatalogue(Path.of(table.catalogue));
    }
  }

  /** {@link Bm25Peer}, opened from disk. */
  @State(Scope.Benchmark)
  public static class Lucene {
    Bm25Peer peer;

    @Setup
    public void open(Catalogue table) throws IOException {
      Path file = Path.of(table.catalogue);
      peer =
          new Bm25Peer(
              CachedFolder.of(
                  "bm25", List.of(file), folder -> Bm25Peer.write(Inputs.catalogue(file), folder)));
    }

    @TearDown
    public void close() throws IOException {
      peer.close();
    }
  }

  @Benchmark
  public SearchResults graffeSearch(Graffe graffe, Queries queries) {
    return graffe.index.search(queries.next(), OPTIONS);
  }

  @Benchmark
  public List<Match> graffeMatch(Graffe graffe, Queries queries) {
    return graffe.index.match(queries.next(), OPTIONS);
  }

  @Benchmark
  public List<Match> graffeComplete(Graffe graffe, Queries queries) {
    return graffe.index.complete(queries.next(), OPTIONS);
  }

  @Benchmark
  public List<Bm25Peer.Hit> luceneBm25(Lucene lucene, Queries queries) throws IOException {
    return lucene.peer.plain(queries.next(), TOP);
  }

  @Benchmark
  public List<Bm25Peer.Hit> luceneBm25Fuzzy(Lucene lucene, Queries queries) throws IOException {
    return lucene.peer.fuzzy(queries.next(), TOP);
  }
}
