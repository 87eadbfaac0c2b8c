package dev.graffe.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageTest {
  static List<String> codes() {
    return Analyzers.CODES;
  }

  @ParameterizedTest
  @MethodSource("codes")
  void everyLanguageLoadsAndKeepsSymbols(String code) {
    Language language = Language.of(code.toUpperCase(Locale.ROOT));
    assertThat(language.code()).isEqualTo(code);
    assertThat(language.stem("Qxk")).isEqualTo("qxk");
    assertThat(language.stem("C++")).isEqualTo("c++");
    assertThat(language.isStopWord("qxz")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a => b => c|has more than one =>",
        "a =>|has nothing on one side",
        "=> b|has nothing on one side",
        "a, , b|no letter or digit",
        "a -> b|has only one phrase",
        "a, ? => b|no letter or digit",
        ", => b|no letter or digit"
      })
  void refusesAMalformedSynonymWithItsLine(String line, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Synonyms.parse("\ufeff# first\r\nx, y\r\n" + line))
        .withMessageContaining("line 3")
        .withMessageContaining(cause);
  }

  @Test
  void readsEscapesAndATrailingComma() {
    assertThat(Synonyms.parse("1\\,000, one\\=>thousand,").rules())
        .extracting(rule -> rule.typed().stream().map(Synonyms.Word::key).toList())
        .containsExactly(List.of("1000"), List.of("one", "thousand"));
  }
}
