package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionFitterTest {
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();

  private final Random random = new Random(1);
  private final List<String> words =
      Stream.generate(() -> Samples.word(random, "abcdefghiklmnoprstu", 7, 9)).limit(300).toList();
  private final FuzzyIndex index = Indexes.of(words.stream().map(Entry::of).toList());

  private String withoutALetter(String word) {
    int at = 1 + random.nextInt(word.length() - 2);
    return word.substring(0, at) + word.substring(at + 1);
  }

  /** Half of the queries are words that lack a letter, and a share of those is meant as typed. */
  private CorrectionWeights fit(double meant) {
    CorrectionFitter fitter = CorrectionFitter.refining(CorrectionWeights.defaults());
    for (String word : words) {
      String typed = withoutALetter(word);
      fitter.add(index, word, List.of(word), DEFAULTS);
      fitter.add(index, typed, List.of(random.nextDouble() < meant ? typed : word), DEFAULTS);
    }
    return fitter.fit();
  }

  private List<Correction> correctAll(CorrectionWeights weights) {
    return words.stream()
        .map(word -> index.correct(withoutALetter(word), DEFAULTS.withCorrectionWeights(weights)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.2, 0.4})
  void theConfidenceBecomesTheShareThatIsRight(double meant) {
    assertThat(
            correctAll(fit(meant)).stream()
                .filter(Correction::changed)
                .mapToDouble(Correction::confidence)
                .average()
                .orElseThrow())
        .isCloseTo(1 - meant, Offset.offset(0.06));
  }

  @Test
  void learnsToLeaveWhatUsersMean() {
    assertThat(correctAll(CorrectionWeights.defaults())).allMatch(Correction::changed);
    assertThat(correctAll(fit(0.97))).noneMatch(Correction::changed);
  }

  @Test
  void anIndexRemembersItsWeights() {
    CorrectionWeights weights = fit(0.97);
    FuzzyIndex fitted =
        Indexes.withPairs(
            IndexOptions.defaults().withCorrectionWeights(weights),
            words.stream().map(Entry::of).toList());
    String typed = withoutALetter(words.get(0));
    assertThat(fitted.options().correctionWeights().toText())
        .isEqualTo(weights.toText())
        .contains("[list]")
        .doesNotContain("[prose]");
    assertThat(fitted.correct(typed).changed()).isFalse();
    assertThat(fitted.correct(typed, DEFAULTS.withProse(true)).changed()).isTrue();
    assertThat(
            fitted
                .correct(typed, DEFAULTS.withCorrectionWeights(CorrectionWeights.defaults()))
                .changed())
        .isTrue();
  }

  @Test
  void noTextsChangeNothing() {
    CorrectionFitter fitter = CorrectionFitter.refining(CorrectionWeights.plain());
    fitter.add(index, "?!", List.of("what"), DEFAULTS);
    assertThat(fitter.fit().toText()).isEqualTo(CorrectionWeights.plain().toText());
    assertThatThrownBy(() -> fitter.add(index, "a", List.of(), DEFAULTS))
        .hasMessageContaining("accepted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|empty",
        "graffe-model 1|line 1: correction weights start with",
        "graffe-weights 2|newer Graffe",
        "graffe-weights 1;prior 1|line 2: a weight must follow a domain",
        "graffe-weights 1;[shop]|no domain",
        "graffe-weights 1;[open];priors 1|line 3: there is no feature",
        "graffe-weights 1;[open];prior 0,5|decimal point",
        "graffe-weights 1;[open];prior NaN|not NaN",
        "graffe-weights 1;[open];prior 1e9|not 1e9",
        "graffe-weights 1;[open];prior|a feature and its weight",
        "graffe-weights 1;[open];prior 1;prior 2|line 4: prior is given twice",
        "graffe-weights 1;[open];[open]|given twice"
      })
  void malformedWeightsAreRefusedByLine(String lines, String message) {
    assertThatThrownBy(() -> CorrectionWeights.parse(lines == null ? "" : lines.replace(';', '\n')))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFeatureThatIsLeftOutHasItsPlainWeight() {
    String text =
        CorrectionWeights.parse("\ufeffgraffe-weights 1\r\n[open] # mine\r\n\tprior\t0.25\r\n")
            .toText();
    assertThat(text).contains("\nprior 0.25\n", "\nchannel -1\n", "\nconfidence-slope 1\n");
  }
}
