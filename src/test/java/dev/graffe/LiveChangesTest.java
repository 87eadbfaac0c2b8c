package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveChangesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void randomChangesEqualAFreshBuildWhileReadersQuery(int seed) throws Exception {
    Random random = new Random(seed);
    List<String> words =
        Stream.generate(() -> Samples.word(random, Workload.LETTERS, 3, 6)).limit(40).toList();
    Map<String, Entry> model = new TreeMap<>();
    Directory directory = new ByteBuffersDirectory();
    AtomicBoolean done = new AtomicBoolean();
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try (FuzzyIndexWriter writer = Workload.spilling(directory, true)) {
      writer.commit();
      try (FuzzyIndex index = FuzzyIndex.open(directory)) {
        List<Future<Integer>> readers =
            Stream.generate(() -> threads.submit(() -> read(index, words, done))).limit(2).toList();
        for (int commit = 0; commit < 12; commit++) {
          for (int left = random.nextInt(commit == 0 ? 80 : 1, commit == 0 ? 81 : 25);
              left > 0;
              left--) {
            change(random, words, writer, model);
          }
          writer.commit();
          index.refresh();
          compare(random, words, directory, index, List.copyOf(model.values()));
        }
        done.set(true);
        for (Future<Integer> reader : readers) {
          assertThat(reader.get()).isPositive();
        }
        assertThat(index.stats().segments()).as("segments were merged").isLessThan(12);
      }
    } finally {
      done.set(true);
      threads.shutdown();
    }
  }

  private static int read(FuzzyIndex index, List<String> words, AtomicBoolean done)
      throws Exception {
    int rounds = 0;
    do {
      index.refresh();
      assertThat(answers(index, words.get(rounds++ % words.size()))).isNotEmpty();
      Thread.sleep(2);
    } while (!done.get());
    return rounds;
  }

  private static void change(
      Random random, List<String> words, FuzzyIndexWriter writer, Map<String, Entry> model)
      throws IOException {
    String word = words.get(random.nextInt(words.size()));
    String id = "#" + random.nextInt(20);
    long weight = Samples.weight(random);
    switch (random.nextInt(7)) {
      case 0 -> {
        writer.add(Entry.of(word, weight));
        model.merge(
            word, Entry.of(word, weight), (a, b) -> Entry.of(word, a.weight() + b.weight()));
      }
      case 1 -> {
        model.put(word, Entry.of(word, weight));
        writer.replace(model.get(word));
      }
      case 2 -> {
        model.put(
            id, Entry.of(word + " " + words.get(random.nextInt(words.size())), weight).withId(id));
        writer.add(model.get(id));
      }
      case 3 -> {
        writer.remove(word);
        model.remove(word);
      }
      case 4 -> {
        writer.removeById(id);
        model.remove(id);
      }
      case 5 -> {
        writer.reweight(word, weight);
        model.computeIfPresent(word, (key, old) -> Entry.of(word, weight));
      }
      default -> {
        writer.reweightById(id, weight);
        model.computeIfPresent(id, (key, old) -> Entry.of(old.text(), weight).withId(id));
      }
    }
  }

  private static void compare(
      Random random,
      List<String> words,
      Directory directory,
      FuzzyIndex index,
      List<Entry> expected)
      throws IOException {
    List<Entry> found = new ArrayList<>();
    index.forEachEntry(found::add);
    assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
    List<String> live =
        expected.stream().flatMap(entry -> Stream.of(entry.text().split(" ", -1))).toList();
    Directory rebuilt = Indexes.write(expected, 1);
    assertThat(Workload.contents(directory)).isEqualTo(Workload.contents(rebuilt));
    try (FuzzyIndex fresh = FuzzyIndex.open(rebuilt)) {
      for (String word : words) {
        assertThat(live).containsAll(Indexes.texts(index.suggest(word)));
        assertThat(expected).containsAll(index.complete(word).stream().map(Match::entry).toList());
        if (random.nextInt(5) == 0) {
          String typed =
              Samples.typo(random, word, Workload.LETTERS, 1)
                  + (random.nextBoolean() ? "" : " " + words.get(random.nextInt(words.size())));
          assertThat(answers(index, typed))
              .as(typed)
              .containsExactlyElementsOf(answers(fresh, typed));
        }
      }
    }
  }

  private static List<Object> answers(FuzzyIndex index, String typed) {
    return List.of(
        index.suggest(typed),
        index.complete(typed),
        index.match(typed),
        index.correct(typed),
        index.search(typed));
  }

  @Test
  void spilledBuildEqualsOneInMemory() throws IOException {
    Directory spilled = new ByteBuffersDirectory();
    Directory plain = new ByteBuffersDirectory();
    try (FuzzyIndexWriter tight = Workload.spilling(spilled, true);
        FuzzyIndexWriter roomy = FuzzyIndexWriter.create(plain, IndexOptions.defaults())) {
      for (int seed = 0; seed < 100; seed++) {
        Workload.feed(tight, seed);
        Workload.feed(roomy, seed);
      }
      assertThat(spilled.listAll()).isNotEmpty();
      assertThat(plain.listAll()).isEmpty();
      assertThat(tight.commit()).isEqualTo(roomy.commit());
    }
    assertThat(Workload.contents(spilled)).isEqualTo(Workload.contents(plain));
  }

  @Test
  void refreshFollowsARebuildAndASwappedFolder(@TempDir Path root) throws IOException {
    Path served = build(root.resolve("served"), "apple");
    try (FuzzyIndex index = FuzzyIndex.open(served)) {
      Files.move(served, root.resolve("old"));
      Files.move(build(root.resolve("next"), "ample"), served);
      assertThat(index.refresh()).isTrue();
      assertThat(Indexes.texts(index.suggest("aple"))).containsExactly("ample");
      build(served, "maple");
      assertThat(index.refresh()).isTrue();
      assertThat(Indexes.texts(index.suggest("aple"))).containsExactly("maple");
      assertThat(index.refresh()).isFalse();
    }
  }

  private static Path build(Path folder, String word) throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      writer.add(Entry.of(word));
      writer.commit();
    }
    return folder;
  }
}
