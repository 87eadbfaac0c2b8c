package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackgroundTest {
  private static final List<Entry> LANGUAGE =
      Indexes.entries(
          "the:600000000",
          "filler:9000000000",
          "financing:90000",
          "fencing:30000",
          "kettle:30000",
          "kettles:3000",
          "settle:300000",
          "mower:20000",
          "warranty:200000",
          "tower:400000");
  private static final List<Entry> SHOP =
      Indexes.entries(
          "Vorlim Kettle:10", "Vorlim Toaster:20", "Dremmo Fencing Kit:10", "Dremmo Mower:20");

  @TempDir Path folder;

  private static Path build(Path folder, IndexOptions options, List<Entry> entries)
      throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder, options)) {
      for (Entry entry : entries) {
        writer.add(entry);
      }
      writer.commit();
    }
    return folder;
  }

  private Path shop(Path parent) throws IOException {
    Path language = build(parent.resolve("language"), IndexOptions.defaults(), LANGUAGE);
    return build(
        parent.resolve("shop"),
        IndexOptions.defaults().withLanguage("en").withBackground(language),
        SHOP);
  }

  @ParameterizedTest
  @CsvSource({
    "vorlim kettles,vorlim kettles",
    "vorlim toasters,vorlim toasters",
    "dremmo mower financing,dremmo mower financing",
    "vorlim kettel,vorlim kettle",
    "dremo mower,dremmo mower",
    "dremmo nower,dremmo mower",
    "mower warrenty,mower warranty",
    "mowerwarranty,mower warranty"
  })
  void wordsOfTheLanguageStandAndCorrectionsPreferTheIndex(String typed, String expected)
      throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(shop(folder))) {
      assertThat(index.correct(typed).text()).isEqualTo(expected);
    }
  }

  @Test
  void isNotCopied() throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(shop(folder))) {
      assertThat(index.options().background()).contains(folder.resolve("language"));
      assertThat(index.within("warranty", 0)).isEmpty();
    }
  }

  @Test
  void aMissingOneFailsCorrectionsAloneUntilItIsBack() throws IOException {
    Path shop = shop(folder);
    Files.move(folder.resolve("language"), folder.resolve("away"));
    try (FuzzyIndex index = FuzzyIndex.open(shop);
        FuzzyIndex away = FuzzyIndex.open(folder.resolve("away"))) {
      assertThatThrownBy(() -> index.correct("kettle"))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContainingAll("background", folder.resolve("language").toString());
      assertThat(index.search("kettle").total()).isEqualTo(1);
      assertThat(index.correct("warrenty", SearchOptions.defaults().withBackground(away)).text())
          .isEqualTo("warranty");
      build(folder.resolve("language"), IndexOptions.defaults(), LANGUAGE);
      assertThat(index.correct("warrenty").text()).isEqualTo("warranty");
    }
  }

  @Test
  void movesWithItsIndex() throws IOException {
    shop(folder.resolve("built"));
    Files.move(folder.resolve("built"), folder.resolve("served"));
    try (FuzzyIndex index = FuzzyIndex.open(folder.resolve("served/shop"))) {
      assertThat(index.correct("warrenty").text()).isEqualTo("warranty");
    }
  }

  @Test
  void refreshFollowsIt() throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(shop(folder))) {
      assertThat(index.correct("warrenty").changed()).isTrue();
      build(folder.resolve("language"), IndexOptions.defaults(), Indexes.entries("warrenty"));
      assertThat(index.refresh()).isTrue();
      assertThat(index.correct("warrenty").changed()).isFalse();
    }
  }

  @Test
  void refreshLetsGoOfOneThatIsNoLongerNamed() throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(shop(folder))) {
      assertThat(index.correct("warrenty").changed()).isTrue();
      build(folder.resolve("shop"), IndexOptions.defaults(), SHOP);
      Files.move(folder.resolve("language"), folder.resolve("away"));
      assertThat(index.refresh()).isTrue();
      assertThat(index.correct("warrenty").changed()).isFalse();
    }
  }

  @Test
  void offersNoWordThatTheIndexVetoes() {
    SearchOptions options =
        SearchOptions.defaults().withBackground(Indexes.of("naive:5", "the:900"));
    assertThat(Indexes.of("kettle").correct("niave", options).text()).isEqualTo("naive");
    assertThat(
            Indexes.of(List.of(Entry.of("naïve").neverOffered()))
                .correct("niave", options)
                .changed())
        .isFalse();
  }

  @Test
  void aLanguageThatJoinsCompoundsKeepsThem() {
    SearchOptions options =
        SearchOptions.defaults()
            .withBackground(
                Indexes.of("versand:900", "kosten:900", "geburt:900", "torte:900", "und:9000000"));
    FuzzyIndex german =
        Indexes.withPairs(
            IndexOptions.defaults().withLanguage("de"), Indexes.entries("Rote Lampe"));
    assertThat(german.correct("Versandkosten Geburtstorte", options).advice())
        .isEqualTo(Correction.Advice.SILENT);
    assertThat(Indexes.of("Rote Lampe").correct("Versandkosten", options).text())
        .isEqualTo("Versand kosten");
  }

  @Test
  void englishNamesTheJarThatItLacks() {
    IndexOptions english = IndexOptions.defaults().withLanguage("en");
    assertThatThrownBy(() -> Indexes.withPairs(english, SHOP).correct("kettel"))
        .hasMessageContainingAll("graffe-english", "withoutBackground");
    assertThat(Indexes.withPairs(english.withoutBackground(), SHOP).correct("kettel").text())
        .isEqualTo("kettle");
  }
}
