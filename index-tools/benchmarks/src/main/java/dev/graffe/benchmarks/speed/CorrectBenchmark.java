package dev.graffe.benchmarks.speed;

import dev.graffe.Correction;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.SymSpellPeer;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The time to correct one query, given the same words and word pairs.
 *
 * <pre>java -jar benchmarks.jar CorrectBenchmark -p words=WORDS -p pairs=PAIRS -p webQueries=FILE
 * </pre>
 */
public class CorrectBenchmark extends SteadyStateBenchmark {
  /** The counts of word pairs. */
  @State(Scope.Benchmark)
  public static class WordPairs {
    /** The file of two words and a count on each line. It has no default. */
    @Param("PAIR-FILE")
    public String pairs = "";

    Map<Inputs.WordPair, Long> counts() throws IOException {
      return Inputs.wordPairs(Path.of(pairs));
    }
  }

  /** Whole queries, apart from the single words of the other benchmarks. */
  public static class WebQueries extends QueryState {
    /** The file whose first tab-separated column holds the queries. It has no default. */
    @Param("WEB-QUERY-FILE")
    public String webQueries = "";

    @Setup
    public void read() throws IOException {
      cycleThrough(Inputs.queries(Path.of(webQueries)));
    }
  }

  /** Graffe with an open vocabulary, opened from disk. */
  public static class Graffe extends IndexState {
    @Setup
    public void open(WordList words, WordPairs pairs) throws IOException {
      index = GraffeIndex.cached(words.file(), Path.of(pairs.pairs));
    }
  }

  /** jsymspell at two edits. */
  @State(Scope.Benchmark)
  public static class SymSpell {
    SymSpellPeer peer;

    @Setup
    public void load(WordList words, WordPairs pairs) throws IOException {
      peer = new SymSpellPeer(words.counts(), pairs.counts(), 2);
    }
  }

  @Benchmark
  public Correction graffeCorrect(Graffe graffe, WebQueries queries) {
    return graffe.index.correct(queries.next());
  }

  @Benchmark
  public List<SuggestItem> jsymspellCompound(SymSpell symSpell, WebQueries queries) {
    return symSpell.peer.lookupCompound(queries.next());
  }
}
