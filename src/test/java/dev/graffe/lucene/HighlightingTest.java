package dev.graffe.lucene;

import static dev.graffe.lucene.Texts.FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.FieldSpeller;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.search.highlight.Highlighter;
import org.apache.lucene.search.highlight.QueryScorer;
import org.apache.lucene.search.highlight.SimpleHTMLFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HighlightingTest {
  /** Where a highlighter finds offsets. */
  enum Offsets {
    ANALYSIS,
    POSTINGS,
    TERM_VECTORS;

    /** Indexes some texts, of which the last is to be highlighted. */
    IndexReader index(Analyzer analyzer, List<String> texts) throws Exception {
      FieldType type = new FieldType(TextField.TYPE_STORED);
      if (this == POSTINGS) {
        type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
      }
      type.setStoreTermVectors(this == TERM_VECTORS);
      type.setStoreTermVectorPositions(this == TERM_VECTORS);
      type.setStoreTermVectorOffsets(this == TERM_VECTORS);
      return Texts.write(
          analyzer, texts.stream().map(text -> List.of(new Field(FIELD, text, type))).toList());
    }
  }

  private static TypoQuery query(String word) {
    return new TypoQuery(new Term(FIELD, word));
  }

  private static void assertMarks(IndexReader reader, Analyzer analyzer, Query query, String marked)
      throws Exception {
    int last = reader.maxDoc() - 1;
    Highlighter classic =
        new Highlighter(new SimpleHTMLFormatter("<b>", "</b>"), new QueryScorer(query, FIELD));
    String text = reader.storedFields().document(last).get(FIELD);
    assertThat(classic.getBestFragment(analyzer, FIELD, text)).isEqualTo(marked);
    TopDocs hit =
        new TopDocs(
            new TotalHits(1, TotalHits.Relation.EQUAL_TO), new ScoreDoc[] {new ScoreDoc(last, 1)});
    for (boolean byWeight : List.of(true, false)) {
      UnifiedHighlighter unified =
          UnifiedHighlighter.builder(new IndexSearcher(reader), analyzer)
              .withWeightMatches(byWeight)
              .build();
      assertThat(unified.highlight(FIELD, query, hit)).as("%s", byWeight).containsExactly(marked);
    }
  }

  @ParameterizedTest
  @EnumSource
  void marksTheWordAndItsCorrectionsRewrittenOrNot(Offsets offsets) throws Exception {
    Analyzer analyzer = new StandardAnalyzer();
    Query query =
        new BooleanQuery.Builder()
            .add(query("giraffe"), Occur.MUST)
            .add(query("zerba"), Occur.MUST)
            .add(new TypoQuery(new Term("title", "and")), Occur.SHOULD)
            .build();
    List<String> texts = List.of("lion", "Giraffe and girafe and zebra");
    try (IndexReader reader = offsets.index(analyzer, texts)) {
      for (Query each : List.of(query, new IndexSearcher(reader).rewrite(query))) {
        assertMarks(reader, analyzer, each, "<b>Giraffe</b> and <b>girafe</b> and <b>zebra</b>");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRewrittenQueryMarksOnlyTheTermsThatItSearched(Offsets offsets) throws Exception {
    Analyzer analyzer = new StandardAnalyzer();
    List<String> texts = new ArrayList<>(Collections.nCopies(40, "relieve"));
    texts.add("relieve reprieve");
    try (IndexReader reader = offsets.index(analyzer, texts)) {
      Query query = new IndexSearcher(reader).rewrite(query("repieve").withTop(1));
      assertMarks(reader, analyzer, query, "<b>relieve</b> reprieve");
    }
  }

  @ParameterizedTest
  @EnumSource
  void marksWholeWordsInAFieldOfStems(Offsets offsets) throws Exception {
    Analyzer english = new EnglishAnalyzer();
    try (IndexReader reader = offsets.index(english, List.of("tea", "The slow queries ran"))) {
      assertMarks(
          reader, english, query("qeury").withAnalyzer(english), "The slow <b>queries</b> ran");
      Query whole = FieldSpeller.of(FIELD).withAnalyzer(english).query(reader, "the slwo qeury");
      assertMarks(reader, english, whole, "The <b>slow</b> <b>queries</b> ran");
    }
  }
}
