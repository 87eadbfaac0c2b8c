package dev.graffe.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.Indexes;
import dev.graffe.Samples;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResults;
import dev.graffe.channel.CostTables;
import dev.graffe.entry.StoredEntry;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scoring from postings, against working out every entry from its text. */
class SearcherTest {
  private static final SearchOptions FACETED = SearchOptions.defaults().withFacet("kind");
  private static final Fuzziness FUZZINESS =
      new Fuzziness(CostTables.of(ErrorModel.named("default")), Fuzziness.AUTOMATIC, false);

  private final Random random = new Random(11);
  private List<String> words = List.of();

  private String text(int most) {
    StringBuilder text = new StringBuilder(word());
    for (int more = random.nextInt(most); more > 0; more--) {
      text.append(List.of(" ", " ", " ", "-", ", ", "", " the ").get(random.nextInt(7)))
          .append(word());
    }
    return text.toString();
  }

  private String word() {
    return words.get(random.nextInt(1 + random.nextInt(words.size())));
  }

  private Entry newEntry(int id) {
    Entry entry =
        Entry.of(text(4), id % 2 == 0 ? 3 : Samples.weight(random))
            .withId("" + id)
            .withTag("kind", "k" + random.nextInt(4));
    entry =
        id % 3 == 0
            ? entry.withField("about", text(id % 90 == 0 ? 150 : 9)).withTag("kind", "k0")
            : entry;
    return id % 7 == 0 ? entry.withAlias(text(2)) : entry;
  }

  private String query(String alphabet) {
    String typed = Samples.typo(random, text(3), alphabet + " ", random.nextInt(2));
    return random.nextBoolean() ? typed : typed.substring(0, 1 + random.nextInt(typed.length()));
  }

  private IndexOptions options(String alphabet) {
    words = Stream.generate(() -> Samples.word(random, alphabet, 1, 8)).limit(250).toList();
    return IndexOptions.defaults()
        .withLanguage("en")
        .withSearchField("about", 0.4)
        .withSynonyms("%s, %s %s".formatted(word(), word(), word()));
  }

  @ParameterizedTest
  @CsvSource({"aeisnt, 5200, 15", "abeüsK12, 300, 150", "北京大学ab, 300, 100"})
  void ranksAndCountsAsAScanDoes(String alphabet, int size, int queries) throws IOException {
    IndexOptions options = options(alphabet);
    Snapshot snapshot =
        Snapshot.open(
            Indexes.write(options, IntStream.range(0, size).mapToObj(this::newEntry).toList(), 3));
    Map<StoredEntry, AnalyzedEntry> entries = new LinkedHashMap<>();
    snapshot.forEachEntry(
        entry -> entries.put(entry, new AnalyzedEntry(entry, snapshot.manifest().settings())));
    Similarity similarity = Similarity.ofSearch(snapshot);
    int found = 0;
    for (int i = 0; i < queries; i++) {
      String text = query(alphabet);
      boolean filtered = i % 3 == 0;
      Searcher searcher =
          new Searcher(
              snapshot,
              similarity,
              text,
              FUZZINESS,
              filtered ? Map.of("kind", Set.of("k1")) : Map.of(),
              true);
      Map<StoredEntry, Double> scores = new HashMap<>();
      Map<StoredEntry, Integer> missing = new HashMap<>();
      entries.forEach(
          (entry, analyzed) -> {
            EntryMatch match = new EntryMatch(searcher.query(), similarity, analyzed);
            if (match.isResult() && (!filtered || entry.tags().get("kind").contains("k1"))) {
              scores.put(
                  entry,
                  searcher.priorWeight() * similarity.logPrior(entry.weight())
                      + match.contributions(entry.weight()).stream()
                          .mapToDouble(EntryMatch.Contribution::score)
                          .sum());
              missing.put(entry, match.missing().size());
            }
          });
      Searcher.Page all = searcher.search(0, size, List.of("kind"));
      assertThat(new HashSet<>(all.results().stream().map(Searcher.Scored::entry).toList()))
          .as(text)
          .isEqualTo(scores.keySet());
      all.results()
          .forEach(
              each ->
                  assertThat(each.score())
                      .as(text)
                      .isCloseTo(scores.get(each.entry()), within(1e-9)));
      assertThat(all.results())
          .isSortedAccordingTo(
              Comparator.comparingDouble((Searcher.Scored each) -> -each.score())
                  .thenComparing(Searcher.Scored::entry, StoredEntry.HEAVIEST_FIRST));
      List<StoredEntry> counted =
          scores.keySet().stream()
              .filter(entry -> missing.get(entry) <= missing.get(all.results().get(0).entry()))
              .toList();
      assertThat(all.total()).as(text).isEqualTo(counted.size());
      assertThat(all.facets().get("kind"))
          .isEqualTo(
              counted.stream()
                  .flatMap(entry -> entry.tags().get("kind").stream())
                  .collect(Collectors.groupingBy(value -> value, Collectors.counting())));
      for (int offset = 0; offset < Math.min(30, scores.size()); offset += 7) {
        Searcher.Page page = searcher.search(offset, 7, List.of("kind"));
        assertThat(page)
            .isEqualTo(
                new Searcher.Page(
                    all.results().subList(offset, Math.min(scores.size(), offset + 7)),
                    all.total(),
                    all.totalExact(),
                    all.facets()));
      }
      found += scores.isEmpty() ? 0 : 1;
    }
    assertThat(found).isGreaterThan(queries * 3 / 4);
  }

