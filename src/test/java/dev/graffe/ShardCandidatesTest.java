package dev.graffe;

import static dev.graffe.lucene.Texts.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.lucene.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IOFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardCandidatesTest {
  private static final Analyzer STANDARD = new StandardAnalyzer();
  private static final FieldSpeller SPELLER = FieldSpeller.of(FIELD).withAnalyzer(STANDARD);
  private static final SearchOptions OPTIONS = SearchOptions.defaults();

  private static ShardCandidates sum(
      List<IndexReader> shards, IOFunction<IndexReader, ShardCandidates> ask) throws IOException {
    ShardCandidates sum = ShardCandidates.none();
    for (IndexReader shard : shards) {
      sum = sum.plus(ShardCandidates.fromBytes(ask.apply(shard).toBytes()));
    }
    return sum;
  }

  private static List<IndexReader> shards(Analyzer analyzer, boolean tries, String... shards)
      throws IOException {
    List<IndexReader> readers = new ArrayList<>();
    for (String texts : shards) {
      readers.add(Shards.index(analyzer, tries, List.of(texts.split(",", -1))));
    }
    return readers;
  }

  /** The twin is one speller over all the shards. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ranksAsOneIndexDoes(boolean tries) throws IOException {
    Random random = new Random(2);
    List<String> words =
        random.ints(150).mapToObj(i -> FieldPostingsFormatTest.word(random)).toList();
    List<IndexReader> shards = new ArrayList<>();
    for (int size : new int[] {400, 300, 40, 3}) {
      List<String> texts =
          IntStream.range(0, size)
              .mapToObj(i -> words.get((int) Math.pow(150, random.nextDouble())))
              .toList();
      shards.add(Shards.index(STANDARD, tries, texts));
    }
    IndexReader whole = new MultiReader(shards.toArray(IndexReader[]::new));
    int changed = 0;
    for (int i = 0; i < 150; i++) {
      String word = FieldPostingsFormatTest.word(random);
      assertThat(
              sum(
                      shards,
                      shard -> SPELLER.candidates(shard, List.of(word), Long.MAX_VALUE, OPTIONS))
                  .suggest(word, OPTIONS.withTop(1)))
          .map(Suggestion::text)
          .as(word)
          .isEqualTo(
              SPELLER.suggest(whole, word, OPTIONS.withTop(1)).stream()
                  .map(Suggestion::text)
                  .toList());
      String text = words.get(i) + (i % 3 == 0 ? "" : " ") + words.get(i / 9) + " " + word;
      Correction expected = SPELLER.correct(whole, text);
      assertThat(
              sum(shards, shard -> SPELLER.candidates(shard, text, OPTIONS))
                  .correct(text, OPTIONS)
                  .text())
          .as(text)
          .isEqualTo(expected.text());
      changed += expected.changed() ? 1 : 0;
    }
    assertThat(changed).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sumsLiveCountsAndKnowsAWordOfAnyShard(boolean tries) throws IOException {
    List<IndexReader> shards =
        shards(STANDARD, tries, "cart,cart,card,-cars,-cars", "card,card,lawn", "mower,carp");
    ShardCandidates words =
        sum(
            shards,
            shard ->
                SPELLER.candidates(shard, List.of("carx", "Carp", "x".repeat(99)), 0, OPTIONS));
    assertThat(List.of("card", "cart", "cars", "Carp"))
        .map(words::count)
        .containsExactly(3L, 2L, 0L, 1L);
    String text = "lawnmower carp";
    assertThat(
            sum(shards, shard -> SPELLER.candidates(shard, text, OPTIONS))
                .correct(text, OPTIONS)
                .text())
        .isEqualTo("lawn mower carp");
  }

  @Test
  void everyShardCorrectsTheSameWordsOfAQuery() throws IOException {
    for (Analyzer analyzer : List.of(STANDARD, new EnglishAnalyzer())) {
      FieldSpeller speller = FieldSpeller.of(FIELD).withAnalyzer(analyzer);
      List<IndexReader> shards = shards(analyzer, false, "zyxel router", "zytel router,batteries");
      shards.add(
          Texts.write(analyzer, List.of(List.of(new TextField("other", "zyxel", Store.NO)))));
      for (String text : List.of("zyxel", "zyxel ruoter", "baterries")) {
        ShardCandidates all = sum(shards, shard -> speller.candidates(shard, text, OPTIONS));
        List<Integer> hits = new ArrayList<>();
        for (IndexReader shard : shards) {
          hits.add(
              new IndexSearcher(shard).count(speller.query(shard, text, Occur.MUST, OPTIONS, all)));
        }
        assertThat(hits)
            .as(text)
            .isEqualTo(text.startsWith("z") ? List.of(1, 0, 0) : List.of(0, 1, 0));
      }
    }
  }

  @Test
  void refusesOtherBytes() throws IOException {
    byte[] bytes = SPELLER.candidates(Texts.index(List.of("cart")), "carx", OPTIONS).toBytes();
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> ShardCandidates.fromBytes(cut))
          .isInstanceOf(IllegalArgumentException.class);
    }
    bytes[0] = 9;
    assertThatThrownBy(() -> ShardCandidates.fromBytes(bytes)).hasMessageContaining("version 9");
  }
}
