package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;

class HunspellIndexTest {
  private static final HunspellDictionary GERMAN =
      HunspellDictionaryTest.of(
          "SET UTF-8;COMPOUNDFLAG C;NOSUGGEST !;ONLYINCOMPOUND O;BREAK 0;"
              + "SFX N Y 1;SFX N 0 n .;SFX H Y 1;SFX H 0 s- .",
          "11;garten/C;zaun/C;tür/C;klinke/CN;mist/C!;arbeit/H;und;bei;den;beiden;ein");

  private static Directory write(HunspellDictionary dictionary, long most) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    List<Entry> forms = new ArrayList<>();
    boolean all = dictionary.forEachForm(most, forms::add);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(directory, IndexOptions.defaults())) {
      for (Entry form : forms) {
        writer.add(form);
      }
      writer.addDictionary(all ? dictionary.compoundsOnly() : dictionary);
      writer.commit();
    }
    return directory;
  }

  @Test
  void leavesWhatTheDictionaryAccepts() throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(write(GERMAN, 1))) {
      for (String text :
          List.of("Gartenzaun", "GARTENTÜR klinken", "bei den", "Arbeits- und Gartentürklinken")) {
        assertThat(index.correct(text).text()).isEqualTo(text);
      }
      assertThat(index.suggest("gartenzaun").get(0))
          .extracting(Suggestion::text, Suggestion::edits)
          .containsExactly("gartenzaun", 0);
    }
  }

  @Test
  void mendsATypoInACompoundUnlessItIsWithheld() throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(write(GERMAN, 100))) {
      assertThat(index.correct("ein Gartenzuan").text()).isEqualTo("ein Gartenzaun");
      Suggestion found = index.suggest("türklinek").get(0);
      assertThat(found.text()).isEqualTo("türklinke");
      assertThat(index.explain("türklinek", found).steps()).isNotEmpty();
      assertThat(index.suggest("türklinek", SearchOptions.defaults().withMaxEdits(0))).isEmpty();
      assertThat(index.correct("gartenmist").text()).isEqualTo("gartenmist");
      assertThat(index.suggest("gartenmsit")).map(Suggestion::text).doesNotContain("gartenmist");
    }
  }

  @Test
  void servesAsTheBackgroundOfACatalogue() throws IOException {
    try (FuzzyIndex german = FuzzyIndex.open(write(GERMAN, 100));
        FuzzyIndex shop = Indexes.of("Garten Set:5", "Zaun Pfosten:5", "Gartenzwerg rot:9")) {
      SearchOptions options = SearchOptions.defaults().withBackground(german);
      assertThat(shop.correct("gartentür", options).text()).isEqualTo("gartentür");
      assertThat(shop.correct("gartenzwreg", options).text()).isEqualTo("gartenzwerg");
    }
  }

  @Test
  void aRemovedFormIsNoLongerRight() throws IOException {
    Directory directory = write(GERMAN, 100);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(directory)) {
      writer.remove("klinken");
      writer.commit();
    }
    try (FuzzyIndex index = FuzzyIndex.open(directory)) {
      assertThat(index.correct("klinken gartenzaun").text()).isEqualTo("klinke gartenzaun");
    }
  }

  @Test
  void keepsEachDictionaryOnceAndWholeThroughMerges() throws IOException {
    StringBuilder stems = new StringBuilder();
    new Random(1).longs(8000).forEach(n -> stems.append(Long.toString(n, 36)).append("x;"));
    HunspellDictionary large = HunspellDictionaryTest.of("", stems.toString());
    Directory directory = write(GERMAN, 100);
    for (int i = 0; i < 8; i++) {
      try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(directory)) {
        writer.addDictionary(large);
        writer.add(Entry.of("word" + i));
        writer.commit();
      }
    }
    assertThat(FuzzyIndex.check(directory)).isEmpty();
    try (FuzzyIndex index = FuzzyIndex.open(directory)) {
      assertThat(index.stats().segments()).isLessThan(8);
      assertThat(index.dictionaries())
          .map(HunspellDictionary::dic)
          .containsExactlyInAnyOrder(GERMAN.dic(), large.dic());
    }
  }

  @Test
  void keepsNoDictionaryThatItsEntriesExhaust() throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(write(HunspellDictionaryTest.of("", "1;a"), 100))) {
      assertThat(index.dictionaries()).isEmpty();
    }
  }

  @Test
  void aListWithoutCountsJoinsNoRightWords() throws IOException {
    try (FuzzyIndex index = Indexes.of("be", "an", "bean", "may", "maybe", "together", "andré")) {
      assertThat(index.correct("may be an toge ther").text()).isEqualTo("may be an together");
      assertThat(index.correct("an dre").text()).startsWith("an ");
    }
  }
}
