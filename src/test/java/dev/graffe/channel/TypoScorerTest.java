package dev.graffe.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.Samples;
import dev.graffe.distance.EditTable;
import dev.graffe.model.ErrorModel;
import dev.graffe.text.Letters;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scorer of candidates against the plain table of doubles. */
class TypoScorerTest {
  static List<ErrorModel> models() {
    ErrorModel standard = ErrorModel.named("default");
    return List.of(
        standard,
        ErrorModel.named("ocr"),
        standard
            .withRule("m", "in", 0.1)
            .withRule("a", "eiocet", 0)
            .withRule("st", "ж", 1)
            .withRule("eee", "e", 0.2),
        ErrorModel.parse("graffe-model 1\nany-wrong 1000\nany-missing 1000\nany-extra 1000"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void equalsTheFullTableUnlessThatIsAboveTheLimit(ErrorModel model) {
    Random random = new Random(5);
    String alphabet = "aeiocnmstжš";
    int cutOff = 0;
    for (int i = 0; i < 300; i++) {
      String word = Samples.word(random, alphabet, 1, i % 20 == 0 ? 63 : 12);
      TypedCosts costs = new TypedCosts(CostTables.of(model), Letters.of(word), i % 2 == 0);
      TypoScorer scorer = new TypoScorer(costs);
      for (int j = 0; j < 20; j++) {
        String other =
            Samples.typo(random, j % 7 == 0 ? word.replace("a", "eiocet") : word, alphabet, j % 6);
        double expected = EditTable.of(Letters.of(word), Letters.of(other), costs).distance();
        double limit = j % 3 == 0 ? Double.POSITIVE_INFINITY : 2 * expected * random.nextDouble();
        int[] padded = Letters.of("x" + other + "y");
        double found = scorer.distance(padded, 1, padded.length - 1, limit);
        if (Double.isInfinite(found)) {
          assertThat(expected).isGreaterThan(limit);
          cutOff++;
        } else {
          assertThat(found).as("%s to %s", word, other).isCloseTo(expected, within(1e-9));
        }
      }
    }
    assertThat(cutOff).isPositive();
  }
}
