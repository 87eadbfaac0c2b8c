package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.graffe.LogTrainer.Result;
import dev.graffe.LogTrainer.Verdict;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Trainer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class LogTrainerTest {
  private static final ErrorModel BASE = ErrorModel.named("default");
  private static final String CONSONANTS = "бвдклмнпрст";
  private static final String VOWELS = "аеиоу";
  private static final List<String> WORDS = words();
  private static final FuzzyIndex INDEX =
      Indexes.of(WORDS.stream().map(word -> Entry.of(word, 100)).toList());
  private static final Map<String, String> LOGGED = typos(0, 500);
  private static final Result LEARNED = train(INDEX, BASE, List.copyOf(LOGGED.keySet()));

  @AfterAll
  static void close() throws IOException {
    INDEX.close();
  }

  /** A made language, whose short words have many neighbours and whose long ones have few. */
  private static List<String> words() {
    Random random = new Random(1);
    Set<String> words = new TreeSet<>();
    while (words.size() < 6000) {
      StringBuilder word = new StringBuilder();
      for (int syllables = 2 + random.nextInt(3); syllables > 0; syllables--) {
        word.append(Samples.word(random, CONSONANTS, 1, 1))
            .append(Samples.word(random, VOWELS, 1, 1));
      }
      words.add(word + Samples.word(random, CONSONANTS, 1, 1));
    }
    List<String> shuffled = new ArrayList<>(words);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  /** Its writers mostly put one vowel for another, as they hear them, and sometimes slip. */
  private static Map<String, String> typos(int firstWord, int count) {
    Random random = new Random(2);
    Map<String, String> typos = new LinkedHashMap<>();
    for (int i = firstWord; typos.size() < count; i++) {
      String word = WORDS.get(i);
      String typed =
          random.nextInt(5) == 0
              ? Samples.typo(random, word, CONSONANTS + VOWELS, 1)
              : word.contains("о") ? word.replaceFirst("о", "а") : word.replaceFirst("е", "и");
      if (!WORDS.contains(typed)) {
        typos.put(typed, word);
      }
    }
    return typos;
  }

  private static Result train(FuzzyIndex index, ErrorModel base, List<String> queries) {
    LogTrainer trainer = LogTrainer.refining(base, index, SearchOptions.defaults());
    queries.forEach(trainer::add);
    return trainer.train();
  }

  private static double percentFirst(ErrorModel model, Map<String, String> typos) {
    SearchOptions options = SearchOptions.defaults().withModel(model).withTop(1);
    long right =
        typos.entrySet().stream()
            .filter(
                typo ->
                    INDEX.suggest(typo.getKey(), options).stream()
                        .anyMatch(first -> first.text().equals(typo.getValue())))
            .count();
    return 100.0 * right / typos.size();
  }

  @Test
  void learnsAHabitNearlyAsWellAsFromTrueLabels() {
    Trainer labelled = Trainer.refining(BASE);
    LOGGED.forEach(labelled::add);
    Map<String, String> heldOut = typos(3000, 1000);
    double before = percentFirst(BASE, heldOut);
    double after = percentFirst(LEARNED.model(), heldOut);
    assertThat(LEARNED.verdict()).isEqualTo(Verdict.LEARNED);
    assertThat(after).isGreaterThan(before + 5);
    assertThat(after).isGreaterThan(percentFirst(labelled.train(), heldOut) - 1);
  }

  @Test
  void neitherOrderNorRepetitionChangesTheModel() {
    List<String> queries = new ArrayList<>(LOGGED.keySet());
    queries.addAll(Collections.nCopies(2000, LEARNED.corrections().keySet().iterator().next()));
    Collections.shuffle(queries, new Random(3));
    assertThat(train(INDEX, BASE, queries).model().toText()).isEqualTo(LEARNED.model().toText());
  }

  @Test
  void keepsAModelThatFitsAlready() {
    Result again = train(INDEX, LEARNED.model(), List.copyOf(typos(3000, 300).keySet()));
    assertThat(again.verdict()).isIn(Verdict.NO_BETTER_FIT, Verdict.NO_BETTER_RANKING);
    assertThat(again.model()).isSameAs(LEARNED.model());
  }

  @Test
  void keepsTheModelWhereNoTypoIsAmbiguous() throws IOException {
    List<String> sparse = WORDS.stream().filter(word -> word.length() == 9).limit(150).toList();
    try (FuzzyIndex index = Indexes.of(sparse.toArray(String[]::new))) {
      Result result =
          train(index, BASE, sparse.stream().map(word -> word.replaceFirst("о", "а")).toList());
      assertThat(result.verdict()).isEqualTo(Verdict.NO_BETTER_RANKING);
      assertThat(result.model()).isSameAs(BASE);
    }
  }

  @Test
  void learnsNothingFromAFewTyposOrFromRightQueries() {
    for (List<String> queries :
        List.of(
            LOGGED.keySet().stream().limit(20).toList(),
            WORDS.subList(0, 500),
            List.<String>of())) {
      Result result = train(INDEX, BASE, queries);
      assertThat(result.verdict()).isEqualTo(Verdict.TOO_FEW_TYPOS);
      assertThat(result.model()).isSameAs(BASE);
    }
  }

  @Test
  void anUnfinishedWordIsNoTypo() throws IOException {
    try (FuzzyIndex index = Indexes.of("cordless:900", "drill:900", "ham:900", "hammer:90")) {
      assertThat(index.correct("hamm").text()).isEqualTo("ham");
      List<String> queries = List.of("dril", "cordles drill", "hamm", "crodles", "hammre drill");
      assertThat(train(index, BASE, queries).corrections())
          .containsExactly(entry("hammre", "hammer"));
    }
  }
}
