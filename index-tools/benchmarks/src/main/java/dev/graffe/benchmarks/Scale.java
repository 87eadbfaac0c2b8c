package dev.graffe.benchmarks;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.benchmarks.data.GeneratedNames;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Typing;
import dev.graffe.benchmarks.engines.ScratchFolder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Builds and queries an index of {@linkplain GeneratedNames generated names}. Each step is a
 * process, with a heap limit of its own. The folder gets the index and a sample of its names.
 *
 * <pre>
 * java -Xmx1g -cp benchmarks.jar dev.graffe.benchmarks.Scale build N FOLDER WORDS
 * java -Xmx128m -cp benchmarks.jar dev.graffe.benchmarks.Scale query N FOLDER WORDS
 * </pre>
 */
public final class Scale {
  private static final int SAMPLE = 10_000;
  private static final int FEWEST_QUERIES = 1000;
  private static final long WARM_UP_NANOS = 1_000_000_000L;
  private static final long MEASURED_NANOS = 2_250_000_000L;

  private Scale() {}

  public static void main(String[] args) {
    if (args.length != 4 || !args[0].matches("build|query") || !args[1].matches("[1-9]\\d{1,7}")) {
      System.err.println("usage: Scale build|query N FOLDER WORDS, with N from 10 to 99999999");
      System.exit(2);
    }
    int entries = Integer.parseInt(args[1]);
    Path index = Path.of(args[2], "index");
    Path sample = Path.of(args[2], "sample-of-" + entries + ".txt");
    print(
        "%,d generated entries, heap limit %.0f MB",
        entries, Runtime.getRuntime().maxMemory() / 1e6);
    try {
      if (args[0].equals("build")) {
        build(entries, index, sample, Path.of(args[3]));
      } else {
        query(index, sample);
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void build(int entries, Path index, Path sample, Path words) throws IOException {
    GeneratedNames names = new GeneratedNames(Inputs.counts(words), entries);
    List<String> sampled = new ArrayList<>();
    int stride = Math.max(1, entries / SAMPLE);
    AtomicLong peak = watchHeap();
    long start = System.nanoTime();
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      for (int rank = 1; rank <= entries; rank++) {
        String name = names.next();
        writer.add(Entry.of(name, 1_000_000_000L / rank));
        if (rank % stride == 0) {
          sampled.add(name);
        }
      }
      long added = writer.commit().added();
      if (added != entries) {
        throw new IllegalStateException("only " + added + " names were distinct");
      }
    }
    print("build, with generating\t%.2f s", (System.nanoTime() - start) / 1e9);
    print("disk\t%.1f MB", new ScratchFolder(index).bytes() / 1e6);
    print("peak heap, with garbage\t%.1f MB", peak.get() / 1e6);
    Collections.shuffle(sampled, new Random(1));
    Files.write(sample, sampled);
  }

  private static void query(Path folder, Path sample) throws IOException {
    if (!Files.exists(sample)) {
      throw new IOException(sample + " is missing: run the build step with the same N first");
    }
    Random random = new Random(1);
    List<String> words = new ArrayList<>();
    List<String> prefixes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String name : Files.readAllLines(sample)) {
      String typed = Typing.withTypo(name, random);
      names.add(typed);
      prefixes.add(typed.substring(0, 1 + random.nextInt(typed.length())));
      words.add(Typing.withTypo(name.substring(name.lastIndexOf(' ') + 1), random));
    }
    long before = Footprint.liveHeap();
    long start = System.nanoTime();
    try (FuzzyIndex index = FuzzyIndex.open(folder)) {
      print("open, in a new process\t%.1f ms", (System.nanoTime() - start) / 1e6);
      time("suggest", words, index::suggest);
      time("search", prefixes, index::search);
      time("complete", prefixes, index::complete);
      time("match", names, index::match);
      time("correct", names, index::correct);
      print("retained heap\t%.1f MB", (Footprint.liveHeap() - before) / 1e6);
    }
  }

  /** Warms up on one half of the queries, and times each of the other half at most once. */
  private static void time(String call, List<String> queries, Function<String, ?> answer) {
    int half = queries.size() / 2;
    sortedNanos(queries.subList(0, half), answer, WARM_UP_NANOS);
    long[] nanos = sortedNanos(queries.subList(half, queries.size()), answer, MEASURED_NANOS);
    print(
        "%s\tmedian %.3f ms\tp99 %.3f ms\t%d queries",
        call, nanos[nanos.length / 2] / 1e6, nanos[nanos.length * 99 / 100] / 1e6, nanos.length);
  }

  private static long[] sortedNanos(List<String> queries, Function<String, ?> answer, long budget) {
    long[] nanos = new long[queries.size()];
    int done = 0;
    for (long spent = 0; done < nanos.length && (spent < budget || done < FEWEST_QUERIES); done++) {
      long start = System.nanoTime();
      var unused = answer.apply(queries.get(done));
      nanos[done] = System.nanoTime() - start;
      spent += nanos[done];
    }
    return Arrays.stream(nanos, 0, done).sorted().toArray();
  }

  /** Returns the most heap in use from now on, sampled every 10 ms. */
  private static AtomicLong watchHeap() {
    AtomicLong peak = new AtomicLong();
    TimerTask look =
        new TimerTask() {
          @Override
          public void run() {
            long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            peak.accumulateAndGet(used, Math::max);
          }
        };
    new Timer(/* isDaemon= */ true).schedule(look, 0, 10);
    return peak;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of this module.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
