package dev.graffe.lucene;

import static dev.graffe.lucene.Texts.FIELD;
import static dev.graffe.lucene.Texts.ranking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graffe.FieldSpeller;
import dev.graffe.FuzzyIndex;
import dev.graffe.Indexes;
import dev.graffe.Samples;
import dev.graffe.Suggestion;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.BooleanSimilarity;
import org.apache.lucene.search.similarities.ClassicSimilarity;
import org.apache.lucene.search.similarities.LMJelinekMercerSimilarity;
import org.apache.lucene.search.similarities.Similarity;
import org.junit.jupiter.api.Test;

class TypoQueryTest {
  private static TypoQuery query(String word) {
    return new TypoQuery(new Term(FIELD, word));
  }

  @Test
  void namingTheDefaultModelChangesNothing() {
    TypoQuery plain = new TypoQuery(new Term("body", "graffe"));
    TypoQuery other = plain.withModel(ErrorModel.named("ocr"));
    assertThat(other).isNotEqualTo(plain);
    assertThat(other.withModel(ErrorModel.named("default")))
        .isEqualTo(plain)
        .hasSameHashCodeAs(plain);
  }

  @Test
  void aLongExactDocumentBeatsAShortRepetitiveNearMiss() throws IOException {
    List<String> texts = List.of("giraffe " + "and ".repeat(5000), "girafe ".repeat(5), "zebra");
    try (IndexReader reader = Texts.index(texts)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertThat(ranking(searcher, new FuzzyQuery(new Term(FIELD, "giraffe"))))
          .containsExactly(1, 0);
      assertThat(ranking(searcher, query("giraffe"))).containsExactly(0, 1);
    }
  }

