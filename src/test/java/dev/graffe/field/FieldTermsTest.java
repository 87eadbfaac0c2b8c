package dev.graffe.field;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Samples;
import dev.graffe.dictionary.Word;
import dev.graffe.lucene.Texts;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTermsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"abAB-~", "aeéÉ\u0301sßæ", "иеёЁйz", "가각나ㄱカかガ", "a𝐀😀\ud7ff\udbff\udfff"})
  void theWalkFindsWhatComparingEveryTermFinds(String alphabet) throws IOException {
    Random random = new Random(1);
    Set<String> terms = new TreeSet<>();
    List<List<Field>> documents = new ArrayList<>();
    for (int document = 0; document < 7; document++) {
      List<Field> fields = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        String term = Samples.word(random, alphabet, 1, 6);
        terms.add(term);
        fields.add(new StringField(Texts.FIELD, term, Field.Store.NO));
      }
      BytesRef binary = new BytesRef(new byte[] {'a', (byte) (0xff - 20 * document)});
      fields.add(new StringField(Texts.FIELD, binary, Field.Store.NO));
      documents.add(fields);
    }
    terms.removeIf(term -> Folding.key(term).isEmpty());
    try (IndexReader reader = Texts.write(new KeywordAnalyzer(), documents)) {
      FieldTerms field = new FieldTerms(reader, Texts.FIELD);
      for (int i = 0; i < 90; i++) {
        String key = Folding.key(alphabet.charAt(0) + Samples.word(random, alphabet, 0, 6));
        int edits = i % 3;
        assertThat(new TreeSet<>(texts(field.near(Letters.of(key), edits))).stream().toList())
            .isEqualTo(
                terms.stream().filter(t -> Samples.edits(Folding.key(t), key) <= edits).toList());
        assertThat(texts(field.prefixesOf(Letters.of(key), 0)))
            .containsExactlyInAnyOrderElementsOf(
                terms.stream().filter(term -> key.startsWith(Folding.key(term))).toList());
      }
    }
  }

  private static List<String> texts(List<Word> words) {
    return words.stream().map(Word::text).toList();
  }
}
