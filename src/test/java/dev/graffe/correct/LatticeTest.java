package dev.graffe.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.Entry;
import dev.graffe.Indexes;
import dev.graffe.Samples;
import dev.graffe.dictionary.Word;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Letters;
import dev.graffe.words.TrieVocabulary;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The parts of correction that are fast, against listing everything. */
class LatticeTest {
  private static double cost(Hypothesis hypothesis) {
    return hypothesis.features().score(new double[0]);
  }

  private static double score(Hypothesis before, Hypothesis hypothesis) {
    return -cost(hypothesis) - (before == null ? 0 : (cost(before) * 7 + cost(hypothesis) * 3) % 1);
  }

  private static void everyCover(
      List<Hypothesis> hypotheses,
      Hypothesis before,
      int length,
      double score,
      List<Double> scores) {
    int at = before == null ? 0 : before.to();
    if (at == length) {
      scores.add(score);
    }
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.from() == at) {
        everyCover(
            hypotheses,
            hypothesis,
            length,
            score + score(at == 2 ? null : before, hypothesis),
            scores);
      }
    }
  }

  @Test
  void decodingEqualsListingEveryCover() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int length = 1 + random.nextInt(6);
      List<Hypothesis> hypotheses = new ArrayList<>();
      for (int to = 1; to <= length; to++) {
        for (int i = random.nextInt(4); i >= 0; i--) {
          hypotheses.add(
              new Hypothesis(
                  Math.max(0, to - 1 - i / 2),
                  to,
                  Hypothesis.Kind.REPLACE,
                  null,
                  new Features().addBonus(random.nextDouble(3))));
        }
      }
      hypotheses.sort(Comparator.comparingInt(Hypothesis::from));
      List<Double> scores = new ArrayList<>();
      everyCover(hypotheses, null, length, 0, scores);
      scores.sort(Comparator.reverseOrder());
      double total = scores.stream().mapToDouble(Math::exp).sum();
      List<Lattice.Cover> covers =
          Lattice.decode(
              hypotheses,
              length,
              BitSet.valueOf(new long[] {1 << 2}),
              any -> 0,
              LatticeTest::score);
      assertThat(covers).hasSize(Math.min(Lattice.PATHS, scores.size()));
      for (int i = 0; i < covers.size(); i++) {
        assertThat(covers.get(i).probability())
            .isCloseTo(Math.exp(scores.get(i)) / total, within(1e-9));
      }
    }
  }

  @Test
  void leadingWordsEqualAScanOfEveryPrefix() throws IOException {
    Random random = new Random(2);
    List<String> words =
        Samples.all("abж", 4).stream().filter(word -> random.nextInt(3) == 0).toList();
    Vocabulary vocabulary =
        new TrieVocabulary(Snapshot.open(Indexes.write(words.stream().map(Entry::of).toList(), 2)));
    for (int i = 0; i < 200; i++) {
      String text = Samples.word(random, "abж", 1, 7);
      Set<String> found = new HashSet<>();
      Vocabulary.PrefixVisitor visitor =
          new Vocabulary.PrefixVisitor() {
            @Override
            public boolean wants(int end) {
              return true;
            }

            @Override
            public void add(int end, Word word) {
              found.add(end + word.text());
            }
          };
      Set<String> expected = new HashSet<>();
      for (int edits = 0; edits <= 1; edits++) {
        vocabulary.prefixesOf(Letters.of("b" + text), 1, edits, 0, visitor);
        for (int end = 0; end <= text.length(); end++) {
          for (String word : words) {
            if (Samples.edits(text.substring(0, end), word) == edits) {
              expected.add((end + 1) + word);
            }
          }
        }
        assertThat(found).isEqualTo(expected);
      }
    }
  }
}
