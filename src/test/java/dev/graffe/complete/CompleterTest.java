package dev.graffe.complete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.Indexes;
import dev.graffe.Match;
import dev.graffe.Samples;
import dev.graffe.SearchOptions;
import dev.graffe.channel.CostTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.entry.StoredEntry;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Phrase;
import dev.graffe.trie.Level;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pruned search against scoring every entry, and the scoring against trying every choice. */
class CompleterTest {
  private static String name(Random random, List<String> words) {
    StringBuilder name = new StringBuilder(words.get(random.nextInt(words.size())));
    for (int more = random.nextInt(4); more > 0; more--) {
      name.append("   -'".charAt(random.nextInt(5)))
          .append(words.get(random.nextInt(words.size())));
    }
    return name.toString();
  }

  private static String query(Random random, String name, String alphabet) {
    List<String> words = new ArrayList<>(List.of(name.split("[ '-]", -1)));
    if (random.nextInt(3) == 0) {
      Collections.shuffle(words, random);
    }
    String typed = String.join(random.nextInt(5) == 0 ? "" : " ", words);
    typed = Samples.typo(random, typed, alphabet + " ", random.nextInt(3));
    return typed.substring(0, 1 + random.nextInt(typed.length()))
        + (random.nextInt(5) == 0 ? " " : "");
  }

