package dev.graffe.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.graffe.benchmarks.data.QueryCycle;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Times queries one by one, for the percentiles that an average hides. */
final class LatencyTimer {
  private static final int MOST_SAMPLES = 1 << 21;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Takes every answer, so that the compiler cannot drop the work. */
  @SuppressWarnings("UnusedVariable")
  private static volatile int sink;

  private LatencyTimer() {}

  /** The times of single queries in microseconds, and the mean of the bytes that they allocate. */
  record Timing(int samples, double mean, double p50, double p99, long bytes) {
    static Timing of(long[] nanos, long allocated) {
      long[] sorted = nanos.clone();
      Arrays.sort(sorted);
      return new Timing(
          sorted.length,
          Arrays.stream(sorted).average().orElseThrow() / 1e3,
          percentile(sorted, 50),
          percentile(sorted, 99),
          allocated / sorted.length);
    }

    private static double percentile(long[] sorted, int percent) {
      return sorted[(int) ((sorted.length * (long) percent + 99) / 100) - 1] / 1e3;
    }
  }

  /** Goes round the queries for a period, on this thread. */
  static Timing time(List<String> queries, Function<String, ?> search, Duration period) {
    QueryCycle cycle = new QueryCycle(queries);
    long[] nanos = new long[MOST_SAMPLES];
    int samples = 0;
    long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    long now = System.nanoTime();
    long end = now + period.toNanos();
    int empty = 0;
    do {
      long start = now;
      empty += List.of().equals(search.apply(cycle.next())) ? 1 : 0;
      now = System.nanoTime();
      nanos[samples++] = now - start;
    } while (now - end < 0 && samples < MOST_SAMPLES);
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
    sink = empty;
    return Timing.of(Arrays.copyOf(nanos, samples), allocated);
  }

  /** Returns the queries a second that threads answer together. Each has its own order. */
  static double throughput(
      List<String> queries, Function<String, ?> search, int threads, Duration period) {
    List<CompletableFuture<Timing>> runs = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      List<String> own = new ArrayList<>(queries);
      Collections.rotate(own, i);
      runs.add(
          CompletableFuture.supplyAsync(
              () -> time(own, search, period), task -> new Thread(task).start()));
    }
    return runs.stream().mapToDouble(run -> 1e6 / run.join().mean()).sum();
  }
}
