package dev.graffe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Any text is answered soundly, or refused for its length. Jazzer calls the same checks. */
public class AnyQueryTest {
  private static final FuzzyIndex INDEX =
      Indexes.withPairs(
          IndexOptions.defaults()
              .withLanguage("en")
              .withoutBackground()
              .withSynonyms("cat, new york"),
          Indexes.entries(
              "the:900",
              "cat:50",
              "New York:80",
              "don't:40",
              "Straße:9",
              "İstanbul:7",
              "Москва:6",
              "東京:5",
              "𐐀𐐁:4",
              "e-mail:3",
              "B52:2",
              "café:8",
              "한국:3"),
          "the cat:9");

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
            Arbitraries.integers().between(0, Character.MAX_CODE_POINT).map(Character::toString),
            Arbitraries.of(
                "teh", "cat", "new", "yrok", "dont", "STRASSE", "İ", "ß", "ﬃ", "ﷺ", "東", "𐐨", "한",
                "52", "cafe", "ue", "aB", "ㄱ"),
            Arbitraries.of(
                " ", "\t", "\n", "-", "'", "’", ".", "@", "+", "#", "_", "/", "\0", "\u0301",
                "\u200d", "\u00ad", "\ud800", "\udc00"))
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "8", tries = 60)
  void anyTextIsFoundByItself(@ForAll("texts") String text) throws Exception {
    String whole = new String(text.getBytes(UTF_8), UTF_8) + " x";
    try (FuzzyIndex index =
        Indexes.withPairs(INDEX.options(), List.of(Entry.of(whole), Entry.of("x the cat", 99)))) {
      assertThat(index.search(whole).results().get(0).entry()).isEqualTo(Entry.of(whole));
      assertThat(index.match(whole).get(0).score()).isEqualTo(1);
    }
  }

  @Property(seed = "7", tries = 1500)
  void anyText(@ForAll("texts") String text) {
    ask(text);
  }

  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] input) {
    ask(new String(input, UTF_8));
  }

  private static void ask(String text) {
    unlessTooLong(
        () -> {
          for (Suggestion found : INDEX.suggest(text)) {
            assertThat(found.score()).isFinite();
            assertThat(INDEX.explain(text, found).cost()).isFinite();
          }
        });
    unlessTooLong(
        () -> INDEX.within(text, 2).forEach(found -> assertThat(found.edits()).isBetween(0, 2)));
    unlessTooLong(
        () -> {
          for (Match found : INDEX.complete(text)) {
            assertThat(INDEX.explain(text, found).cost()).isFinite();
            found
                .highlights()
                .forEach(
                    span -> assertThat(span.end()).isBetween(span.start(), found.name().length()));
          }
        });
    unlessTooLong(
        () -> {
          for (SearchResult found : INDEX.search(text).results()) {
            assertThat(INDEX.explain(text, found).score()).isCloseTo(found.score(), within(1e-9));
            found
                .highlights()
                .forEach(
                    span ->
                        assertThat(span.end()).isBetween(span.start() + 1, found.name().length()));
            found.missing().forEach(word -> assertThat(text).contains(word));
          }
        });
    unlessTooLong(
        () -> INDEX.match(text).forEach(found -> assertThat(found.score()).isBetween(0.0, 1.0)));
    unlessTooLong(
        () -> {
          Correction reading = INDEX.correct(text);
          StringBuilder edited = new StringBuilder();
          int at = 0;
          for (Correction.Change change : reading.changes()) {
            assertThat(text.substring(change.start(), change.end())).isEqualTo(change.from());
            edited.append(text, at, change.start()).append(change.to());
            at = change.end();
          }
          assertThat(edited + text.substring(at)).isEqualTo(reading.text());
          assertThat(reading.confidence()).isBetween(0.0, 1.0);
        });
  }

  private static void unlessTooLong(Runnable query) {
    try {
      query.run();
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).contains("limit")) {
        throw e;
      }
    }
  }
}
