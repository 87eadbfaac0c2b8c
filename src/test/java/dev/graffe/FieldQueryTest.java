package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.graffe.lucene.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.junit.jupiter.api.Test;

class FieldQueryTest {
  private static final FieldSpeller BODY = FieldSpeller.of(Texts.FIELD);
  private static final FieldSpeller STANDARD = BODY.withAnalyzer(new StandardAnalyzer());
  private static final List<String> TEXTS =
      List.of("The Slow Queries", "quick brown fox", "green tea", "crème brûlée", "bathtub rx 100");

  private static List<Integer> found(FieldSpeller speller, IndexReader reader, String text)
      throws IOException {
    return Texts.ranking(new IndexSearcher(reader), speller.query(reader, text));
  }

  private static List<Analyzer> analyzers() throws IOException {
    return List.of(
        new StandardAnalyzer(),
        new EnglishAnalyzer(),
        new FrenchAnalyzer(),
        new WhitespaceAnalyzer(),
        Texts.analyzer(ASCIIFoldingFilter::new),
        Texts.analyzer(ShingleFilter::new),
        Texts.synonyms("fox, vixen"),
        Texts.PER_FIELD);
  }

  @Test
  void findsTheDocumentUnderAnyAnalyzer() throws IOException {
    for (Analyzer analyzer : analyzers()) {
      for (Store store : Store.values()) {
        FieldSpeller speller = BODY.withAnalyzer(analyzer);
        try (IndexReader reader = Texts.index(analyzer, store, TEXTS)) {
          assertThat(found(speller, reader, "the slwo qeuries")).containsExactly(0);
          assertThat(found(speller, reader, " fxo  Qiuck ")).containsExactly(1);
          assertThat(found(speller, reader, "creme brulle")).containsExactly(3);
          assertThat(found(speller, reader, "green fox")).isEmpty();
        }
      }
    }
  }

  @Test
  void takesAnyText() throws IOException {
    Random random = new Random(1);
    String alphabet = "the fox.-'\"é\u0301ß1+*:(\u00a0\n中한😀";
    List<Analyzer> analyzers = new ArrayList<>(analyzers());
    analyzers.addAll(List.of(new CJKAnalyzer(), new KeywordAnalyzer()));
    for (Analyzer analyzer : analyzers) {
      FieldSpeller speller = BODY.withAnalyzer(analyzer);
      try (IndexReader reader = Texts.index(analyzer, Store.YES, TEXTS)) {
        for (int i = 0; i < 60; i++) {
          String text = i == 0 ? "x".repeat(300) : Samples.word(random, alphabet, 0, 12);
          assertThat(found(speller, reader, text)).doesNotHaveDuplicates();
          assertThat(speller.correct(reader, text).confidence()).isBetween(0.0, 1.0);
        }
      }
    }
  }

  @Test
  void mendsSpacesAndLeavesKnownWordsAndCodes() throws IOException {
    List<String> texts = List.of("quick fox", "quick box", "bathtub rx100", "bathtub rx200");
    try (IndexReader reader = Texts.index(texts)) {
      assertThat(found(STANDARD, reader, "quickfox")).containsExactly(0);
      assertThat(found(STANDARD, reader, "quick-fxo")).startsWith(0);
      assertThat(found(STANDARD, reader, "quick box")).containsExactly(1);
      assertThat(found(STANDARD, reader, "bath tub rx200")).containsExactly(3);
      assertThat(found(STANDARD, reader, "bathtub rx300")).isEmpty();
      assertThat(found(STANDARD, reader, " ?! ")).isEmpty();
    }
  }

  @Test
  void matchesEachWordInAnyFieldAndRequiresNoStopWord() throws IOException {
    FieldSpeller speller = BODY.withField("title").withAnalyzer(Texts.PER_FIELD);
    try (IndexReader reader =
        Texts.titled("Giraffes", "the slow queries", "The tea", "slow", "Zebras", "queries")) {
      assertThat(found(speller, reader, "girafes query")).containsExactly(0);
      assertThat(found(speller, reader, "the slow qeury")).containsExactly(0);
      assertThat(found(speller, reader, "teh slow query")).containsExactly(0);
      assertThat(found(speller, reader, "the")).containsExactly(1);
      Query any = speller.query(reader, "zerbas qeury", Occur.SHOULD, SearchOptions.defaults());
      assertThat(Texts.ranking(new IndexSearcher(reader), any)).containsExactly(2, 0);
    }
  }

  @Test
  void followsSynonymsOfSeveralWords() throws IOException {
    FieldSpeller speller = BODY.withAnalyzer(Texts.synonyms("new york, nyc"));
    try (IndexReader reader = Texts.index(List.of("nyc hotels", "new york hotels", "new hotels"))) {
      assertThat(found(speller, reader, "new york hotles")).containsOnly(0, 1);
      assertThat(found(speller, reader, "nyc hotles")).containsOnly(0, 1);
    }
  }

  @Test
  void doesNotCorrectAWordOfTheBackground() throws IOException {
    try (IndexReader reader = Texts.index(TEXTS);
        FuzzyIndex words = Indexes.of("teal", "green")) {
      assertThat(found(STANDARD, reader, "green teal")).containsExactly(2);
      assertThat(found(STANDARD.withBackground(words), reader, "green teal")).isEmpty();
    }
  }

  @Test
  void refusesMoreClausesThanLuceneAllows() throws IOException {
    String text = String.join(" ", Samples.all("123456", 3).subList(0, 200));
    FieldSpeller speller = STANDARD;
    List<Field> fields = new ArrayList<>();
    for (String name : List.of(Texts.FIELD, "b", "c", "d", "e", "f")) {
      speller = speller.withField(name);
      fields.add(new TextField(name, text, Store.NO));
    }
    FieldSpeller six = speller;
    try (IndexReader reader = Texts.write(new StandardAnalyzer(), List.of(fields))) {
      assertThat(found(STANDARD, reader, text)).containsExactly(0);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> six.query(reader, text))
          .withMessageContaining("1024 clauses");
    }
  }

  @Test
  void refusesWhatItCannotBuild() throws IOException {
    try (IndexReader reader = Texts.index(TEXTS)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> BODY.query(reader, "fox"))
          .withMessageContaining("withAnalyzer");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> STANDARD.query(reader, "fox", Occur.MUST_NOT, SearchOptions.defaults()))
          .withMessageContaining("MUST_NOT");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> STANDARD.query(reader, "a ".repeat(257)))
          .withMessageContaining("257 words");
    }
  }
}
