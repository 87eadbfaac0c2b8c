package dev.graffe.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Samples;
import dev.graffe.text.Letters;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeMatcherTest {
  @ParameterizedTest
  @ValueSource(strings = {"a", "ab", "abcdefg"})
  void keepsExactlyTheWordsWithinReach(String alphabet) {
    Random random = new Random(alphabet.length());
    for (int i = 0; i < 3000; i++) {
      String typed = Samples.word(random, alphabet, 1, 15);
      int length = Math.max(1, Math.min(12, typed.length() + random.nextInt(7) - 3));
      int edits = random.nextInt(5);
      List<String> words =
          Stream.generate(() -> Samples.typo(random, typed, alphabet, random.nextInt(5)))
              .map(word -> (word + Samples.word(random, alphabet, 12, 12)).substring(0, length))
              .limit(random.nextInt(10))
              .toList();
      int[] numbers = IntStream.range(0, words.size()).toArray();
      long[] codes = random.longs(words.size() + CodeMatcher.LANES).toArray();
      for (int word : numbers) {
        codes[word] = CodeMatcher.code(Letters.of(words.get(word)));
      }
      int[] expected =
          Arrays.stream(numbers).filter(w -> Samples.edits(typed, words.get(w)) <= edits).toArray();

      int kept =
          new CodeMatcher(Letters.of(typed)).retain(numbers, codes, words.size(), length, edits);

      assertThat(Arrays.copyOf(numbers, kept)).as("%s in %s", typed, words).isEqualTo(expected);
    }
  }
}
