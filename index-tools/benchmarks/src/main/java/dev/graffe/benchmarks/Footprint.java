package dev.graffe.benchmarks;

import dev.graffe.FuzzyIndex;
import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.ScratchFolder;
import dev.graffe.benchmarks.engines.SymSpellPeer;
import io.gitlab.rxp90.jsymspell.Verbosity;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Prints the heap and disk that an open index holds once it has answered the queries, beside
 * jsymspell. Graffe's heap includes the static tables of its classes and of Lucene's.
 *
 * <pre>java -cp benchmarks.jar dev.graffe.benchmarks.Footprint WORDS QUERIES</pre>
 */
public final class Footprint {
  private Footprint() {}

  public static void main(String[] args) {
    if (args.length != 2) {
      System.err.println("usage: Footprint WORDS QUERIES");
      System.exit(2);
    }
    try {
      Path words = Path.of(args[0]);
      List<String> queries = Inputs.queries(Path.of(args[1]));
      System.out.println("index\theap MB\tdisk MB");
      measureGraffe(words, queries);
      measureSymSpell(words, queries);
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void measureGraffe(Path words, List<String> queries) throws IOException {
    long before = liveHeap();
    try (ScratchFolder folder = ScratchFolder.create();
        FuzzyIndex index = GraffeIndex.build(Inputs.counts(words), folder.path())) {
      for (String query : queries) {
        index.suggest(query);
      }
      print("Graffe", liveHeap() - before, folder.bytes());
    }
  }

  private static void measureSymSpell(Path words, List<String> queries) throws IOException {
    long before = liveHeap();
    SymSpellPeer peer = new SymSpellPeer(Inputs.counts(words), 2);
    try {
      for (String query : queries) {
        peer.lookup(query, Verbosity.ALL);
      }
      print("jsymspell, 2 edits", liveHeap() - before, 0);
    } finally {
      Reference.reachabilityFence(peer);
    }
  }

  static long liveHeap() {
    // Objects with cleaners outlive the first collection.
    for (int i = 0; i < 3; i++) {
      System.gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void print(String name, long heap, long disk) {
    System.out.printf(Locale.ROOT, "%s\t%.1f\t%.1f%n", name, heap / 1e6, disk / 1e6);
  }
}
