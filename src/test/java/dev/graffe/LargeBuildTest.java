package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.store.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A catalogue that is large enough for threads, a dictionary of records and lists of initials. */
class LargeBuildTest {
  private static final IndexOptions OPTIONS = IndexOptions.defaults().withSearchField("about", 2);
  private static final List<Entry> ENTRIES = entries();

  private static List<Entry> entries() {
    Random random = new Random(1);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      String own = Samples.word(random, "abc", 1, 2) + Samples.word(random, "abcdefghж𐐨", 2, 6);
      String common = List.of("Garden", "Größe", "дверь", "cable").get(i % 4);
      entries.add(
          Entry.of(own + " " + common, Samples.weight(random))
              .withId("" + i)
              .withTag("shelf", "" + i % 7)
              .withField("about", (i % 2 == 0 ? own : "about") + " ÿ".repeat(i % 200)));
    }
    return entries;
  }

  @Test
  void answersAlikeOnEveryCoreAndOnOne() throws IOException {
    try (FuzzyIndex parallel = FuzzyIndex.open(Indexes.write(OPTIONS, ENTRIES, 1));
        FuzzyIndex serial = FuzzyIndex.open(Indexes.writeTightly(OPTIONS, ENTRIES, 1))) {
      List<Entry> stored = new ArrayList<>();
      parallel.forEachEntry(stored::add);
      assertThat(new HashSet<>(stored)).isEqualTo(new HashSet<>(ENTRIES));
      for (Entry entry : ENTRIES.subList(0, 40)) {
        String typed = entry.text().substring(1);
        SearchOptions faceted = SearchOptions.defaults().withFacet("shelf");
        assertThat(parallel.search(typed, faceted)).isEqualTo(serial.search(typed, faceted));
        assertThat(parallel.complete(typed)).isEqualTo(serial.complete(typed));
        assertThat(parallel.correct(typed)).isEqualTo(serial.correct(typed));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"b", "ba", "cc"})
  void countsEveryNameWithAnInitial(String initial) throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(Indexes.write(OPTIONS, ENTRIES, 2))) {
      assertThat(index.search(initial).total())
          .isEqualTo(ENTRIES.stream().filter(entry -> entry.text().startsWith(initial)).count());
    }
  }

  @Test
  void passesLucenesCheckAndOutlivesAMergeWithoutGraffe() throws IOException {
    Directory directory = Indexes.write(OPTIONS, ENTRIES, 3);
    assertThat(FuzzyIndex.check(directory)).isEmpty();
    try (CheckIndex lucene = new CheckIndex(directory)) {
      ByteArrayOutputStream report = new ByteArrayOutputStream();
      lucene.setInfoStream(new PrintStream(report, true, StandardCharsets.UTF_8));
      assertThat(lucene.checkIndex().clean)
          .as(() -> report.toString(StandardCharsets.UTF_8))
          .isTrue();
    }
    List<Match> before = FuzzyIndex.open(directory).complete("gardn ab");
    try (IndexWriter plain =
        new IndexWriter(directory, new IndexWriterConfig().setIndexSort(Schema.heaviestFirst()))) {
      plain.forceMerge(1);
    }
    assertThat(FuzzyIndex.open(directory).complete("gardn ab")).isNotEmpty().isEqualTo(before);
    assertThat(FuzzyIndexWriter.upgrade(directory)).isTrue();
    assertThat(FuzzyIndex.open(directory).complete("gardn ab")).isEqualTo(before);
  }

  @Test
  void mergesManyTagValuesIntoOneEntry() throws IOException {
    List<String> values = IntStream.range(0, 100_000).mapToObj(Integer::toString).toList();
    Entry chained = Entry.of("chained");
    List<Entry> rows = new ArrayList<>();
    for (String value : values) {
      chained = chained.withTag("order", value);
      rows.add(Entry.of("merged").withTag("order", value));
    }
    rows.add(chained);
    FuzzyIndex index = Indexes.of(rows);
    for (String text : List.of("chained", "merged")) {
      List<Match> found =
          index.complete(text, SearchOptions.defaults().withFilter("order", "99999"));
      assertThat(found.get(0).entry().tags()).isEqualTo(Map.of("order", values));
    }
  }
}
