package dev.graffe.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Samples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensTest {
  private static List<String> words(String text) {
    return Tokens.words(text).stream().map(token -> token.in(text)).toList();
  }

  @Test
  void cutsAtPunctuationButNotAtApostrophesOrUnderscores() {
    assertThat(words("St.Louis, don't re-run_it 3.5"))
        .containsExactly("St", "Louis", "don't", "re", "run_it", "3", "5");
  }

  @Test
  void keepsARunOfChineseOrJapaneseWhole() {
    assertThat(words("去北京，東京タワーへ go")).containsExactly("去北京", "東京タワーへ", "go");
  }

  @Test
  void theQuickPathsEqualTheGeneralOnesForEveryLetter() {
    for (char letter = 0; letter < 0x600; letter++) {
      String text = "a" + letter + "е" + letter + letter + " 7" + letter;
      assertThat(Folding.key(text)).isEqualTo(Folding.generalKey(text));
      if (Tokens.isPlain(text)) {
        assertThat(Tokens.splitPlain(text)).isEqualTo(Tokens.analyze(text));
      }
    }
  }

  @Test
  void thePlainPathEqualsTheTokenizer() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String text =
          Samples.word(random, i % 50 == 0 ? "aB7  " : "aB7  .,:;+#-(/\"*", 0, 12)
              + "x".repeat(i % 50 == 0 ? 600 : 0);
      assertThat(Tokens.splitPlain(text)).isEqualTo(Tokens.analyze(text));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C, C#, (C++) and .NET.|C C# C++ and .NET",
        "a+b room#5 ASP.NET wait...then|a b room 5 ASP NET wait then",
        "libstdc++6 __init__ _|libstdc++ 6 init"
      })
  void keepsTheSymbolsOfNames(String text, String expected) {
    assertThat(String.join(" ", words(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "4x8 1-1/2in v2.10.|4 x 8 1 1/2 in v 2.10",
        "10,000 3,5 1, 2|10000 3.5 1 2",
        "men's l'homme a_b|mens l homme a b",
        "東京タワー|東京 京た たわ わー ー"
      })
  void cutsSearchTerms(String text, String expected) {
    assertThat(SearchTerms.of(text))
        .extracting(SearchTerm::key)
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void everyKoreanSyllableSurvivesItsKeystrokes() {
    for (char syllable = '가'; syllable <= '힣'; syllable++) {
      String word = "닭" + syllable + "이";
      String key = Folding.key(word);
      assertThat(Folding.key(key)).isEqualTo(key);
      assertThat(Hangul.compose(key)).isEqualTo(word);
    }
  }
}
