package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.build.TightBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/** A build and an update that spill, and a description of an index by which to compare two. */
final class Workload {
  static final String LETTERS = "abcdeéж";

  private Workload() {}

  static FuzzyIndexWriter spilling(Directory directory, boolean build) throws IOException {
    return new FuzzyIndexWriter(
        TightBudget.start(directory, build ? IndexOptions.defaults().settings() : null), null);
  }

  static void run(Directory directory, boolean build, int seed) throws IOException {
    try (FuzzyIndexWriter writer = spilling(directory, build)) {
      feed(writer, seed);
      writer.commit();
    }
  }

  static void feed(FuzzyIndexWriter writer, int seed) throws IOException {
    Random random = new Random(seed);
    for (int i = 0; i < 15; i++) {
      String word = Samples.word(random, LETTERS, 2, 6);
      String other = Samples.word(random, LETTERS, 2, 6);
      writer.add(
          Entry.of(word + " " + other, Samples.weight(random))
              .withId("e" + random.nextInt(40))
              .withTag("kind", "k" + i % 2));
      writer.addPair(word, other, i + 1);
      writer.addText(other + " " + word);
    }
    writer.removeById("e" + random.nextInt(40));
  }

  /** Returns all that a whole index holds, in order, or nothing if there is no commit. */
  static List<String> contents(Directory directory) throws IOException {
    List<String> lines = new ArrayList<>();
    if (Stream.of(directory.listAll()).anyMatch(file -> file.startsWith("segments_"))) {
      assertThat(FuzzyIndex.check(directory)).isEmpty();
      try (FuzzyIndex index = FuzzyIndex.open(directory)) {
        index.forEachEntry(
            entry ->
                lines.add(
                    List.of(
                            entry.text(),
                            entry.weight(),
                            entry.id(),
                            entry.aliases(),
                            entry.tags(),
                            entry.fields(),
                            entry.isOffered())
                        .toString()));
        index.forEachPair(pair -> lines.add(pair.toString()));
        IndexStats stats = index.stats();
        lines.add(List.of(stats.entries(), stats.words(), stats.pairs()).toString());
      }
    }
    lines.sort(null);
    return lines;
  }

  static <D extends Directory> D copy(Directory from, D to) throws IOException {
    for (String file : from.listAll()) {
      to.copyFrom(from, file, file, IOContext.READONCE);
    }
    return to;
  }

  /** Writes in a child process, and waits to be killed at the nth file or at the commit file. */
  public static void main(String[] args) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
      int[] filesLeft = {Integer.parseInt(args[2])};
      Directory pausing =
          new org.apache.lucene.store.FilterDirectory(directory) {
            @Override
            public IndexOutput createOutput(String name, IOContext context) throws IOException {
              return count(in.createOutput(name, context));
            }

            @Override
            public IndexOutput createTempOutput(String prefix, String suffix, IOContext context)
                throws IOException {
              return count(in.createTempOutput(prefix, suffix, context));
            }

            private IndexOutput count(IndexOutput out) throws IOException {
              if (--filesLeft[0] == 0 || out.getName().startsWith("pending_segments")) {
                System.out.println("writing");
                System.exit(System.in.read());
              }
              return out;
            }
          };
      run(pausing, Boolean.parseBoolean(args[1]), 2);
    }
  }
}
