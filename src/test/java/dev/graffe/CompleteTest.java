package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompleteTest {
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();

  private static List<String> texts(List<Match> matches) {
    return matches.stream().map(Match::text).toList();
  }

  private static String marked(Match match) {
    return Indexes.marked(match.name(), match.highlights());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sao pau|[São] [Pau]lo",
        "janeiro rio|[Rio] de [Janeiro]",
        "new yrok|[New] [York] City",
        "xrancis|San [Francis]co",
        "sanfran|[San] [Fran]cisco",
        "snafranc|[San] [Franc]isco",
        "riodejan|[Rio] [de] [Jan]eiro",
        "new castle|[Newcastle]",
        "u s a|[USA]",
        "winstonsalem|[Winston]-[Salem]",
        "salem winston|[Winston]-[Salem]",
        "laquila|[L]’[Aquila]",
        "o'bri|[OBri]en",
        "5551234|[555]-[1234]",
        "strass|[Straß]e",
        "stras|[Straß]e",
        "cafe|[Cafe\u0301]s",
        "𐐨𐐩|x [𐐀𐐁]𐐂",
        "pizza|🍕 [Pizza]",
        "北京|[北京]大学",
        "大学|北京[大学]",
        "大学 北|[北]京[大学]",
        "北京太学|[北京大学]",
        "タワ|東京[タワ]ー",
        "มหา|กรุงเทพ[มหา]นคร",
        "一二三四五六七八九十甲乙丙丁戊己庚辛|[一二三四五六七八九十甲乙丙丁戊己庚辛]壬癸",
        "서울|[서울]특별시",
        "vortex|Brindle[Vortex]Kit",
        "brindlevortexk|my [BrindleVortexK]it",
        "parser|XML[Parser]",
        "pg_du|[pg]_[du]mp",
        "dump|pg_[dump]",
        "c++|[C++] Primer",
        "notepad |[Notepad]++",
        "net|.[NET] Core",
        ".net|[.NET] Core",
        "pyhton3|[python3]",
        "muenchen|[München]",
        "müller|[Mueller]",
        "steuerpruef|[Steuerprüf]ung",
        "ぽるみ|[ポルミ]ナ",
        "보ㄹ|[보람]다리"
      })
  void findsAndHighlights(String typed, String expected) {
    FuzzyIndex index = Indexes.of(expected.replaceAll("[\\[\\]]", ""), "Quuxbury");
    List<Match> found = index.complete(typed);
    assertThat(found).extracting(CompleteTest::marked).containsExactly(expected);
    assertThat(index.explain(typed, found.get(0)).score())
        .isCloseTo(found.get(0).score(), within(1e-9));
  }

  @Test
  void atEqualWeightExactBeatsPrefixBeatsTypo() {
    FuzzyIndex index =
        Indexes.of(
            "Brol",
            "A very long way to Brolinghamshire",
            "Brola",
            "The far end of old Brol",
            "Broll",
            "Borl");
    assertThat(texts(index.complete("brol", DEFAULTS.withTop(9))))
        .containsExactly(
            "Brol",
            "Brola",
            "Broll",
            "The far end of old Brol",
            "A very long way to Brolinghamshire",
            "Borl");
  }

  @Test
  void prefersTheStartTheOrderAndCoverage() {
    FuzzyIndex index = Indexes.of("Big Oak Hill", "Big Hill Oak", "Oak Hill Park", "Oak Hill");
    assertThat(texts(index.complete("oak hill")))
        .containsExactly("Oak Hill", "Oak Hill Park", "Big Oak Hill", "Big Hill Oak");
  }

  @Test
  void letsAFarHeavierEntryWinOverAnObscurePrefix() {
    assertThat(texts(Indexes.of("Lodnonia:1", "London:9000000").complete("lodnon")))
        .containsExactly("London", "Lodnonia");
  }

  @Test
  void finishesAWordAtASpace() {
    FuzzyIndex index = Indexes.of("Bar:1", "Barcelona:1000");
    assertThat(texts(index.complete("bar"))).containsExactly("Barcelona", "Bar");
    assertThat(texts(index.complete("bar "))).containsExactly("Bar");
  }

  @Test
  void givesEachTypedWordItsOwnWord() {
    assertThat(texts(Indexes.of("Bora Bora", "Bora:99").complete("bora bo")))
        .startsWith("Bora Bora");
    assertThat(Indexes.of("Bora").complete("bora bora")).isEmpty();
  }

  @Test
  void correctsCodesOnlyWhenAsked() {
    FuzzyIndex index = Indexes.of("K5512", "Gate 30 17");
    assertThat(index.complete("k5513")).isEmpty();
    assertThat(index.complete("3017")).isEmpty();
    assertThat(texts(index.complete("k5513", DEFAULTS.withTyposInCodes(true))))
        .containsExactly("K5512");
  }

  @Test
  void filtersBeforeTheTopIsCut() {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      entries.add(
          Entry.of("Springfield", i)
              .withId("" + i)
              .withTag("tens", "" + i / 10)
              .withTag("odd", "" + i % 2));
    }
    SearchOptions options =
        DEFAULTS.withTop(6).withFilter("tens", "0").withFilter("tens", "1").withFilter("odd", "1");
    FuzzyIndex index = Indexes.of(entries);
    assertThat(index.complete("sprnig", options))
        .extracting(match -> match.entry().id().orElseThrow())
        .containsExactly("19", "17", "15", "13", "11", "9");
    assertThat(index.complete("s", options.withFilter("colour", "red"))).isEmpty();
  }

  @Test
  void findsAnEntryOnceByItsBestName() {
    Entry entry =
        Entry.of("München", 9)
            .withId("m")
            .withAlias("Munich")
            .withAlias("Monaco di Baviera")
            .withTag("country", "DE")
            .withField("river", "Isar");
    FuzzyIndex index = Indexes.of(List.of(entry));
    assertThat(index.complete("mun")).extracting(Match::entry).containsExactly(entry);
    assertThat(index.complete("bavierra"))
        .extracting(CompleteTest::marked)
        .containsExactly("Monaco di [Baviera]");
  }

  @Test
  void leavesOutEntriesThatAreNeverOffered() {
    FuzzyIndex index = Indexes.of(List.of(Entry.of("darn", 9).neverOffered(), Entry.of("dart")));
    assertThat(texts(index.complete("dar"))).containsExactly("dart");
  }

  @Test
  void refusesAQueryPastTheLimits() {
    FuzzyIndex index = Indexes.of("a ".repeat(40));
    assertThat(index.complete(" ?! ")).isEmpty();
    assertThat(index.complete("a ".repeat(40))).hasSize(1);
    assertThatThrownBy(() -> index.complete("a ".repeat(257))).hasMessageContaining("limit is 256");
    assertThatThrownBy(() -> index.complete("a".repeat(64))).hasMessageContaining("limit is 63");
    assertThatThrownBy(() -> index.complete(" ".repeat(1001)))
        .hasMessageContaining("limit is 1000");
  }
}
