package dev.graffe.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.IndexOptions;
import dev.graffe.Indexes;
import dev.graffe.Samples;
import dev.graffe.channel.CostTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.dictionary.Word;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Keyboard;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pruned search against scoring every word. */
class SuggesterTest {
  private static final String ALPHABET = "aeiocnmstphfrlж";

  static Stream<ErrorModel> models() {
    ErrorModel standard = ErrorModel.named("default");
    return Stream.concat(
        ErrorModel.names().stream().map(ErrorModel::named),
        Stream.of(
            standard
                .withRule("m", "in", 0.1)
                .withRule("a", "eioc", 0)
                .withRule("st", "ж", 1)
                .withKeyboards(Keyboard.AZERTY),
            standard.withPriorWeight(0),
            ErrorModel.parse(
                "graffe-model 1\nmargin 2\nmissing e 0\ndouble-missing -20\nfirst-wrong -8")));
  }

  @ParameterizedTest
  @MethodSource("models")
  void equalsScoringEveryWord(ErrorModel model) throws IOException {
    Random random = new Random(7);
    Map<String, Long> counts = new TreeMap<>();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      String stem = Samples.word(random, ALPHABET, 1, 10);
      for (int variant = 0; variant < 8; variant++) {
        String word = Samples.typo(random, stem, ALPHABET, variant % 4);
        entries.add(Entry.of(word, i % 3 == 0 ? 5 : Samples.weight(random)));
        counts.merge(word, entries.get(entries.size() - 1).weight(), Long::sum);
      }
    }
    Vocabulary scanned = new TrieVocabulary(Snapshot.open(Indexes.write(entries, 3)));
    Vocabulary walked =
        new TrieVocabulary(
            Snapshot.open(Indexes.writeTightly(IndexOptions.defaults(), entries, 3)));
    for (int i = 0; i < 400; i++) {
      Vocabulary vocabulary = i % 5 < 3 ? scanned : walked;
      String word = entries.get(random.nextInt(entries.size())).text();
      String query = Samples.typo(random, word, ALPHABET, i % 4);
      int maxEdits = i % 3 == 0 ? random.nextInt(5) : Fuzziness.AUTOMATIC;
      List<Candidate> all = slow(counts, vocabulary.logTotal(), query, model, maxEdits);
      for (int top : List.of(1, 2, 5, 50)) {
        assertThat(
                Suggester.suggest(
                    vocabulary, TypedWord.of(query, CostTables.of(model)), top, maxEdits))
            .as("top %d for %s within %d", top, query, maxEdits)
            .isEqualTo(all.subList(0, Math.min(top, all.size())));
      }
    }
  }

  private static List<Candidate> slow(
      Map<String, Long> counts, double logTotal, String query, ErrorModel model, int maxEdits) {
    TypedWord typed = TypedWord.of(query, CostTables.of(model));
    boolean automatic = maxEdits == Fuzziness.AUTOMATIC;
    int budget = automatic ? Suggester.budget(typed.key().length) : maxEdits;
    List<Candidate> all = new ArrayList<>();
    counts.forEach(
        (word, count) -> {
          int edits = Samples.edits(query, word);
          if (edits <= budget || (automatic && typed.soundsLike(Letters.of(word)))) {
            double logPrior = Level.logCount(count) - logTotal;
            double cost = typed.cost(Letters.of(word), word, edits, logPrior);
            double prior = model.priorWeight() * logPrior;
            all.add(
                new Candidate(
                    new Word(word, word, count, true, true, 1),
                    edits,
                    edits > 2 && !typed.soundsLike(Letters.of(word)),
                    cost,
                    prior - cost));
          }
        });
    double margin = typed.setting(Kind.MARGIN);
    double best =
        all.stream().mapToDouble(c -> c.score() - (c.edits() == 0 ? margin : 0)).max().orElse(0);
    double farMargin = Math.min(margin, typed.setting(Kind.MARGIN_FAR));
    all.removeIf(
        c -> automatic && c.edits() > 1 && c.score() < best - (c.far() ? farMargin : margin));
    all.sort(
        Comparator.<Candidate, Boolean>comparing(c -> c.edits() > 0)
            .thenComparing(Candidate.BY_SCORE));
    return all;
  }
}
