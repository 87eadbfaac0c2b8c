package dev.graffe.benchmarks.speed;

import dev.graffe.Match;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.QueryCycle;
import dev.graffe.benchmarks.data.Typing;
import dev.graffe.benchmarks.engines.SuggesterPeers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.suggest.Lookup.LookupResult;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of one keystroke on a word list, for the best five.
 *
 * <pre>java -jar benchmarks.jar CompleteBenchmark -p words=WORDS -p queries=QUERIES</pre>
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class CompleteBenchmark {
  /** Every prefix of three letters or more of each query. */
  @State(Scope.Thread)
  public static class Keystrokes {
    QueryCycle cycle;

    @Setup
    public void read(Queries file) throws IOException {
      cycle =
          new QueryCycle(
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
    return graffe.index.complete(keys.cycle.next());
  }

  @Benchmark
  public List<LookupResult> fuzzySuggester(Lucene lucene, Keystrokes keys) throws IOException {
    return lucene.peer.lookup(keys.cycle.next(), false, 5);
  }
}
