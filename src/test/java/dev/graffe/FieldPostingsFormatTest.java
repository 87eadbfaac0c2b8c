package dev.graffe;

import static dev.graffe.lucene.Texts.FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

class FieldPostingsFormatTest {
  private static final Analyzer STANDARD = new StandardAnalyzer();
  private static final FieldSpeller SPELLER = FieldSpeller.of(FIELD).withAnalyzer(STANDARD);

  static String word(Random random) {
    StringBuilder word = new StringBuilder();
    random.ints(3 + random.nextInt(6), 0, 7).forEach(i -> word.append("aeocktп".charAt(i)));
    return word.toString();
  }

  /** The twin is a Graffe index of the live counts, whose words each lie in one segment. */
  @Test
  void suggestsAsAnIndexOfTheLiveCountsDoes() throws IOException {
    Random random = new Random(1);
    List<String> words = random.ints(400).mapToObj(i -> word(random)).toList();
    List<String> texts = new ArrayList<>();
    Map<String, Long> counts = new TreeMap<>();
    for (int i = 0; i < 3000; i++) {
      // The common words change from one segment to the next.
      String word = words.get(((int) Math.pow(400, random.nextDouble()) + i / 500) % 400);
      texts.add(word);
      counts.merge(word, 1L, Long::sum);
    }
    List<Entry> entries = new ArrayList<>();
    counts.forEach((word, count) -> entries.add(Entry.of(word, count)));
    try (DirectoryReader reader = Shards.index(STANDARD, true, texts);
        FuzzyIndex twin = Indexes.of(entries)) {
      assertThat(reader.leaves()).hasSizeGreaterThan(2);
      for (int i = 0; i < 400; i++) {
        String typed = word(random);
        SearchOptions options = SearchOptions.defaults().withTop(1 + i % 6);
        options = i % 4 == 0 ? options.withMaxEdits(i / 4 % 5) : options;
        assertThat(SPELLER.suggest(reader, typed, options))
            .as(typed)
            .usingRecursiveFieldByFieldElementComparatorIgnoringFields("score")
            .isEqualTo(twin.suggest(typed, options));
      }
    }
  }

  @Test
  void reachesFurtherAndHearsButOnlyLiveWords() throws IOException {
    List<String> texts = List.of("refrigerator", "physique", "sink", "-thermostat", "tap");
    try (DirectoryReader plain = Shards.index(STANDARD, false, texts);
        DirectoryReader tries = Shards.index(STANDARD, true, texts)) {
      for (String typed : List.of("refridgeraytar", "fizzeek")) {
        assertThat(SPELLER.suggest(plain, typed)).isEmpty();
        assertThat(SPELLER.suggest(tries, typed)).hasSize(1);
      }
      assertThat(SPELLER.suggest(tries, "thermostat")).isEmpty();
      assertThat(SPELLER.correct(tries, "sinktap refridgerater").text())
          .isEqualTo("sink tap refrigerator");
      assertThat(
              new IndexSearcher(tries)
                  .count(
                      SPELLER.query(tries, "refridgeraytar", Occur.MUST, SearchOptions.defaults())))
          .isOne();
    }
  }

  @Test
  void keepsCapitalsStopWordsAndStems() throws IOException {
    Analyzer exact = new WhitespaceAnalyzer();
    try (DirectoryReader reader = Shards.index(exact, true, List.of("Zürich zurich", "Zürich"))) {
      assertThat(FieldSpeller.of(FIELD).withAnalyzer(exact).suggest(reader, "züirch"))
          .map(Suggestion::text)
          .containsExactly("Zürich", "zurich");
    }
    for (Analyzer analyzer :
        List.of(
            new StandardAnalyzer(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET), new EnglishAnalyzer())) {
      try (DirectoryReader reader = Shards.index(analyzer, true, List.of("the slow queries"))) {
        FieldSpeller speller = FieldSpeller.of(FIELD).withAnalyzer(analyzer);
        assertThat(speller.suggest(reader, "teh").get(0).text()).isEqualTo("the");
        assertThat(speller.suggest(reader, "qeuries").get(0).text()).isEqualTo("queries");
      }
    }
  }

  @Test
  void takesAnyTermAndMergesWithSegmentsOfAnotherFormat() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    for (boolean tries : new boolean[] {false, true}) {
      try (IndexWriter writer = new IndexWriter(directory, Shards.config(STANDARD, tries))) {
        writer.addDocument(
            List.of(
                new TextField(FIELD, tries ? "faucet" : "refrigerator", Store.NO),
                new TextField("empty", "", Store.NO),
                new StringField("odd", new BytesRef(new byte[] {-1, 0, -128}), Store.NO),
                new StringField("odd", "", Store.NO),
                new StringField("odd", "é".repeat(9000), Store.NO)));
      }
    }
    try (DirectoryReader mixed = DirectoryReader.open(directory)) {
      assertThat(SPELLER.correct(mixed, "refrigerater fuacet").text())
          .isEqualTo("refrigerator faucet");
    }
    try (IndexWriter writer = new IndexWriter(directory, Shards.config(STANDARD, true))) {
      writer.forceMerge(1);
    }
    try (DirectoryReader merged = DirectoryReader.open(directory);
        CheckIndex check = new CheckIndex(directory)) {
      assertThat(check.checkIndex().clean).isTrue();
      assertThat(SPELLER.suggest(merged, "refridgeraytar")).hasSize(1);
      assertThat(new IndexSearcher(merged).count(new WildcardQuery(new Term(FIELD, "*a*t*"))))
          .isEqualTo(2);
    }
  }
}
