package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Retrieval against a scan of every word, and against Lucene's automata. */
class WithinTest {
  @Test
  void equalsAScanForEveryShortStringOverATinyAlphabet() {
    String alphabet = "aж𐐨";
    List<String> words = Samples.all(alphabet, 5);
    FuzzyIndex index = Indexes.of(words.stream().map(Entry::of).toList());
    for (String query : Samples.all(alphabet, 5)) {
      assertEqualsScan(index, words, query);
    }
  }

  static List<String> alphabets() {
    String wide =
        IntStream.range(0x4e00, 0x4e50).mapToObj(Character::toString).collect(Collectors.joining());
    return List.of(
        "ab", "abcdefgh", "абвгдежзиклмнопрстуфхцчшщыэюяabcdefg", wide, "a!\u0441\u0461𐐨𐑈");
  }

  @ParameterizedTest
  @MethodSource("alphabets")
  void equalsAScanOverSeveralSegments(String alphabet) throws IOException {
    Random random = new Random(alphabet.length());
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      String stem = Samples.word(random, alphabet, 1, i % 10 == 0 ? 59 : 10);
      for (int edits = 0; edits < 4; edits++) {
        words.add(Samples.typo(random, stem, alphabet, edits));
      }
    }
    Directory directory = Indexes.write(words.stream().map(Entry::of).toList(), 3);
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      assertThat(reader.leaves()).hasSizeGreaterThan(1);
    }
    FuzzyIndex scanned = FuzzyIndex.open(directory);
    FuzzyIndex walked =
        FuzzyIndex.open(
            Indexes.writeTightly(
                IndexOptions.defaults(), words.stream().map(Entry::of).toList(), 3));
    for (int i = 0; i < 300; i++) {
      FuzzyIndex index = i % 2 == 0 ? scanned : walked;
      String word = words.get(random.nextInt(words.size()));
      String query = Samples.typo(random, word, alphabet, word.length() > 58 ? 0 : i % 5);
      assertEqualsScan(index, words, query);
      for (int edits = 1; edits <= 2 && query.length() < 12; edits++) {
        CharacterRunAutomaton lucene =
            new CharacterRunAutomaton(new LevenshteinAutomata(query, true).toAutomaton(edits));
        assertThat(Indexes.texts(index.within(query, edits)))
            .hasSameElementsAs(words.stream().filter(lucene::run).toList());
      }
    }
  }

  @Test
  void findsWordsAtAndPastTheLongestQuery() {
    String longest = "abcdefg".repeat(9);
    List<String> words = List.of(longest, longest + "xyzw", "b" + longest, longest.substring(4));
    assertEqualsScan(Indexes.of(words.toArray(String[]::new)), words, longest);
  }

  @Test
  void findsThousandsOfWordsThatDifferInOneLetter() {
    List<String> words =
        IntStream.range(0x4e00, 0x4e00 + 3000).mapToObj(c -> "大" + Character.toString(c)).toList();
    FuzzyIndex index = Indexes.of(words.toArray(String[]::new));
    for (int i = 0; i < 30; i++) {
      assertThat(index.within("大x", 1)).hasSize(words.size());
      assertThat(Indexes.texts(index.within(words.get(97 * i), 0))).containsOnly(words.get(97 * i));
    }
  }

  private static void assertEqualsScan(FuzzyIndex index, List<String> words, String query) {
    Map<String, Integer> distances = new HashMap<>();
    words.forEach(word -> distances.put(word, Samples.edits(query, word)));
    for (int edits = 4; edits >= 0; edits--) {
      distances.values().removeAll(IntStream.range(edits + 1, 70).boxed().toList());
      List<Suggestion> found = index.within(query, edits);
      assertThat(found.stream().collect(Collectors.toMap(Suggestion::text, Suggestion::edits)))
          .as("%s within %d", query, edits)
          .isEqualTo(distances);
      assertThat(found.stream().map(Suggestion::edits).toList()).isSorted();
    }
  }
}