  @ParameterizedTest
  @CsvSource({
    "abcde, default",
    "aeéstn1, default",
    "北京大学市ab, default",
    "abcde, uniform",
    "rnmcld, ocr"
  })
  void equalsScoringEveryEntry(String alphabet, String model) throws IOException {
    Random random = new Random(alphabet.hashCode());
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      words.add(Samples.word(random, alphabet, 1, 10));
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 250; i++) {
      Entry entry =
          Entry.of(name(random, words), i % 4 == 0 ? 7 : Samples.weight(random)).withId("" + i);
      entry = i % 5 == 0 ? entry.withAlias(name(random, words)) : entry;
      entries.add(i % 3 == 0 ? entry : entry.withTag("kind", "" + i % 4));
    }
    Snapshot snapshot = Snapshot.open(Indexes.write(entries, 3));
    CostTables tables = CostTables.of(ErrorModel.named(model));
    for (int i = 0; i < 200; i++) {
      String text = query(random, entries.get(random.nextInt(entries.size())).text(), alphabet);
      Fuzziness fuzziness =
          new Fuzziness(tables, i % 7 == 0 ? i % 3 : Fuzziness.AUTOMATIC, i % 2 == 0);
      Map<String, Set<String>> filters = i % 4 == 0 ? Map.of("kind", Set.of("1", "2")) : Map.of();
      List<String> all = slow(entries, snapshot.logEntryTotal(), text, fuzziness, filters);
      for (int top : List.of(1, 5, 300)) {
        assertThat(describe(Completer.complete(snapshot, text, fuzziness, filters, top)))
            .as("top %d for \"%s\"", top, text)
            .isEqualTo(all.subList(0, Math.min(top, all.size())));
      }
    }
  }

  /** Few words in many entries, so that ranges are long, ties many, and words repeated. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1000})
  void equalsScoringEveryEntryOfACatalogue(int weights) throws IOException {
    Random random = new Random(weights);
    List<String> words =
        List.of(
            "a",
            "ab",
            "in",
            "door",
            "doors",
            "indoor",
            "DoorBell",
            "bell",
            "be",
            "1",
            "12",
            "abdoor");
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 2500; i++) {
      String name = name(random, words) + (i % 100 == 0 ? " in a".repeat(17) + " door 12" : "");
      Entry entry =
          Entry.of(name, 1 + random.nextInt(weights)).withId("" + i).withTag("kind", "" + i % 3);
      entries.add(i % 9 == 0 ? entry.withAlias(name(random, words)) : entry);
    }
    Directory directory = Indexes.write(entries, 2);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(directory)) {
      for (int i = 0; i < 200; i++) {
        writer.removeById(entries.remove(random.nextInt(entries.size())).id().orElseThrow());
      }
      writer.commit();
    }
    Snapshot snapshot = Snapshot.open(directory);
    Fuzziness fuzziness =
        new Fuzziness(CostTables.of(ErrorModel.named("default")), Fuzziness.AUTOMATIC, false);
    for (int i = 0; i < 60; i++) {
      String text =
          i == 0
              ? "12 door"
              : query(random, name(random, words).toLowerCase(Locale.ROOT), "abdeinor");
      Map<String, Set<String>> filters = i % 4 == 1 ? Map.of("kind", Set.of("1")) : Map.of();
      List<String> all = slow(entries, snapshot.logEntryTotal(), text, fuzziness, filters);
      for (int top : List.of(3, 3000)) {
        assertThat(describe(Completer.complete(snapshot, text, fuzziness, filters, top)))
            .as("top %d for \"%s\"", top, text)
            .isEqualTo(all.subList(0, Math.min(top, all.size())));
      }
    }
  }

  @Test
  void spendsNoReadsOnTiesOrOnEntriesThatCannotMatch() {
    List<Entry> entries = new ArrayList<>(Indexes.entries("Samsung Sale:1", "Apt:1"));
    for (int i = 0; i < TopHits.MOST_ENTRIES + 5000; i++) {
      entries.add(Entry.of("Samsung 1", 2).withId("s" + i));
      entries.add(Entry.of("Red apple", 1).withId("r" + i));
    }
    FuzzyIndex index = Indexes.of(entries);
    assertThat(index.complete("samsung s", SearchOptions.defaults().withMaxEdits(0)))
        .extracting(Match::name)
        .contains("Samsung Sale");
    assertThat(index.complete("a").get(0).name()).isEqualTo("Apt");
  }

  @Test
  void forgivesNoTypoInAShortWordWhoseSpaceIsMissing() {
    FuzzyIndex index = Indexes.of("El Paso", "e-mail");
    assertThat(index.complete("elpsao")).hasSize(1);
    assertThat(index.complete("amail")).hasSize(1);
    assertThat(index.complete("alpaso")).isEmpty();
    assertThat(index.complete("alpaso", SearchOptions.defaults().withMaxEdits(1))).hasSize(1);
  }

  @Test
  void chargesMoreForATypoThatChangesHowAWordStarts() {
    FuzzyIndex index = Indexes.of("window");
    SearchOptions explicit = SearchOptions.defaults().withMaxEdits(1);
    assertThat(index.complete("indow").get(0).score())
        .isCloseTo(-CompletionCosts.LEAST_TYPO - CompletionCosts.UNLIKE_START, within(0.1))
        .isLessThan(index.complete("indow", explicit).get(0).score());
    assertThat(index.complete("iwndow")).isEqualTo(index.complete("iwndow", explicit));
  }

  private static StoredEntry stored(Entry entry) {
    return new StoredEntry(
        entry.text(),
        entry.weight(),
        entry.id().orElseThrow(),
        entry.aliases(),
        Map.of(),
        Map.of(),
        true,
        Map.of(),
        0);
  }

  private static List<String> describe(List<Hit> hits) {
    return hits.stream().map(hit -> hit.entry().id() + hit.entry().names() + hit.score()).toList();
  }

  private static List<String> slow(
      List<Entry> entries,
      double logTotal,
      String text,
      Fuzziness fuzziness,
      Map<String, Set<String>> filters) {
    TypedPhrase query = new TypedPhrase(text, fuzziness, true);
    List<Hit> hits = new ArrayList<>();
    for (Entry entry : entries) {
      StoredEntry stored = stored(entry);
      boolean passes =
          filters.entrySet().stream()
              .allMatch(
                  f ->
                      !Collections.disjoint(
                          f.getValue(), entry.tags().getOrDefault(f.getKey(), List.of())));
      NameMatch match = passes ? new NameAligner(query).fit(stored) : null;
      if (match != null) {
        double prior =
            fuzziness.tables().setting(Kind.PRIOR_WEIGHT)
                * (Level.logCount(entry.weight()) - logTotal);
        hits.add(new Hit(stored, match, prior - match.cost()));
      }
    }
    hits.sort(Hit.BY_SCORE);
    if (!hits.isEmpty() && fuzziness.maxEdits() == Fuzziness.AUTOMATIC) {
      double least =
          hits.get(0).score()
              - Math.min(CompletionCosts.WIDEST_MARGIN, fuzziness.tables().setting(Kind.MARGIN));
      hits.removeIf(hit -> hit.match().edits() > 0 && hit.score() < least);
    }
    return describe(hits);
  }

  @Test
  void fitsANameAsTryingEveryChoiceDoes() {
    Random random = new Random(3);
    List<String> words = List.of("ab", "abc", "abcd", "bc", "cab", "a", "bcd");
    Fuzziness fuzziness =
        new Fuzziness(CostTables.of(ErrorModel.named("default")), Fuzziness.AUTOMATIC, false);
    int matched = 0;
    for (int i = 0; i < 1500; i++) {
      Phrase name = Phrase.ofName(name(random, words));
      TypedPhrase query = new TypedPhrase(name(random, words), fuzziness, true);
      List<QuerySpan.Fit> fits = new ArrayList<>();
      query.spans().forEach(span -> span.addFits(name, fits));
      for (QuerySpan.Fit fit : fits) {
        String typed = new String(fit.span().typed().key(), 0, fit.span().typed().key().length);
        assertThat(fit.edits())
            .isEqualTo(
                Samples.edits(
                    typed, new String(name.letters(), fit.from(), fit.to() - fit.from())));
      }
      double expected =
          cheapest(fits, List.of(), 0, query.words())
              + CompletionCosts.coverage(query.letters(), name.letters().length)
              + (query.words() < name.words() ? CompletionCosts.WORDS_LEFT : 0);
      NameMatch match = new NameAligner(query).fit(StoredEntry.of(name.text(), 1));
      assertThat(match == null ? Double.POSITIVE_INFINITY : match.cost())
          .isCloseTo(expected, within(1e-9));
      matched += match == null ? 0 : 1;
    }
    assertThat(matched).isGreaterThan(300);
  }

  private static double cheapest(
      List<QuerySpan.Fit> fits, List<QuerySpan.Fit> chosen, int word, int words) {
    if (word == words) {
      List<Integer> starts = chosen.stream().map(QuerySpan.Fit::from).toList();
      return chosen.stream().mapToDouble(QuerySpan.Fit::cost).sum()
          + CompletionCosts.placement(
              starts.get(0) == 0, starts.equals(starts.stream().sorted().toList()));
    }
    double best = Double.POSITIVE_INFINITY;
    for (QuerySpan.Fit fit : fits) {
      if (fit.span().firstWord() == word
          && chosen.stream().allMatch(f -> f.to() <= fit.from() || fit.to() <= f.from())) {
        List<QuerySpan.Fit> more = new ArrayList<>(chosen);
        more.add(fit);
        best = Math.min(best, cheapest(fits, more, fit.span().endWord(), words));
      }
    }
    return best;
  }
}
