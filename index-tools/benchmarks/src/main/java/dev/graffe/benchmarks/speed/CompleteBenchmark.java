package dev.graffe.benchmarks.speed;

import dev.graffe.Match;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Typing;
import dev.graffe.benchmarks.engines.SuggesterPeers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.suggest.Lookup.LookupResult;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The time of one keystroke on a word list, for the best five.
 *
 * <pre>java -jar benchmarks.jar CompleteBenchmark -p words=WORDS -p queries=QUERIES</pre>
 */
public class CompleteBenchmark extends SteadyStateBenchmark {
  /** Every prefix of three letters or more of each query. */
  public static class Keystrokes extends QueryState {
    @Setup
    public void read(Queries file) throws IOException {
      cycleThrough(
          Inputs.queries(Path.of(file.queries)).stream()
              .flatMap(typed -> Typing.prefixes(typed, Typing.SHORTEST_PREFIX).stream())
              .toList());
    }
  }

  /** {@link FuzzySuggester} with default settings: one edit, and none in the first letter. */
  @State(Scope.Benchmark)
  public static class Lucene {
    Analyzer analyzer;
    FuzzySuggester peer;

    @Setup
    public void load(WordList words) throws IOException {
      analyzer = SuggesterPeers.folding();
      peer = SuggesterPeers.fuzzy(words.counts(), analyzer);
    }

    @TearDown
    public void close() {
      analyzer.close();
    }
  }

  @Benchmark
  public List<Match> graffe(SuggestBenchmark.Graffe graffe, Keystrokes keys) {
    return graffe.index.complete(keys.next());
  }

  @Benchmark
  public List<LookupResult> fuzzySuggester(Lucene lucene, Keystrokes keys) throws IOException {
    return lucene.peer.lookup(keys.next(), false, 5);
  }
}
