package dev.graffe.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.Entry;
import dev.graffe.Indexes;
import dev.graffe.Samples;
import dev.graffe.channel.CostTables;
import dev.graffe.model.ErrorModel;
import dev.graffe.search.Searcher;
import dev.graffe.search.Similarity;
import dev.graffe.store.Snapshot;
import dev.graffe.text.SearchTerms;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameMatcherTest {
  private final Random random = new Random(5);

  private String name(List<String> words) {
    return random
        .ints(1 + random.nextInt(4), 0, words.size())
        .mapToObj(words::get)
        .collect(Collectors.joining(" "));
  }

  /** Retrieval is not exact, so this holds it to finding the best name nearly always. */
  @Test
  void findsWhatScoringEveryEntryFinds() throws IOException {
    List<String> words =
        Stream.generate(() -> Samples.word(random, "abcdefgh", 4, 9)).limit(150).toList();
    List<Entry> entries =
        IntStream.range(0, 600)
            .mapToObj(id -> Entry.of(name(words), id % 3).withId("" + id))
            .toList();
    Snapshot snapshot = Snapshot.open(Indexes.write(entries, 3));
    Similarity retrieval = Similarity.ofNames(snapshot);
    Fuzziness fuzziness =
        new Fuzziness(CostTables.of(ErrorModel.named("default")), Fuzziness.AUTOMATIC, false);
    int agreed = 0;
    for (int i = 0; i < 100; i++) {
      String text = Samples.typo(random, name(words), "abcdefgh ", i % 2);
      NameSimilarity similarity =
          new NameSimilarity(
              new Searcher(snapshot, retrieval, text, fuzziness, Map.of(), false).query(),
              fuzziness);
      List<NameMatcher.Found> all = new ArrayList<>();
      snapshot.forEachEntry(entry -> all.add(similarity.of(entry)));
      all.sort(NameMatcher.BEST_FIRST);
      assertThat(all).allSatisfy(found -> assertThat(found.score()).isBetween(0.0, 1.0));
      List<NameMatcher.Found> best =
          NameMatcher.match(snapshot, retrieval, text, fuzziness, Map.of(), 1);
      agreed += !best.isEmpty() && best.get(0).entry().equals(all.get(0).entry()) ? 1 : 0;
    }
    assertThat(agreed).isGreaterThanOrEqualTo(98);
  }

  @Test
  void trigramOverlapEqualsThatOfMaps() {
    for (int i = 0; i < 300; i++) {
      String first = Samples.word(random, "abc", 1, 30);
      String second = Samples.word(random, "abc", 1, 30);
      Map<String, Double> a = trigrams(first);
      Map<String, Double> b = trigrams(second);
      assertThat(fast(first).overlap(fast(second)))
          .isCloseTo(Math.sqrt(shared(a, b) * shared(b, a)), within(1e-9));
    }
  }

  private static Trigrams fast(String word) {
    return new Trigrams(new WeightedName(word, SearchTerms.of(word), new double[] {1}));
  }

  /** With a weight of 1, a trigram weighs as its share of letters. */
  private static Map<String, Double> trigrams(String word) {
    String padded = "  " + word + " ";
    Map<String, Double> trigrams = new HashMap<>();
    for (int at = 0; at + 3 <= padded.length(); at++) {
      trigrams.put(
          padded.substring(at, at + 3), padded.substring(at, at + 3).strip().length() / 3.0);
    }
    return trigrams;
  }

  private static double shared(Map<String, Double> own, Map<String, Double> other) {
    return own.keySet().stream()
            .filter(other::containsKey)
            .mapToDouble(key -> own.get(key) * own.get(key))
            .sum()
        / own.values().stream().mapToDouble(weight -> weight * weight).sum();
  }
}
