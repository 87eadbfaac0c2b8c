package dev.graffe.model;

import static dev.graffe.model.ErrorModelTest.cost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrainerTest {
  private static final ErrorModel DEFAULT = ErrorModel.named("default");

  /** Random words in which {@code typed} stands for {@code intended}. */
  private static List<List<String>> habit(String typed, String intended, int words) {
    Random random = new Random(1);
    List<List<String>> pairs = new ArrayList<>();
    for (int i = 0; i < words; i++) {
      String start = Samples.word(random, "aeostl", 2, 4);
      String end = Samples.word(random, "aeostl", 2, 4);
      pairs.add(List.of(start + typed + end, start + intended + end));
    }
    return pairs;
  }

  private static ErrorModel train(ErrorModel base, List<List<String>> pairs) {
    Trainer trainer = Trainer.refining(base);
    pairs.forEach(pair -> trainer.add(pair.get(0), pair.get(1)));
    return trainer.train();
  }

  @Test
  void recoversTheRatesOfAKnownChannel() {
    List<List<String>> pairs = new ArrayList<>(habit("ж", "ш", 1200));
    pairs.addAll(habit("ч", "ш", 1600).subList(1200, 1600));
    ErrorModel model = train(ErrorModel.named("uniform"), pairs);
    assertThat(cost(model, "sчa", "sшa") - cost(model, "sжa", "sшa"))
        .isCloseTo(Math.log(3), within(0.6));
    assertThat(cost(model, "sжa", "sшa")).isLessThan(1);
    assertThat(cost(model, "sшa", "sжa")).isGreaterThan(4);
  }

  @Test
  void learnsASubstringRule() {
    ErrorModel model = train(DEFAULT, habit("m", "in", 200));
    assertThat(model.toText()).contains("\nrule m in ");
    assertThat(cost(model, "kmk", "kink")).isLessThan(1);
  }

  @Test
  void refinesTheBaseWithAFewPairs() {
    ErrorModel model = train(DEFAULT, habit("q", "b", 5));
    assertThat(cost(model, "uqu", "ubu")).isLessThan(cost(DEFAULT, "uqu", "ubu") - 0.5);
    assertThat(cost(model, "fone", "phone")).isCloseTo(cost(DEFAULT, "fone", "phone"), within(0.5));
    assertThat(cost(model, "leter", "letter"))
        .isCloseTo(cost(DEFAULT, "leter", "letter"), within(0.5));
  }

  @Test
  void keepsTheSettingsOfTheBase() {
    assertThat(train(DEFAULT.withPriorWeight(0.125), habit("q", "b", 5)).priorWeight())
        .isEqualTo(0.125);
  }

  @Test
  void weighsPairsByTheirCounts() {
    Trainer trainer = Trainer.refining(ErrorModel.named("uniform"));
    trainer.add("taxt", "text", 18);
    trainer.add("toxt", "text", 1);
    ErrorModel model = trainer.train();
    assertThat(cost(model, "bad", "bed")).isLessThan(cost(model, "bod", "bed") - 0.5);
  }

  @Test
  void givesTheSameModelInAnyOrder() {
    List<List<String>> pairs = new ArrayList<>(habit("f", "ph", 50));
    pairs.addAll(habit("", "e", 50));
    String first = train(DEFAULT, pairs).toText();
    Collections.shuffle(pairs, new Random(2));
    assertThat(train(DEFAULT, pairs).toText()).isEqualTo(first);
    assertThat(ErrorModel.parse(first).toText()).isEqualTo(first);
  }

  @Test
  void saysWhichPairsTeachNothing() {
    Trainer trainer = Trainer.refining(DEFAULT);
    assertThat(trainer.add("Café", "cafe")).isFalse();
    assertThat(trainer.add("sofa", "couch")).isFalse();
    assertThat(trainer.add("", "a")).isFalse();
    assertThatThrownBy(trainer::train).hasMessageContaining("no misspelling");
    assertThat(trainer.add("red shoos", "red shoes")).isTrue();
  }

  @Test
  void lostEndingsCanBeLeftOutWithoutBecomingDearer() {
    ErrorModel base = ErrorModel.parse("graffe-model 1\nany-missing 2\npattern in$ ing 1\n");
    Trainer plain = Trainer.refining(base);
    Trainer ignoring = Trainer.refining(base).ignoringLostEndings();
    assertThat(ignoring.add("drillin", "drilling")).isFalse();
    assertThat(ignoring.add("dirllin", "drilling")).isFalse();
    for (Trainer trainer : List.of(plain, ignoring)) {
      assertThat(trainer.add("driling", "drilling", 10)).isTrue();
    }
    assertThat(plain.train().toText()).contains("missing-before g $").doesNotContain("in$ ing 1\n");
    assertThat(ignoring.train().toText())
        .doesNotContain("missing-before g $")
        .contains("in$ ing 1\n");
  }
}
