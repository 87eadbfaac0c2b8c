package dev.graffe.benchmarks.speed;

import dev.graffe.Changes;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.benchmarks.engines.ScratchFolder;
import dev.graffe.benchmarks.engines.SymSpellPeer;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to build an index of a word list and to open it, beside jsymspell's time to load the
 * list. Both read the file within the timing. Each shot has a new process, as a program that starts
 * has; add {@code -f 1 -wi 5 -i 5} for a warm one.
 *
 * <pre>java -jar benchmarks.jar BuildBenchmark -p words=WORDS</pre>
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 5,
    jvmArgsPrepend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class BuildBenchmark {
  /** A folder with nothing in it. */
  @State(Scope.Benchmark)
  public static class Empty {
    ScratchFolder folder;

    @Setup(Level.Iteration)
    public void create() throws IOException {
      folder = ScratchFolder.create();
    }

    @TearDown(Level.Iteration)
    public void delete() throws IOException {
      folder.close();
    }
  }

  /** An index that this process wrote, so the classes that writing shares are already loaded. */
  @State(Scope.Benchmark)
  public static class Built {
    ScratchFolder folder;

    @Setup
    public void create(WordList words) throws IOException {
      folder = ScratchFolder.create();
      build(words, folder);
    }

    @TearDown
    public void delete() throws IOException {
      folder.close();
    }
  }

  @Benchmark
  public Changes graffeBuild(WordList words, Empty empty) throws IOException {
    return build(words, empty.folder);
  }

  @Benchmark
  public void graffeOpen(Built built) throws IOException {
    FuzzyIndex.open(built.folder.path()).close();
  }

  @Benchmark
  public Object jsymspellLoad(WordList words) throws IOException {
    return new SymSpellPeer(words.counts(), 2);
  }

  private static Changes build(WordList words, ScratchFolder folder) throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder.path())) {
      for (Map.Entry<String, Long> word : words.counts().entrySet()) {
        writer.add(Entry.of(word.getKey(), word.getValue()));
      }
      return writer.commit();
    }
  }
}
