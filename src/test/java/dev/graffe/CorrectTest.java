package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectTest {
  private static final List<Entry> WORDS =
      Indexes.entries(
          "the:600000",
          "of:300000",
          "a:200000",
          "from:50000",
          "form:6000",
          "start:4000",
          "quick:900",
          "brown:800",
          "fox:500",
          "jumps:200",
          "over:9000",
          "piece:1500",
          "peace:1200",
          "mind:2000",
          "cake:400",
          "don't:5000",
          "done:9000",
          "know:9000",
          "Zürich:50",
          "McDonald:40",
          "e-mail:300",
          "cafe:90",
          "sunflower:70",
          "else:800",
          "filler:9000000");
  private static final String[] PAIRS = {
    "from the:900000",
    "the start:90000",
    "peace of:20000",
    "of mind:30000",
    "of cake:9000",
    "the quick:6000",
    "quick brown:5000",
    "of the:6000000"
  };
  private static final FuzzyIndex CLOSED = Indexes.withPairs(IndexOptions.defaults(), WORDS, PAIRS);
  private static final SearchOptions PROSE = SearchOptions.defaults().withProse(true);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "teh qick fox|the quick fox",
        "Teh  QICK, fox!|The  QUICK, fox!",
        "thequickbrownfox|the quick brown fox",
        "thequikbrownfoxjumsover|the quick brown fox jumps over",
        "TheQuickFox|The Quick Fox",
        "THEFOX|THE FOX",
        "sun flower|sunflower",
        "sun flowr|sunflower",
        "dont know|don't know",
        "do’nt know|don’t know",
        "piece of mind|peace of mind",
        "form the start|from the start",
        "Zurich|Zürich",
        "Mcdonld|McDonald",
        "(qick)-brwon|(quick)-brown",
        "🦊 teh 狐 лиса|🦊 the 狐 лиса",
        "quiiiiick foxxxxx|quick fox",
        "sunflowe,r|sunflower"
      })
  void repairs(String typed, String expected) {
    assertThat(CLOSED.correct(typed).text()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " \t\n",
        "the quick brown fox",
        "form",
        "a piece",
        "teh@qick.com",
        "https://teh.org/qick?foxx=teh",
        "/teh/qick",
        "C:\\teh",
        "#teh @teh teh_foxx",
        "fox5 36/5 3.14",
        "я и ты",
        "狐",
        "e-mail",
        "café",
        "else's",
        "xwvvzzkq",
        "\ud800"
      })
  void leavesAlone(String typed) {
    Correction correction = CLOSED.correct(typed);
    assertThat(correction.text()).isEqualTo(typed);
    assertThat(correction.changed()).isFalse();
  }

  @Test
  void reportsOffsetsConfidenceAndAlternatives() {
    Correction sure = CLOSED.correct("🦊 Teh fox");
    assertThat(sure.changes()).containsExactly(new Correction.Change(3, 6, "Teh", "The"));
    assertThat(sure.confidence()).isBetween(0.85, 1.0);
    Correction torn = Indexes.of("sorvel:50", "torvel:50").correct("morvel");
    assertThat(torn.confidence()).isBetween(0.4, 0.8);
    assertThat(List.of(torn.text(), torn.alternatives().get(0).text()))
        .containsExactlyInAnyOrder("sorvel", "torvel");
  }

  @Test
  void takesAnUnknownWordForANameOnlyInAnOpenVocabulary() {
    FuzzyIndex open =
        Indexes.withPairs(IndexOptions.defaults().withOpenVocabulary(true), WORDS, PAIRS);
    assertThat(CLOSED.correct("minde").text()).isEqualTo("mind");
    assertThat(CLOSED.correct("jumbo").text()).isEqualTo("jumps");
    assertThat(open.correct("jumbo").changed()).isFalse();
    assertThat(open.correct("sunflwoer").text()).isEqualTo("sunflower");
  }

  @Test
  void takesACapitalInProseForAName() {
    assertThat(CLOSED.correct("over the Browne start", PROSE).changed()).isFalse();
    assertThat(CLOSED.correct("over the browne start", PROSE).text())
        .isEqualTo("over the brown start");
    assertThat(CLOSED.correct("over. Teh start", PROSE).text()).isEqualTo("over. The start");
  }

  @Test
  void aTitleEndsNoSentence() {
    assertThat(CLOSED.correct("over Mr. Browne", PROSE).changed()).isFalse();
  }

  @Test
  void aKnownPairBeatsAnAccent() {
    FuzzyIndex cities =
        Indexes.of(
            "Buenos Aires:13000000",
            "Arieş:900",
            "Hong Kong:7000000",
            "Kông:900",
            "Kang:500",
            "Tokyo:90000000");
    assertThat(cities.correct("Buenos Aries").text()).isEqualTo("Buenos Aires");
    assertThat(cities.correct("Aries").text()).isEqualTo("Arieş");
    assertThat(cities.correct("Hong Kang").text()).isEqualTo("Hong Kong");
  }

  @Test
  void aSentenceOfCapitalsMarksNoNames() {
    assertThat(CLOSED.correct("OVER THE BROWNE START. Over the BROWNE start", PROSE).text())
        .isEqualTo("OVER THE BROWN START. Over the BROWNE start");
  }

  @ParameterizedTest
  @CsvSource({
    "0.8,true,0.1,REPLACE,best",
    "0.5,true,0.4,OFFER,best",
    "0.2,true,0.1,SILENT,",
    "0.6,false,0.3,OFFER,other",
    "0.9,false,0.1,SILENT,"
  })
  void adviceFollowsTheLikeliestChange(
      double confidence,
      boolean changed,
      double otherConfidence,
      Correction.Advice advice,
      String proposal) {
    List<Correction.Change> change = List.of(new Correction.Change(0, 1, "a", "b"));
    Correction correction =
        new Correction(
            "best",
            confidence,
            changed ? change : List.of(),
            List.of(new Correction("other", otherConfidence, change, List.of())));
    assertThat(correction.advice()).isEqualTo(advice);
    assertThat(correction.proposal().map(Correction::text).orElse(null)).isEqualTo(proposal);
  }

  @Test
  void neverOffersABlockedWord() {
    FuzzyIndex index =
        Indexes.of(List.of(Entry.of("darn", 90).neverOffered(), Entry.of("thing", 5)));
    assertThat(index.correct("darn thign").text()).isEqualTo("darn thing");
    assertThat(index.correct("darnn da rn darnthing").changed()).isFalse();
  }

  @Test
  void theChangesAppliedGiveTheText() {
    Random random = new Random(1);
    int changed = 0;
    for (int i = 0; i < 400; i++) {
      StringBuilder text = new StringBuilder();
      for (int words = random.nextInt(8); words > 0; words--) {
        String word = WORDS.get(random.nextInt(WORDS.size())).text();
        text.append(Samples.typo(random, word, "aeTß 'İ𐐀é\u0301", random.nextInt(3)));
        text.append(Samples.word(random, "     ,.\n🦊7", 0, 2));
      }
      Correction best =
          CLOSED.correct(text.toString(), SearchOptions.defaults().withProse(i % 2 == 0));
      assertApplies(text.toString(), best);
      best.alternatives().forEach(other -> assertApplies(text.toString(), other));
      double sum =
          best.confidence()
              + best.alternatives().stream().mapToDouble(Correction::confidence).sum();
      assertThat(sum).isBetween(0.0, 1 + 1e-9);
      changed += best.changed() ? 1 : 0;
    }
    assertThat(changed).isGreaterThan(150);
  }

  private static void assertApplies(String input, Correction correction) {
    StringBuilder text = new StringBuilder(input);
    for (int i = correction.changes().size() - 1; i >= 0; i--) {
      Correction.Change change = correction.changes().get(i);
      assertThat(text.substring(change.start(), change.end()))
          .isEqualTo(change.from())
          .isNotEqualTo(change.to());
      text.replace(change.start(), change.end(), change.to());
    }
    assertThat(text.toString()).isEqualTo(correction.text());
  }

  @Test
  void copesWithLongInputUpToTheLimit() {
    assertThat(Indexes.of("z", "zz", "zzz").correct("z".repeat(200)).text().replace(" ", ""))
        .isEqualTo("z".repeat(200));
    assertThat(CLOSED.correct("qick ".repeat(5000)).changes()).hasSize(5000);
    assertThatThrownBy(() -> CLOSED.correct("a".repeat(100_001)))
        .hasMessageContaining("limit is 100000");
  }

  @Test
  void learnsWordsAndPairsFromTextButNotItsRareTypos() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (FuzzyIndexWriter writer =
        FuzzyIndexWriter.create(directory, IndexOptions.defaults().withMinCount(2))) {
      writer.addText("The blue hat. A red cat,\nred cat; the\nhat, the hat, the kat");
      writer.commit();
    }
    FuzzyIndex index = FuzzyIndex.open(directory);
    assertThat(index.within("the", 0))
        .extracting(word -> word.text() + word.weight())
        .containsExactly("the4");
    assertThat(index.within("kat", 0)).isEmpty();
    assertThat(index.correct("red chat").text()).isEqualTo("red cat");
    assertThat(index.complete("ha")).extracting(Match::text).containsExactly("hat");
  }

  @Test
  void entriesContributeTheirPairs() {
    FuzzyIndex index = Indexes.of("Fort Wayne:5", "Port Arthur:9");
    assertThat(index.correct("sort wayne").text()).isEqualTo("fort wayne");
    assertThat(index.correct("sort arthur").text()).isEqualTo("port arthur");
  }
}
