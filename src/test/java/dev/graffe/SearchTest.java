package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();
  private static final IndexOptions ENGLISH =
      IndexOptions.defaults().withLanguage("en").withoutBackground();
  private static final FuzzyIndex PACKAGES =
      Indexes.withPairs(
          ENGLISH.withSearchField("about", 0.3),
          List.of(
              pack("evince", 40, "gnome", "Document (PostScript, PDF) viewer"),
              pack("xpdf", 9, "text", "Motif-based PDF viewer"),
              pack("feh", 12, "graphics", "image viewer"),
              pack("nginx", 30, "httpd", "small web and proxy server").withAlias("engine x"),
              pack("apache2", 90, "httpd", "Apache HTTP web server"),
              pack("lynx", 7, "text", "web browser for the terminal").withField("note", "secret"),
              pack("darn", 99, "text", "PDF viewer").neverOffered()));

  private static Entry pack(String name, long weight, String section, String about) {
    return Entry.of(name, weight).withTag("section", section).withField("about", about);
  }

  private static List<String> texts(SearchResults page) {
    return page.results().stream().map(SearchResult::text).toList();
  }

  @Test
  void reportsMissingWordsTotalsFacetsAndFieldHighlights() {
    SearchResults page = PACKAGES.search("pdf veiwer for cheap", DEFAULTS.withFacet("section"));
    assertThat(texts(page)).containsExactly("evince", "xpdf", "feh");
    assertThat(page.total()).isEqualTo(2);
    assertThat(page.totalExact()).isTrue();
    assertThat(page.facets()).isEqualTo(Map.of("section", Map.of("gnome", 1L, "text", 1L)));
    SearchResult first = page.results().get(0);
    assertThat(first.missing()).containsExactly("cheap");
    assertThat(first.edits()).isEqualTo(1);
    assertThat(first.highlights()).isEmpty();
    assertThat(first.fieldHighlights())
        .containsExactly(entry("about", List.of(new Highlight(22, 25), new Highlight(27, 33))));
    assertThat(page.results().get(2).missing()).containsExactly("pdf", "cheap");
  }

  @Test
  void spansNamesAndSearchableFieldsOnly() {
    assertThat(texts(PACKAGES.search("nginx web server")).get(0)).isEqualTo("nginx");
    SearchResult byAlias = PACKAGES.search("engine proxy").results().get(0);
    assertThat(Indexes.marked(byAlias.name(), byAlias.highlights())).isEqualTo("[engine] x");
    assertThat(byAlias.missing()).isEmpty();
    assertThat(PACKAGES.search("secret").results()).isEmpty();
    assertThat(PACKAGES.correct("termnal proxy").text()).isEqualTo("terminal proxy");
  }

  @Test
  void aFarWordDoesNotWinByItsWeightCountingTwice() {
    FuzzyIndex words =
        Indexes.of(List.of(Entry.of("grave", 7_800_000), Entry.of("giraffe", 240_000)));
    assertThat(words.suggest("graffe").get(0).text()).isEqualTo("giraffe");
    assertThat(texts(words.search("graffe"))).containsExactly("giraffe", "grave");
  }

  @Test
  void aHeavyEntryWithOneWordStaysBelowThoseWithBoth() {
    List<Entry> entries =
        List.of(
            Entry.of("deluge", 3).withField("about", "torrent client"),
            Entry.of("ssh-client", 5_000),
            Entry.of("torrent-tools", 900));
    assertThat(
            texts(
                    Indexes.withPairs(ENGLISH.withSearchField("about", 0.3), entries)
                        .search("torrent client"))
                .get(0))
        .isEqualTo("deluge");
  }

  @Test
  void weighsFieldsAsTold() {
    List<Entry> entries =
        List.of(
            Entry.of("one").withField("a", "tesk"),
            Entry.of("two").withField("b", "tesk"),
            Entry.of("tesk lamp"));
    IndexOptions options = IndexOptions.defaults().withSearchField("b", 0.2);
    assertThat(texts(Indexes.withPairs(options.withSearchField("a", 0.1), entries).search("tesk")))
        .containsExactly("tesk lamp", "two", "one");
    assertThat(texts(Indexes.withPairs(options.withSearchField("a", 5), entries).search("tesk")))
        .containsExactly("one", "tesk lamp", "two");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "4x8 plywood|[4] ft. [x] [8] ft. [Plywood]",
        "16 gb|Stick [16GB]",
        "16gb|Stick [16] [GB]",
        "1/2 pipe|[1/2] in. [Pipe] 1 x 2",
        "10000 btu|[10,000] [BTU]",
        "sandpaper|[Sand] [Paper] Roll",
        "sand paper|Fine [Sandpaper]",
        "micro wa|[Microwa]ve Oven",
        "shopvak|[Shop]-[vac] Filter",
        "glor tess|[Glor]vane [Tess]imer",
        "flummel|Garten[flummel]",
        "vortex|Brindle[Vortex]Kit",
        "dewalt|[DeWalt] Drill",
        "mens|[Men's] Boots",
        "homme|L'[homme]",
        "palnd|[Pland]ering",
        "olva|[Ölvá]rin",
        "京大学|北[京大学]",
        "dump|pg_[dump]",
        "disney+|[Disney] World",
        "ghbdtn|[Привет] мир"
      })
  void findsAndHighlights(String typed, String expected) {
    SearchResults page = Indexes.of(expected.replaceAll("[\\[\\]]", ""), "Quuxbury").search(typed);
    assertThat(page.results())
        .extracting(found -> Indexes.marked(found.name(), found.highlights()))
        .containsExactly(expected);
    assertThat(page.results().get(0).missing()).isEmpty();
  }

  @Test
  void countsNoNearMissOfAWordThatTheIndexHas() {
    FuzzyIndex index =
        Indexes.of(
            "red chair",
            "bed chair",
            "led lamp",
            "chair ring",
            "chair flooring",
            "Size 30",
            "Size 31");
    assertThat(texts(index.search("red "))).containsExactly("red chair");
    assertThat(index.search("red chair").total()).isEqualTo(1);
    assertThat(index.search("red chair").results().get(1).missing()).containsExactly("red");
    assertThat(texts(index.search("ring"))).containsExactly("chair ring");
    assertThat(index.search("32").results()).isEmpty();
    assertThat(index.search("32", DEFAULTS.withTyposInCodes(true).withMaxEdits(1)).total())
        .isEqualTo(2);
    assertThat(index.search("chiar", DEFAULTS.withMaxEdits(0)).results()).isEmpty();
  }

  @Test
  void doesNotBendAStrangeWordIntoResults() {
    FuzzyIndex index = Indexes.of("nginx", "instant messenger:90", "insult generator:90");
    assertThat(index.search("install nginx").results())
        .singleElement()
        .extracting(SearchResult::missing)
        .isEqualTo(List.of("install"));
  }

  @Test
  void findsARareCompletionAmongVeryMany() {
    List<Entry> entries =
        new ArrayList<>(List.of(Entry.of("Zorbel Rindle"), Entry.of("Zorbel Dask", 3)));
    Samples.all("abcde", 3).forEach(ending -> entries.add(Entry.of("rando" + ending, 50)));
    FuzzyIndex index = Indexes.of(entries);
    SearchResult first = index.search("zorbel r").results().get(0);
    assertThat(Indexes.marked(first.name(), first.highlights())).isEqualTo("[Zorbel] [R]indle");
    assertThat(index.search("r").total()).isEqualTo(entries.size() - 1);
    assertThat(index.search("r").totalExact()).isTrue();
    assertThat(index.search("rando").totalExact()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "en, plovies feeder, Plovy Feeder, Tarn Feeder",
    "de, häuser, Das Haus, Das Auto",
    "ru, книгами, Книга, Кнопка",
    "fr-CA, chevaux, Le cheval, Le chien",
    "es, canciones, Canción, Camión"
  })
  void findsOtherFormsOfAWord(String language, String typed, String meant, String other) {
    FuzzyIndex index =
        Indexes.withPairs(
            IndexOptions.defaults().withLanguage(language),
            Indexes.entries(meant + ":10", other + ":20"));
    SearchResult first = index.search(typed, DEFAULTS.withMaxEdits(0)).results().get(0);
    assertThat(first.text()).isEqualTo(meant);
    assertThat(first.missing()).isEmpty();
  }

  @Test
  void ranksTheTypedFormHigher() {
    FuzzyIndex index =
        Indexes.withPairs(ENGLISH, Indexes.entries("Fast web browser", "Fast web browsers"));
    assertThat(texts(index.search("web browsers")))
        .containsExactly("Fast web browsers", "Fast web browser");
    assertThat(texts(index.search("web browser")))
        .containsExactly("Fast web browser", "Fast web browsers");
  }

  @Test
  void takesALastOrHyphenatedLetterForNoArticle() {
    FuzzyIndex index =
        Indexes.withPairs(
            ENGLISH,
            Indexes.entries(
                "Vitamin C:20", "Vitamin A Tablets:10", "USB-C Cable:20", "USB-A Cable Black:10"));
    assertThat(texts(index.search("vitamin a")).get(0)).isEqualTo("Vitamin A Tablets");
    assertThat(texts(index.search("usb-a cable")).get(0)).isEqualTo("USB-A Cable Black");
  }

  @Test
  void matchesANameOfVeryManyTerms() {
    String name = "a1".repeat(120).concat(" ").repeat(4).strip();
    List<Match> found = Indexes.of(name, name.repeat(10)).match(name, DEFAULTS.withMaxEdits(0));
    assertThat(found).hasSize(2);
    assertThat(found.get(0).score()).isEqualTo(1);
  }

  @Test
  void needsStopWordsOnlyWhereThereAreNoOthers() {
    FuzzyIndex index = Indexes.withPairs(ENGLISH, Indexes.entries("The The", "Fox", "The Hen"));
    assertThat(texts(index.search("the fox"))).containsExactly("Fox");
    assertThat(index.search("the fox").results().get(0).missing()).isEmpty();
    assertThat(texts(index.search("the the"))).containsExactly("The The", "The Hen");
  }

  @ParameterizedTest
  @CsvSource({
    "saint orvick, St Orvick Street",
    "television, TV Stand",
    "televsion, TV Stand",
    "televisions, TV Stand",
    "televis, TV Stand",
    "flat screen, TV Stand",
    "flat scren, TV Stand",
    "nyc, New York City Map",
    "big aple, New York City Map",
    "couch, Sofa Beds"
  })
  void firesSynonyms(String typed, String meant) {
    String synonyms =
        "# a comment\nst, saint\ntv, television, flat screen\n\nnyc, big apple => new york city\ncouch => sofa bed";
    FuzzyIndex index =
        Indexes.withPairs(
            ENGLISH.withSynonyms(synonyms),
            Indexes.entries(
                "St Orvick Street:10",
                "Orvick Lane:20",
                "Saint Belmar Street:20",
                "TV Stand",
                "New York City Map",
                "York Has a New City:9",
                "Sofa Beds"));
    SearchResult first = index.search(typed).results().get(0);
    assertThat(first.text()).isEqualTo(meant);
    assertThat(first.missing()).isEmpty();
  }

  @Test
  void mapsOneWayOnlyAndKeepsWhatWasTyped() {
    FuzzyIndex index =
        Indexes.withPairs(
            IndexOptions.defaults().withSynonyms("couch => sofa"),
            Indexes.entries("Red couch", "Red sofa"));
    assertThat(texts(index.search("couch"))).containsExactly("Red couch", "Red sofa");
    assertThat(texts(index.search("sofa"))).containsExactly("Red sofa");
    assertThat(index.match("couch", DEFAULTS.withMaxEdits(0)))
        .extracting(Match::text)
        .containsExactly("Red couch", "Red sofa");
  }

  @Test
  void browsesByWeightAndThenByText() {
    assertThat(
            texts(
                PACKAGES.search(
                    "", DEFAULTS.withFilter("section", "text").withFilter("section", "httpd"))))
        .containsExactly("apache2", "nginx", "xpdf", "lynx");
    assertThat(PACKAGES.search(" ", DEFAULTS.withFacet("section")).facets().get("section"))
        .containsExactly(
            entry("httpd", 2L), entry("text", 2L), entry("gnome", 1L), entry("graphics", 1L));
    assertThat(PACKAGES.search("")).isEqualTo(new SearchResults(List.of(), 0, true, Map.of()));
    FuzzyIndex equal =
        Indexes.of(Stream.of("b", "?", "a").map(text -> Entry.of(text).withTag("t", "v")).toList());
    assertThat(texts(equal.search("", DEFAULTS.withFilter("t", "v"))))
        .containsExactly("?", "a", "b");
  }

  @Test
  void countsTagsOfAnyLengthApart() {
    String name = "n".repeat(9000);
    String value = "é".repeat(10_000);
    FuzzyIndex index =
        Indexes.of(
            List.of(
                Entry.of("x")
                    .withTag(name, value)
                    .withTag("a", "bc")
                    .withTag("a", "~")
                    .withTag("ab", "c")));
    assertThat(
            index
                .search("x", DEFAULTS.withFacet(name).withFacet("a").withFilter(name, value))
                .facets())
        .isEqualTo(Map.of(name, Map.of(value, 1L), "a", Map.of("bc", 1L, "~", 1L)));
  }

  @Test
  void refusesATagThatTheIndexLacks() {
    for (SearchOptions options :
        List.of(DEFAULTS.withFacet("sektion"), DEFAULTS.withFilter("sektion", "text"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PACKAGES.search("pdf", options))
          .withMessage("the index has no tag \"sektion\": its tags are section");
    }
    assertThat(PACKAGES.search("pdf", DEFAULTS.withFilter("section", "none")).total()).isZero();
  }

  @Test
  void explainsAScore() {
    SearchResult first = PACKAGES.search("pdf veiwer").results().get(0);
    Explanation why = PACKAGES.explain("pdf veiwer", first);
    assertThat(why.score()).isCloseTo(first.score(), within(1e-9));
    assertThat(why.steps())
        .extracting(Explanation.Step::intended)
        .containsExactly(
            "\"pdf\" matches \"pdf\" in about (as typed)",
            "\"veiwer\" matches \"viewer\" in about (a typo)",
            "words stand together",
            "has every word that the index has");
    assertThatIllegalArgumentException().isThrownBy(() -> PACKAGES.explain("nginx", first));
  }

  @Test
  void takesLongTitlesAndFarOffsets() {
    String title = String.join(" ", Samples.all("abcd", 3).subList(1, 81));
    FuzzyIndex index = Indexes.of(title, "abc");
    assertThat(index.match(title).get(0).score()).isEqualTo(1);
    assertThat(texts(index.search(title)).get(0)).isEqualTo(title);
    SearchResults past =
        index.search("abc", DEFAULTS.withOffset(Integer.MAX_VALUE).withTop(Integer.MAX_VALUE));
    assertThat(past.results()).isEmpty();
    assertThat(past.total()).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> index.search("a ".repeat(257)))
        .withMessageContaining("limit is 256");
  }

  @Test
  void remembersItsSettingsAndRefusesBadOnes() {
    IndexOptions stored =
        Indexes.withPairs(
                ENGLISH.withSearchField("a.b", 0.25).withSynonyms("a, b").withProperty("k", "v\n"),
                List.of())
            .options();
    assertThat(stored.language()).contains("en");
    assertThat(stored.searchFields()).isEqualTo(Map.of("a.b", 0.25));
    assertThat(stored.synonyms()).isEqualTo("a, b");
    assertThat(stored.properties()).isEqualTo(Map.of("k", "v\n"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENGLISH.withSearchField("a", Double.NaN))
        .withMessageContaining("above 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENGLISH.withLanguage("english"))
        .withMessageContaining("de, el, en, es");
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withOffset(-1));
  }
}
