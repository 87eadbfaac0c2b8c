package dev.graffe;

import static dev.graffe.Indexes.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.graffe.lucene.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;

class FieldSpellerTest {
  private static final FieldSpeller SPELLER = FieldSpeller.of("body");
  private static final FieldSpeller ENGLISH = SPELLER.withAnalyzer(new EnglishAnalyzer());
  private static final List<String> PROSE =
      List.of(
          "the slow query", "slow queries in a database", "the quick fox is running", "green tea");
  private static final List<String> FRENCH =
      List.of("Les élèves sont dans les maisons", "les dents des chevaux", "l'école est grande");
  private static final FuzzyIndex WORDS =
      Indexes.of(
          "the:9000",
          "slow:90",
          "query:90",
          "queries:50",
          "queer:90",
          "running:90",
          "runs:90",
          "database:50",
          "fox:50",
          "tea:50",
          "teal:50",
          "green:90");

  private static IndexWriter write(List<String> documents) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig().setMaxBufferedDocs(50).setMergePolicy(NoMergePolicy.INSTANCE);
    IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config);
    for (String text : documents) {
      writer.addDocument(List.of(new TextField("body", text, Store.NO)));
    }
    return writer;
  }

  @Test
  void ranksAsAFuzzyIndexOfTheSameWordsDoes() throws IOException {
    Random random = new Random(1);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      words.add(Samples.word(random, "aeckstж", 2, 5));
    }
    FuzzyIndex index = Indexes.of(words.toArray(String[]::new));
    SearchOptions options = SearchOptions.defaults().withMaxEdits(2);
    try (IndexWriter writer = write(words);
        DirectoryReader reader = DirectoryReader.open(writer)) {
      for (int i = 0; i < 100; i++) {
        String typed = Samples.word(random, "aeckstж", 1, 6);
        assertThat(SPELLER.suggest(reader, typed, options))
            .isEqualTo(index.suggest(typed, options));
      }
    }
  }

  @Test
  void correctsQueriesAndFollowsDeletions() throws IOException {
    try (IndexWriter writer =
        write(List.of("The quick fox", "A giraffe", "crème brûlée Straße", "the gaffe"))) {
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertThat(texts(SPELLER.suggest(reader, "graffe"))).containsExactly("giraffe", "gaffe");
        assertThat(SPELLER.correct(reader, "Teh quickfox, 7!").text())
            .isEqualTo("The quick fox, 7!");
        assertThat(SPELLER.correct(reader, "crème brulee strasse").text())
            .isEqualTo("crème brûlée straße");
      }
      writer.deleteDocuments(new Term("body", "giraffe"));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertThat(texts(SPELLER.suggest(reader, "graffe"))).containsExactly("gaffe");
      }
    }
  }

  @Test
  void accentsAndCapitalsInATermCostNoEdits() throws IOException {
    List<String> texts = List.of("élève küçük", "příliš žluťoučký", "ΕΛΛΆΔΑ NASA", "서울특별시 コンピュータ");
    try (IndexReader reader = Texts.index(new WhitespaceAnalyzer(), Store.NO, texts)) {
      Map.of(
              "élèv", "élève",
              "küçk", "küçük",
              "kuck", "küçük",
              "zlutouky", "žluťoučký",
              "ελαδα", "ΕΛΛΆΔΑ",
              "nsaa", "NASA",
              "서울특볍시", "서울특별시",
              "コンピュタ", "コンピュータ")
          .forEach((typed, meant) -> assertThat(suggest(SPELLER, reader, typed)).startsWith(meant));
    }
  }

  @Test
  void refusesAFieldThatIsNotIndexed() throws IOException {
    try (IndexWriter writer = write(List.of())) {
      try (DirectoryReader empty = DirectoryReader.open(writer)) {
        assertThat(SPELLER.suggest(empty, "fox")).isEmpty();
        assertThat(ENGLISH.correct(empty, "the fox").changed()).isFalse();
      }
      writer.addDocument(
          List.of(
              new TextField("title", "fox", Store.NO),
              new TextField("blank", "", Store.NO),
              new StoredField("note", "fox")));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        FieldSpeller two = FieldSpeller.of("title").withField("body");
        assertThatIllegalArgumentException()
            .isThrownBy(() -> SPELLER.suggest(reader, "fox"))
            .withMessage("the index has no field \"body\"; its indexed fields are blank, title");
        assertThatIllegalArgumentException().isThrownBy(() -> two.correct(reader, "fox"));
        assertThatIllegalArgumentException().isThrownBy(() -> ENGLISH.query(reader, "fox"));
        assertThatIllegalArgumentException()
            .isThrownBy(() -> FieldSpeller.of("note").correct(reader, "fox"))
            .withMessageContaining("index it as a TextField");
        assertThat(FieldSpeller.of("blank").suggest(reader, "fox")).isEmpty();
      }
    }
  }

  @Test
  void offersWholeWordsFromTheStoredTextOrTheBackground() throws IOException {
    for (Store store : Store.values()) {
      FieldSpeller speller = store == Store.YES ? ENGLISH : ENGLISH.withBackground(WORDS);
      try (IndexReader reader = Texts.index(new EnglishAnalyzer(), store, PROSE)) {
        for (String right : List.of("slow query", "slow queries", "the fox", "runs", "fox's tea")) {
          assertThat(speller.correct(reader, right).text()).isEqualTo(right);
        }
        Map.of(
                "slow qeury", "slow query",
                "slow queires", "slow queries",
                "Runnign databse", "Running database",
                "teh fox", "the fox",
                "slowquery", "slow query",
                "data base", "database")
            .forEach(
                (typed, meant) -> assertThat(correct(speller, reader, typed)).isEqualTo(meant));
        assertThat(suggest(speller, reader, "quer")).startsWith("query").doesNotContain("queri");
        assertThat(suggest(speller, reader, "the")).startsWith("the");
      }
    }
  }

  @Test
  void aBackgroundShowsATypoThatTheStemmerHides() throws IOException {
    try (IndexReader reader = Texts.index(new EnglishAnalyzer(), Store.NO, PROSE)) {
      assertThat(correct(ENGLISH.withBackground(WORDS), reader, "slow querys"))
          .isIn("slow query", "slow queries");
    }
  }

  @Test
  void everyWordThatItOffersWasWritten() throws IOException {
    Set<String> written = new HashSet<>(List.of(String.join(" ", PROSE).split(" ", -1)));
    EnglishAnalyzer.ENGLISH_STOP_WORDS_SET.forEach(word -> written.add(new String((char[]) word)));
    List<String> words = written.stream().sorted().toList();
    Random random = new Random(1);
    try (IndexReader reader = Texts.index(new EnglishAnalyzer(), Store.YES, PROSE)) {
      for (int i = 0; i < 300; i++) {
        String meant = words.get(random.nextInt(words.size()));
        String typed = Samples.typo(random, meant, "aeinsy", random.nextInt(1, 3));
        assertThat(suggest(ENGLISH, reader, typed))
            .doesNotHaveDuplicates()
            .allMatch(word -> word.equals(typed) || written.contains(word));
      }
    }
  }

  @Test
  void refusesStemsWithTheMend() throws IOException {
    for (Store store : Store.values()) {
      try (IndexReader reader = Texts.index(new EnglishAnalyzer(), store, PROSE)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> SPELLER.correct(reader, "slow query"))
            .withMessageContainingAll("\"body\" holds stems", "withAnalyzer");
        if (store == Store.NO) {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> ENGLISH.suggest(reader, "qeury"))
              .withMessageContainingAll("withBackground", "store the field");
        }
      }
    }
    try (IndexReader reader = Texts.index(new FrenchAnalyzer(), Store.YES, FRENCH)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SPELLER.suggest(reader, "maison"))
          .withMessageContaining("withAnalyzer");
    }
  }

  @Test
  void keepsStopWordsWithOrWithoutTheAnalyzer() throws IOException {
    Analyzer english = new StandardAnalyzer(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);
    try (IndexReader reader = Texts.index(english, Store.NO, PROSE)) {
      assertThat(correct(SPELLER, reader, "the fxo")).isEqualTo("the fox");
      assertThat(correct(SPELLER.withAnalyzer(english), reader, "teh fxo")).isEqualTo("the fox");
    }
    Analyzer french = new StandardAnalyzer(FrenchAnalyzer.getDefaultStopSet());
    try (IndexReader reader = Texts.index(french, Store.YES, FRENCH)) {
      assertThat(correct(SPELLER, reader, "dans les maisnos")).isEqualTo("dans les maisons");
    }
  }

  @Test
  void spellsFrenchWithItsAccentsAndElisions() throws IOException {
    FieldSpeller speller = SPELLER.withAnalyzer(new FrenchAnalyzer());
    try (IndexReader reader = Texts.index(new FrenchAnalyzer(), Store.YES, FRENCH)) {
      assertThat(correct(speller, reader, "même l'élève à la maison"))
          .isEqualTo("même l'élève à la maison");
      assertThat(correct(speller, reader, "les élvèes de l'écloe"))
          .isEqualTo("les élèves de l'école");
      assertThat(correct(speller, reader, "chevuax")).isEqualTo("chevaux");
    }
  }

  @Test
  void keepsAFinalSigma() throws IOException {
    List<String> texts = List.of("Ο Άνθρωπος");
    try (IndexReader stems = Texts.index(new GreekAnalyzer(), Store.YES, texts);
        IndexReader words = Texts.index(texts)) {
      assertThat(suggest(SPELLER.withAnalyzer(new GreekAnalyzer()), stems, "άνθωπος"))
          .containsExactly("άνθρωπος");
      assertThat(SPELLER.correct(words, "Άνθρωπος").changed()).isFalse();
    }
  }

  @Test
  void restoresTheAccentsThatAnAnalyzerFolds() throws IOException {
    Analyzer folding = Texts.analyzer(ASCIIFoldingFilter::new);
    FieldSpeller speller = SPELLER.withAnalyzer(folding);
    for (Store store : Store.values()) {
      try (IndexReader reader = Texts.index(folding, store, List.of("Crème brûlée"))) {
        assertThat(correct(speller, reader, "creme brûlée")).isEqualTo("creme brûlée");
        assertThat(correct(speller, reader, "brûlle"))
            .isEqualTo(store == Store.YES ? "brûlée" : "brulee");
      }
    }
  }

  @Test
  void givesAWordTheCapitalsOfAFieldThatKeepsThem() throws IOException {
    Analyzer cased = new WhitespaceAnalyzer();
    try (IndexReader reader =
        Texts.index(cased, Store.NO, List.of("Paris hotels", "Big big NASA"))) {
      FieldSpeller speller = SPELLER.withAnalyzer(cased);
      assertThat(speller.correct(reader, "nasa Big Hotles, pariss").changes())
          .containsExactly(
              new Correction.Change(0, 4, "nasa", "NASA"),
              new Correction.Change(9, 15, "Hotles", "hotels"),
              new Correction.Change(17, 23, "pariss", "Paris"));
      assertThat(correct(speller, reader, "bob@nasa.gov")).isEqualTo("bob@nasa.gov");
      assertThat(correct(speller.withBackground(Indexes.of("paris")), reader, "paris nasa"))
          .isEqualTo("paris NASA");
      assertThat(correct(speller, reader, "big parishotels")).isEqualTo("big Paris hotels");
      assertThat(correct(SPELLER, reader, "big pariss")).isEqualTo("big Paris");
    }
  }

  @Test
  void offersNoShinglesAndAcceptsSynonyms() throws IOException {
    Analyzer shingles =
        Texts.analyzer(in -> new ShingleFilter(new StopFilter(in, StopFilter.makeStopSet("a"))));
    try (IndexReader reader = Texts.index(shingles, Store.NO, List.of("fox a den", "fox b"))) {
      assertThat(suggest(SPELLER.withAnalyzer(shingles), reader, "foxx")).containsExactly("fox");
      assertThat(suggest(SPELLER, reader, "foxx")).startsWith("fox").doesNotContain("fox _");
    }
    FieldSpeller speller = SPELLER.withAnalyzer(Texts.synonyms("sofa, couch\nnew york => nyc"));
    try (IndexReader reader = Texts.index(List.of("couch soda", "nyc news work"))) {
      assertThat(correct(speller, reader, "new york sofa")).isEqualTo("new york sofa");
    }
  }

  @Test
  void offersNoJunkThatALengthFilterDrops() throws IOException {
    Analyzer longWords = Texts.analyzer(in -> new LengthFilter(in, 3, 50));
    try (IndexReader reader = Texts.index(longWords, Store.NO, List.of("an ox fox"))) {
      FieldSpeller speller = SPELLER.withAnalyzer(longWords);
      assertThat(suggest(speller, reader, "fxo")).containsExactly("fox");
      assertThat(correct(speller, reader, "an ox")).isEqualTo("an ox");
    }
  }

  @Test
  void drawsOnSeveralFieldsEachWithItsAnalyzer() throws IOException {
    FieldSpeller speller = FieldSpeller.of("title").withField("body").withAnalyzer(Texts.PER_FIELD);
    try (IndexReader reader = Texts.titled("Giraffe news", "slow queries", "Queries", "tea")) {
      assertThat(correct(speller, reader, "girafe qeuries slwo")).isEqualTo("giraffe queries slow");
      assertThat(speller.suggest(reader, "qeuries").get(0).weight()).isEqualTo(2);
    }
  }

  @Test
  void keepsAWordOfTheBackground() throws IOException {
    try (IndexReader reader = Texts.index(Collections.nCopies(20, "green tea cups"))) {
      assertThat(correct(SPELLER, reader, "green teal")).isEqualTo("green tea");
      assertThat(correct(SPELLER.withBackground(WORDS), reader, "grene teal"))
          .isEqualTo("green teal");
      SearchOptions options = SearchOptions.defaults().withBackground(WORDS);
      assertThat(SPELLER.correct(reader, "green teal", options).changed()).isFalse();
    }
  }

  private static List<String> suggest(FieldSpeller speller, IndexReader reader, String word) {
    return assertDoesNotThrow(() -> texts(speller.suggest(reader, word)));
  }

  private static String correct(FieldSpeller speller, IndexReader reader, String text) {
    return assertDoesNotThrow(() -> speller.correct(reader, text).text());
  }
}
