package dev.graffe.benchmarks.speed;

import dev.graffe.distance.Metric;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Levenshtein distance beside Commons Text, on unrelated random strings with nothing prepared. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class DistanceBenchmark extends SteadyStateBenchmark {
  private static final int COUNT = 4096;

  /** Either "words", of 4 to 12 letters, or a length. */
  @Param({"words", "1000"})
  public String size = "";

  private final String[] texts = new String[COUNT + 1];
  private int at;

  /** Draws the strings. */
  @Setup
  public void draw() {
    Random random = new Random(1);
    for (int i = 0; i < texts.length; i++) {
      int length = size.equals("words") ? 4 + random.nextInt(9) : Integer.parseInt(size);
      texts[i] = new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
    }
  }

  /** Compares the next pair with Graffe. */
  @Benchmark
  public int graffe() {
    at = (at + 1) % COUNT;
    return Metric.LEVENSHTEIN.distance(texts[at], texts[at + 1]);
  }

  /** Compares the next pair with Commons Text. */
  @Benchmark
  public int commonsText() {
    at = (at + 1) % COUNT;
    return LevenshteinDistance.getDefaultInstance().apply(texts[at], texts[at + 1]);
  }
}