  @Test
  void exactDocumentsComeFirstUnderAnySimilarity() throws IOException {
    List<String> words = List.of("cart", "card", "care", "carts", "cárt");
    List<Similarity> similarities =
        List.of(
            new BM25Similarity(),
            new ClassicSimilarity(),
            new BooleanSimilarity(),
            new LMJelinekMercerSimilarity(0.7f));
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        String word = words.get(random.nextInt(words.size())) + " ";
        texts.add(
            word.repeat(1 << random.nextInt(7)) + "zzz ".repeat((1 << random.nextInt(12)) - 1));
      }
      try (IndexReader reader = Texts.index(texts)) {
        for (Similarity similarity : similarities) {
          IndexSearcher searcher = new IndexSearcher(reader);
          searcher.setSimilarity(similarity);
          for (String word : words) {
            long exact = texts.stream().filter(text -> text.startsWith(word + " ")).count();
            // Typos are nearly free in this model, so boosts alone would not keep the order.
            assertThat(
                    ranking(searcher, query(word).withModel(ErrorModel.uniform(0.9)))
                        .subList(0, (int) exact))
                .allMatch(document -> texts.get(document).startsWith(word + " "));
          }
        }
      }
    }
  }

  @Test
  void correctionsScoreInProportionToTheirProbability() throws IOException {
    try (IndexReader reader = Texts.index(List.of("relieve", "receive", "receive", "zebra"))) {
      IndexSearcher searcher = new IndexSearcher(reader);
      Query query = query("recieve");
      List<Suggestion> likely = FieldSpeller.of(FIELD).suggest(reader, "recieve");
      assertThat(ranking(searcher, query)).containsExactly(1, 2, 0);
      double ratio =
          searcher.explain(query, 0).getValue().doubleValue()
              / searcher.explain(query, 1).getValue().doubleValue();
      assertThat(ratio)
          .isCloseTo(
              Math.exp(likely.get(1).score() - likely.get(0).score()), withinPercentage(0.1));
      assertThat(ranking(searcher, query("recieve").withTop(1))).containsExactly(1, 2);
      Set<Term> terms = new HashSet<>();
      searcher.rewrite(query).visit(QueryVisitor.termCollector(terms));
      assertThat(terms).extracting(Term::text).containsOnly("receive", "relieve");
    }
  }

  @Test
  void oddTermsMatchOnlyThemselves() throws IOException {
    String endless = "a".repeat(100);
    try (IndexReader reader = Texts.index(List.of(endless, endless + "b", "cat"))) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertThat(ranking(searcher, query(endless))).containsExactly(0);
      assertThat(ranking(searcher, query(""))).isEmpty();
      assertThat(ranking(searcher, new TypoQuery(new Term("absent", "cat")))).isEmpty();
    }
  }

  @Test
  void findsWordsWithAccents() throws IOException {
    try (IndexReader reader = Texts.index(List.of("élève", "küçük"))) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertThat(ranking(searcher, query("élèv"))).containsExactly(0);
      assertThat(ranking(searcher, query("küçk"))).containsExactly(1);
    }
  }

  @Test
  void matchesStemsThroughAnAnalyzer() throws IOException {
    Analyzer english = new EnglishAnalyzer();
    List<String> texts = List.of("slow queries", "it runs", "the organization", "wi fi", "tea");
    try (IndexReader reader = Texts.index(english, Store.NO, texts)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      Map<String, List<Integer>> expected =
          Map.of(
              "Query", List.of(0),
              "qeuries", List.of(0),
              "runnign", List.of(1),
              "organizatoin", List.of(2),
              "Wi-Fi", List.of(3),
              "the", List.of());
      for (String typed : expected.keySet()) {
        assertThat(ranking(searcher, query(typed).withAnalyzer(english).withTop(1)))
            .as(typed)
            .isEqualTo(expected.get(typed));
      }
    }
  }

  @Test
  void synonymsCountAsTheWordItself() throws IOException {
    Analyzer synonyms = Texts.synonyms("sofa, couch\ntv, television set");
    List<String> texts = List.of("soda soda", "a long old couch", "television set", "set");
    try (IndexReader reader = Texts.index(texts)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertThat(ranking(searcher, query("sofa").withAnalyzer(synonyms))).containsExactly(1, 0);
      assertThat(ranking(searcher, query("tv").withAnalyzer(synonyms))).containsExactly(2);
    }
  }

  @Test
  void aBackgroundKeepsItsWordsAndReachesFurther() throws IOException {
    try (IndexReader reader = Texts.index(List.of("tea", "physics"));
        FuzzyIndex words = Indexes.of("teal", "physics")) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertThat(ranking(searcher, query("teal"))).containsExactly(0);
      assertThat(ranking(searcher, query("teal").withBackground(words))).isEmpty();
      assertThat(ranking(searcher, query("fisiks"))).isEmpty();
      assertThat(ranking(searcher, query("fisiks").withBackground(words))).containsExactly(1);
    }
  }

  @Test
  void countsAsOneClause() throws IOException {
    List<String> words = Samples.all("abcdefghijk", 3);
    try (IndexReader reader = Texts.index(List.of(String.join(" ", words), "zzzzz"))) {
      IndexSearcher searcher = new IndexSearcher(reader);
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      for (String word : words.subList(0, IndexSearcher.getMaxClauseCount())) {
        all.add(query(word), Occur.MUST);
      }
      assertThat(ranking(searcher, all.build())).containsExactly(0);
      assertThat(searcher.count(all.build())).isEqualTo(1);
    }
  }

  @Test
  void expandsToNoMoreTermsThanLuceneAllows() throws IOException {
    StringBuilder text = new StringBuilder("ab");
    for (int i = 0; i < 2 * IndexSearcher.getMaxClauseCount(); i++) {
      text.append(" ab").appendCodePoint('一' + i);
    }
    try (IndexReader reader =
        Texts.index(new WhitespaceAnalyzer(), Store.NO, List.of(text.toString()))) {
      assertThat(ranking(new IndexSearcher(reader), query("ab").withTop(Integer.MAX_VALUE)))
          .containsExactly(0);
    }
  }

  @Test
  void aRewrittenQueryKeepsLucenesContracts() throws IOException {
    try (IndexReader reader = Texts.index(List.of("cat", "cart", "cat cart", "dog", "coat"))) {
      IndexSearcher searcher = new IndexSearcher(reader);
      Query rewritten = searcher.rewrite(query("cat"));
      assertThat(rewritten)
          .isEqualTo(searcher.rewrite(query("cat")))
          .hasSameHashCodeAs(searcher.rewrite(query("cat")))
          .isNotEqualTo(searcher.rewrite(query("cart")));
      assertThat(rewritten.toString()).startsWith("body:(cat | cart^");
      for (ScoreDoc hit : searcher.search(rewritten, 9).scoreDocs) {
        assertThat(searcher.explain(rewritten, hit.doc).getValue()).isEqualTo(hit.score);
      }
      assertThat(searcher.count(rewritten)).isEqualTo(4);
    }
  }

  @Test
  void isAValue() {
    assertThat(query("cat").withTop(3))
        .isEqualTo(query("cat").withTop(3))
        .hasSameHashCodeAs(query("cat").withTop(3))
        .isNotIn(
            query("cat"),
            query("cot").withTop(3),
            query("cat").withTop(3).withAnalyzer(new EnglishAnalyzer()),
            query("cat").withTop(3).withBackground(Indexes.of("cat")),
            query("cat").withTop(3).withModel(ErrorModel.named("ocr")))
        .hasToString("typo(body:cat)");
    assertThat(query("cat").toString(FIELD)).isEqualTo("typo(cat)");
    assertThatIllegalArgumentException().isThrownBy(() -> query("cat").withTop(0));
  }

  @Test
  void isVisitedInItsOwnField() {
    List<Query> leaves = new ArrayList<>();
    QueryVisitor visitor =
        new QueryVisitor() {
          @Override
          public boolean acceptField(String field) {
            return field.equals(FIELD);
          }

          @Override
          public void visitLeaf(Query leaf) {
            leaves.add(leaf);
          }
        };
    query("cat").visit(visitor);
    new TypoQuery(new Term("title", "cat")).visit(visitor);
    assertThat(leaves).containsExactly(query("cat"));
  }
}
