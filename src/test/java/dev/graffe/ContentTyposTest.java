package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;

/** What {@code correct} makes of the words that an index has seldom, or has only as parts. */
class ContentTyposTest {
  private static List<Entry> shop(String... more) {
    List<Entry> titles = new ArrayList<>(Indexes.entries(more));
    for (int i = 0; i < 200; i++) {
      titles.add(Entry.of("Dremmo Vacuum " + i));
    }
    return titles;
  }

  private static Directory ofText(String text, int minCount) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (FuzzyIndexWriter writer =
        FuzzyIndexWriter.create(directory, IndexOptions.defaults().withMinCount(minCount))) {
      writer.addText(text);
      writer.commit();
    }
    return directory;
  }

  @Test
  void aRareWordBesideAFarCommonerTwinIsDoubted() {
    FuzzyIndex index = Indexes.of(shop("Dremmo Vaccum Bag"));
    assertThat(index.correct("dremmo vaccum").text()).isEqualTo("dremmo vacuum");
    assertThat(index.correct("dremmo vacuum").changed()).isFalse();
  }

  @Test
  void weightIsNoEvidenceOfSpelling() {
    assertThat(Indexes.of("Fort Marlow:1", "Port Marlowe:9000000").correct("marlow").changed())
        .isFalse();
  }

  @Test
  void aListedWordIsTrusted() {
    assertThat(Indexes.of("vacuum:900000", "vaccum:1").correct("vaccum").alternatives()).isEmpty();
    assertThat(Indexes.of(shop("vaccum")).correct("vaccum").alternatives()).isEmpty();
  }

  @Test
  void runningTextIsDoubtedEvenWhenRebuiltFromItsEntries() throws IOException {
    FuzzyIndex index = FuzzyIndex.open(ofText("run the vacuum. ".repeat(300) + "a vaccum", 1));
    assertThat(
            Indexes.of(
                    List.of(
                        Entry.of("vacuum", 300).withTextCount(300),
                        Entry.of("vaccum", 0).withTextCount(1)))
                .correct("vaccum")
                .alternatives())
        .isNotEmpty();
    assertThat(index.correct("the vaccum").text()).isEqualTo("the vacuum");
    List<Entry> entries = new ArrayList<>();
    index.forEachEntry(entries::add);
    assertThat(entries)
        .extracting(Entry::textCount)
        .containsExactlyInAnyOrder(300L, 300L, 300L, 1L, 1L);
    assertThat(Indexes.of(entries).correct("vaccum")).isEqualTo(index.correct("vaccum"));
  }

  @Test
  void aWordBelowTheMinimumCountIsNotRewrittenWithConfidence() throws IOException {
    String text = "run pgbench now. ".repeat(9);
    assertThat(FuzzyIndex.open(ofText(text, 2)).correct("pgbunch").advice())
        .isEqualTo(Correction.Advice.REPLACE);
    Directory directory = ofText(text + "pgbouncer pgbunch", 2);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(directory)) {
      writer.addText("pgbunch later later");
      writer.commit();
    }
    FuzzyIndex index = FuzzyIndex.open(directory);
    assertThat(index.within("pgbunch", 0)).isEmpty();
    assertThat(index.correct("pgbouncer").advice()).isEqualTo(Correction.Advice.SILENT);
    assertThat(index.correct("pgbunch").advice()).isNotEqualTo(Correction.Advice.REPLACE);
    assertThat(FuzzyIndex.check(directory)).isEmpty();
  }

  @Test
  void aSplitLeavesNoLoneLetterUnlessThePairIsKnown() {
    FuzzyIndex index = Indexes.of("Clothes Steamer", "Glove Size S", "Vitamin C");
    Correction plural = index.correct("steamers");
    assertThat(Stream.concat(Stream.of(plural), plural.alternatives().stream()))
        .extracting(Correction::text)
        .contains("steamer")
        .doesNotContain("steamer s");
    Correction vitamin = index.correct("vitaminc");
    assertThat(Stream.concat(Stream.of(vitamin), vitamin.alternatives().stream()))
        .extracting(Correction::text)
        .contains("vitamin c");
  }

  @Test
  void aSplitLeavesNoSuffix() throws IOException {
    List<Entry> words =
        new ArrayList<>(Indexes.entries("install:9000", "ing:50", "kit:50", "filler:9000000"));
    "bcdfghjklmnprstvwz"
        .chars()
        .forEach(letter -> words.add(Entry.of("ra" + (char) letter + "ing")));
    FuzzyIndex index = Indexes.of(words);
    assertThat(index.correct("installkit").text()).isEqualTo("install kit");
    assertThat(index.correct("installing").text()).doesNotContain(" ");
    assertThat(FuzzyIndex.open(Indexes.write(words, 12)).correct("installing").text())
        .doesNotContain(" ");
  }
}
