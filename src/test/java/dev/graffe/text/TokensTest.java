package dev.graffe.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Samples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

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
      String text = Samples.word(random, "aB7  ", 0, 12) + "x".repeat(i % 50 == 0 ? 600 : 0);
      assertThat(Tokens.splitPlain(text)).isEqualTo(Tokens.analyze(text));
    }
  }
}
