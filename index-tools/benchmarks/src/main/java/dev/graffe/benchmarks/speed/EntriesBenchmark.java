package dev.graffe.benchmarks.speed;

import dev.graffe.Entry;
import dev.graffe.Match;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Typing;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.ScratchFolder;
import dev.graffe.benchmarks.engines.SuggesterPeers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.suggest.Lookup.LookupResult;
import org.apache.lucene.search.suggest.analyzing.AnalyzingInfixSuggester;
import org.apache.lucene.util.IOUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The time of one keystroke on a table of cities, for the best five with their highlights. The
 * median is the row p0.50, and the 99th percentile p0.99.
 *
 * <pre>java -jar benchmarks.jar EntriesBenchmark -p cities=CITIES</pre>
 */
@BenchmarkMode(Mode.SampleTime)
public class EntriesBenchmark extends SteadyStateBenchmark {
  private static final int SAMPLED_NAMES = 2000;

  /** The table. */
  @State(Scope.Benchmark)
  public static class Cities {
    /** A file with the columns id, name, country and population. It has no default. */
    @Param("CITIES-FILE")
    public String cities = "";

    List<Entry> entries() throws IOException {
      return Inputs.cities(Path.of(cities));
    }
  }

  /** Every prefix, from one letter, of a seeded sample of the names. */
  public static class Keystrokes extends QueryState {
    @Setup
    public void read(Cities cities) throws IOException {
      List<Entry> entries = new ArrayList<>(cities.entries());
      Collections.shuffle(entries, new Random(1));
      cycleThrough(
          entries.stream()
              .limit(SAMPLED_NAMES)
              .flatMap(city -> Typing.prefixes(city.text(), 1).stream())
              .toList());
    }
  }

  /** Graffe with default settings, opened from disk. */
  public static class Graffe extends IndexState {
    ScratchFolder folder;

    @Setup
    public void open(Cities cities) throws IOException {
      folder = ScratchFolder.create();
      index = GraffeIndex.build(cities.entries(), folder.path());
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(index, folder);
    }
  }

  /** {@link AnalyzingInfixSuggester}, which allows no typos, opened from disk. */
  @State(Scope.Benchmark)
  public static class Lucene {
    ScratchFolder folder;
    Analyzer analyzer;
    AnalyzingInfixSuggester peer;

    @Setup
    public void open(Cities cities) throws IOException {
      folder = ScratchFolder.create();
      analyzer = SuggesterPeers.folding();
      peer = SuggesterPeers.infix(cities.entries(), analyzer, folder.path());
    }

    @TearDown
    public void close() throws IOException {
      IOUtils.close(peer, analyzer, folder);
    }
  }

  @Benchmark
  public List<Match> graffe(Graffe graffe, Keystrokes keys) {
    return graffe.index.complete(keys.next());
  }

  @Benchmark
  public List<LookupResult> analyzingInfixSuggester(Lucene lucene, Keystrokes keys)
      throws IOException {
    return lucene.peer.lookup(
        keys.next(), 5, /* allTermsRequired= */ true, /* doHighlight= */ true);
  }
}