  @Test
  void countsWholeWordsAsSplittingAtSpacesDoes() throws IOException {
    words = Stream.generate(() -> Samples.word(random, "bcdfghjklm", 6, 6)).limit(30).toList();
    List<Entry> entries =
        IntStream.range(0, 500)
            .mapToObj(id -> Entry.of(word() + " " + word() + " " + word()).withId("" + id))
            .toList();
    FuzzyIndex index = FuzzyIndex.open(Indexes.write(entries, 3));
    for (int i = 0; i < 50; i++) {
      List<String> typed = Stream.of(word(), word(), word()).distinct().toList();
      SearchResults page = index.search(String.join(" ", typed));
      int least = typed.size() - page.results().get(0).missing().size();
      assertThat(page.total())
          .isEqualTo(
              entries.stream()
                  .filter(entry -> typed.stream().filter(entry.text()::contains).count() >= least)
                  .count());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"aeisnt", "abeüsK12"})
  void answersAfterUpdatesAsAFreshBuildDoes(String alphabet) throws IOException {
    IndexOptions options = options(alphabet);
    Map<Integer, Entry> entries = new TreeMap<>();
    Directory directory = new ByteBuffersDirectory();
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(directory, options)) {
      for (int changes : List.of(900, 15, 10)) {
        for (int i = 0; i < changes; i++) {
          int id = random.nextInt(700);
          if (i % 4 == 0) {
            writer.removeById("" + id);
            entries.remove(id);
          } else {
            entries.put(id, newEntry(id));
            writer.add(entries.get(id));
          }
        }
        writer.commit();
      }
    }
    FuzzyIndex changed = FuzzyIndex.open(directory);
    FuzzyIndex fresh = FuzzyIndex.open(Indexes.write(options, List.copyOf(entries.values()), 1));
    assertThat(changed.stats().segments()).isGreaterThan(1);
    assertThat(FuzzyIndex.check(directory)).isEmpty();
    for (int i = 0; i < 300; i++) {
      String text = i == 0 ? "" : query(alphabet);
      assertThat(changed.search(text, FACETED)).as(text).isEqualTo(fresh.search(text, FACETED));
      assertThat(changed.match(text)).as(text).isEqualTo(fresh.match(text));
    }
  }

  @Test
  void listsAffixesAsSortingEveryTermDoes() throws IOException {
    Map<String, Long> weights = new TreeMap<>();
    for (int i = 0; i < 400; i++) {
      weights.put(Samples.word(random, "abж", 1, 7), i % 2 == 0 ? 5 : Samples.weight(random));
    }
    List<Entry> entries =
        weights.keySet().stream().map(word -> Entry.of(word, weights.get(word))).toList();
    TermDictionary dictionary = new TermDictionary(Snapshot.open(Indexes.write(entries, 3)));
    for (String affix : Samples.all("abж", 3)) {
      for (boolean suffix : List.of(false, true)) {
        UnaryOperator<String> path =
            word -> suffix ? new StringBuilder(word).reverse().toString() : word;
        AffixSearch search =
            suffix
                ? AffixSearch.suffix(dictionary, Letters.of(affix), 1)
                : AffixSearch.prefix(dictionary, Letters.of(affix), 1);
        assertThat(search.first(12))
            .extracting(found -> found.term().key())
            .isEqualTo(
                weights.keySet().stream()
                    .filter(
                        word ->
                            path.apply(word).startsWith(path.apply(affix))
                                && !word.equals(affix)
                                && Level.logBound(Level.of(weights.get(word))) >= 1)
                    .sorted(
                        Comparator.comparingInt((String word) -> -Level.of(weights.get(word)))
                            .thenComparing(path))
                    .limit(12)
                    .toList());
      }
    }
  }
}
