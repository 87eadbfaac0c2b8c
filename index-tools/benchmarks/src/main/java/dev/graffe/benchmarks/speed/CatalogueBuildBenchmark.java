package dev.graffe.benchmarks.speed;

import dev.graffe.Entry;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.engines.Bm25Peer;
import dev.graffe.benchmarks.engines.GraffeIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to index a catalogue, beside plain Lucene's. The file is read before the timing. Each
 * shot has a new process; add {@code -f 1 -wi 3 -i 3} for a warm one.
 *
 * <pre>java -jar benchmarks.jar CatalogueBuildBenchmark -p catalogue=TITLES</pre>
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 3,
    jvmArgsPrepend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class CatalogueBuildBenchmark {
  /** The catalogue's entries. */
  @State(Scope.Benchmark)
  public static class Titles {
    List<Entry> entries = List.of();

    @Setup
    public void read(SearchBenchmark.Catalogue table) throws IOException {
      entries = Inputs.catalogue(Path.of(table.catalogue));
    }
  }

  @Benchmark
  public void graffe(Titles titles, BuildBenchmark.Empty empty) throws IOException {
    GraffeIndex.writeInEnglish(titles.entries, empty.folder.path());
  }

  @Benchmark
  public Path lucene(Titles titles, BuildBenchmark.Empty empty) throws IOException {
    return Bm25Peer.write(titles.entries, empty.folder.path());
  }
}
