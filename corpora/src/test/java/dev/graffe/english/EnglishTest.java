package dev.graffe.english;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.Suggestion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnglishTest {
  private static FuzzyIndex index;

  @BeforeAll
  static void open() throws IOException {
    index = English.open();
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  @ParameterizedTest
  @CsvSource({
    "graffe,giraffe",
    "recieve,receive",
    "didnt,didn't",
    "doesnt,doesn't",
    "spicse,spices",
    "kuberntes,kubernetes",
    "lisinipril,lisinopril",
    "schenectedy,schenectady",
    "kardashain,kardashian"
  })
  void offersTheIntendedWordFirst(String typed, String intended) {
    assertThat(index.suggest(typed).get(0).text()).isEqualTo(intended);
  }

  @ParameterizedTest
  @ValueSource(strings = {"color", "colour", "center", "centre", "you're", "tv", "ok", "c", "shit"})
  void acceptsKnownWords(String word) {
    assertThat(index.suggest(word).get(0).text()).isEqualTo(word);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adhd in toddlers",
        "json to yaml",
        "tiktok login",
        "ozempic side effects",
        "hyundai elantra mpg",
        "hotels in waxahachie tx",
        "nguyen family tree",
        "gochujang noodles"
      })
  void leavesRightQueriesAlone(String query) {
    assertThat(index.correct(query).text()).isEqualTo(query);
  }

  @ParameterizedTest
  @CsvSource({
    "taylor swfit,taylor swift",
    "netflx login,netflix login",
    "carpel tunnel,carpal tunnel",
    "tuscon arizona,tucson arizona",
    "thank youuuuu,thank you",
    "dont know,don't know"
  })
  void mendsQueriesWithNames(String typed, String intended) {
    assertThat(index.correct(typed).text()).isEqualTo(intended);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"definately", "seperate", "teh", "dont", "alot", "newyork", "ing", "didn"})
  void knowsNoMisspellingOrFragment(String typed) {
    assertThat(index.suggest(typed)).extracting(Suggestion::text).doesNotContain(typed);
  }

  @ParameterizedTest
  @CsvSource({
    "I BELIVE THAT THIS IS AMAIZING,I BELIEVE THAT THIS IS AMAZING",
    "It is neccesary for alot of them.,It is necessary for a lot of them.",
    "I came form the city with Mr. Smyth.,I came from the city with Mr. Smyth."
  })
  void mendsProse(String typed, String intended) {
    assertThat(index.correct(typed, SearchOptions.defaults().withProse(true)).text())
        .isEqualTo(intended);
  }

  @Test
  void acceptsRareWordsWithoutOfferingThem() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("tables/rare-words.tsv"));
    for (int i = 0; i < rows.size(); i += 97) {
      String[] row = rows.get(i).split("\t", 2);
      Suggestion first = index.suggest(row[0]).get(0);
      assertThat(first.text()).isEqualTo(row[0]);
      assertThat(first.weight()).isGreaterThanOrEqualTo(Long.parseLong(row[1]));
      assertThat(index.suggest(row[0] + "qq")).extracting(Suggestion::text).doesNotContain(row[0]);
    }
  }

  @Test
  void offersNoListedWordForItsOwnMisspelling() throws IOException {
    Set<String> listed = Set.copyOf(Files.readAllLines(Path.of("tables/never-offered.txt")));
    assertThat(listed)
        .contains("shit", "shitting", "bitches", "fuckwit")
        .doesNotContain("butt", "sex", "spices", "homes", "cocked", "scunthorpe");
    for (String word : listed) {
      assertThat(index.suggest(word + "q"))
          .extracting(Suggestion::text)
          .noneMatch(listed::contains);
    }
  }

  @Test
  void contractionsOutweighTheirRareLookalikes() {
    assertThat(weight("can't")).isGreaterThan(10 * weight("cant"));
    assertThat(weight("don't")).isGreaterThan(10 * weight("needn't"));
  }

  private static long weight(String word) {
    return index.suggest(word).get(0).weight();
  }
}
