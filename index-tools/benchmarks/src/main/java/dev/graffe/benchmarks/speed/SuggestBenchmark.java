package dev.graffe.benchmarks.speed;

import dev.graffe.SearchOptions;
import dev.graffe.Suggestion;
import dev.graffe.benchmarks.engines.CachedFolder;
import dev.graffe.benchmarks.engines.DirectSpellCheckerPeer;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.SymSpellPeer;
import io.gitlab.rxp90.jsymspell.Verbosity;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestWord;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The time to answer one word. Each engine runs in a process that holds only its own index.
 *
 * <pre>java -jar benchmarks.jar SuggestBenchmark -p words=WORDS -p queries=QUERIES</pre>
 *
 * <p>One run can take in completion and correction too:
 *
 * <pre>
 * java -jar benchmarks.jar '(Suggest|Complete|Correct)Benchmark' \
 *     -p words=WORDS -p queries=QUERIES -p pairs=PAIRS -p webQueries=WEB_QUERIES
 * </pre>
 */
public class SuggestBenchmark extends SteadyStateBenchmark {
  private static final SearchOptions TOP_1 = SearchOptions.defaults().withTop(1);
  private static final SearchOptions TOP_5 = SearchOptions.defaults().withTop(5);

  /** Graffe with default settings, opened from disk. */
  public static class Graffe extends IndexState {
    @Setup
    public void open(WordList words) throws IOException {
      index = GraffeIndex.cached(words.file());
    }
  }

  /** jsymspell at two edits. */
  @State(Scope.Benchmark)
  public static class SymSpell {
    SymSpellPeer peer;

    @Setup
    public void load(WordList words) throws IOException {
      peer = new SymSpellPeer(words.counts(), 2);
    }
  }

  /** {@link DirectSpellChecker} with default settings. */
  @State(Scope.Benchmark)
  public static class Lucene {
    DirectSpellCheckerPeer peer;

    @Setup
    public void open(WordList words) throws IOException {
      Path folder =
          CachedFolder.of(
              "lucene",
              List.of(words.file()),
              empty -> DirectSpellCheckerPeer.write(words.counts(), empty));
      peer = new DirectSpellCheckerPeer(folder, new DirectSpellChecker());
    }

    @TearDown
    public void close() throws IOException {
      peer.close();
    }
  }

  @Benchmark
  public List<Suggestion> graffeTop1(Graffe graffe, Queries queries) {
    return graffe.index.suggest(queries.next(), TOP_1);
  }

  @Benchmark
  public List<Suggestion> graffeTop5(Graffe graffe, Queries queries) {
    return graffe.index.suggest(queries.next(), TOP_5);
  }

  @Benchmark
  public List<Suggestion> graffeWithin2(Graffe graffe, Queries queries) {
    return graffe.index.within(queries.next(), 2);
  }

  @Benchmark
  public List<SuggestItem> jsymspellTop(SymSpell symSpell, Queries queries) {
    return symSpell.peer.lookup(queries.next(), Verbosity.TOP);
  }

  @Benchmark
  public List<SuggestItem> jsymspellAll(SymSpell symSpell, Queries queries) {
    return symSpell.peer.lookup(queries.next(), Verbosity.ALL);
  }

  @Benchmark
  public SuggestWord[] directSpellCheckerTop5(Lucene lucene, Queries queries) throws IOException {
    return lucene.peer.suggest(queries.next(), 5);
  }
}
