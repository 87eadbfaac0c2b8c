package dev.graffe.benchmarks.speed;

import dev.graffe.FuzzyIndex;
import java.io.IOException;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A Graffe index that a subclass opens in its set-up, and that is closed after the trial. */
@State(Scope.Benchmark)
public abstract class IndexState {
  @SuppressWarnings("NullAway.Init") // The subclass's set-up assigns it.
  FuzzyIndex index;

  @TearDown
  public void close() throws IOException {
    index.close();
  }
}
