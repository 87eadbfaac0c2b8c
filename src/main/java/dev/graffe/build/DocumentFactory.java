package dev.graffe.build;

import dev.graffe.io.Bytes;
import dev.graffe.language.Language;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.StoredEntry;
import dev.graffe.trie.KeyTally;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Makes the Lucene documents of the {@link Schema}. It serves one thread, and each document is
 * valid until the next.
 */
final class DocumentFactory {
  private static final FieldType WITH_FREQUENCY = type(IndexOptions.DOCS_AND_FREQS);
  private static final FieldType WITH_PAYLOAD = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

  private final Bytes bytes = new Bytes();
  private final FixedTokens tokens = new FixedTokens();
  private final FixedTokens searchTokens = new FixedTokens();
  private final Language language;

  DocumentFactory(Language language) {
    this.language = language;
  }

  Document entry(String identity, StoredEntry entry, AnalyzedEntry analyzed) throws IOException {
    Document document = new Document();
    document.add(new StringField(Schema.IDENTITY, identity, Field.Store.NO));
    document.add(new NumericDocValuesField(Schema.WEIGHT, entry.weight()));
    document.add(new BinaryDocValuesField(Schema.ENTRY, bytes.encode(entry::write)));
    if (entry.offered()) {
      addTags(entry, document);
      addTerms(entry, analyzed, document);
    }
    return document;
  }

  private static void addTags(StoredEntry entry, Document document) {
    for (Map.Entry<String, List<String>> tag : entry.tags().entrySet()) {
      for (String value : tag.getValue()) {
        BytesRef term = new BytesRef(Schema.tagTerm(tag.getKey(), value));
        document.add(new StringField(Schema.TAG, term, Field.Store.NO));
        document.add(new SortedSetDocValuesField(Schema.TAG, term));
      }
    }
  }

  private void addTerms(StoredEntry entry, AnalyzedEntry analyzed, Document document) {
    EntryTerms completions = EntryTerms.of(entry);
    Map<String, Integer> occurrences = analyzed.nameTerms();
    analyzed.terms().forEach(term -> occurrences.put(term, analyzed.occurrence(term)));
    document.add(
        new Field(
            Schema.TERM,
            tokens.of(fitting(entry, completions.frequencies()), null),
            WITH_FREQUENCY));
    document.add(
        new Field(
            Schema.SEARCH, searchTokens.of(fitting(entry, occurrences), null), WITH_FREQUENCY));
    Set<String> initials = analyzed.initials();
    initials.add("");
    completions
        .initials()
        .forEach(
            initial -> {
              if (!initials.contains(initial)) {
                document.add(new StringField(Schema.JOINED_INITIAL, initial, Field.Store.NO));
              }
            });
    for (String initial : initials) {
      document.add(new StringField(Schema.INITIAL, initial, Field.Store.NO));
    }
  }

  /** Lucene adds up a document's frequencies in an int. */
  private static Map<String, Integer> fitting(StoredEntry entry, Map<String, Integer> frequencies) {
    long sum = 0;
    for (int frequency : frequencies.values()) {
      sum += frequency;
    }
    if (sum > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the entry \"%.40s\" has too many different words".formatted(entry.text()));
    }
    return frequencies;
  }

  Document word(String key, KeyTally tally) throws IOException {
    Document document = new Document();
    BytesRef payload = bytes.encode(tally::write);
    document.add(new Field(Schema.WORD, tokens.of(Map.of(key, 1), payload), WITH_PAYLOAD));
    for (String form : tally.terms().texts(key)) {
      String stem = language.stem(form);
      if (!stem.equals(key)) {
        document.add(new StringField(Schema.STEM, Schema.stemPrefix(stem) + key, Field.Store.NO));
      }
    }
    return document;
  }

  Document pair(String term, PairTally tally) throws IOException {
    Document document = new Document();
    document.add(
        new Field(Schema.PAIR, tokens.of(Map.of(term, tally.frequency()), null), WITH_FREQUENCY));
    document.add(new BinaryDocValuesField(Schema.PAIR_TALLY, bytes.encode(tally::write)));
    return document;
  }

  static Document rareWords(List<String> keys) {
    Document document = new Document();
    keys.forEach(key -> document.add(new StringField(Schema.RARE, key, Field.Store.NO)));
    return document;
  }

  private static FieldType type(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }

  /** Feeds terms that are already analysed to Lucene. */
  private static final class FixedTokens extends TokenStream {
    private final CharTermAttribute termAttribute = addAttribute(CharTermAttribute.class);
    private final PayloadAttribute payloadAttribute = addAttribute(PayloadAttribute.class);
    private final TermFrequencyAttribute frequencyAttribute =
        addAttribute(TermFrequencyAttribute.class);
    private Iterator<Map.Entry<String, Integer>> terms = Collections.emptyIterator();
    private @Nullable BytesRef payload;

    FixedTokens of(Map<String, Integer> frequencies, @Nullable BytesRef payload) {
      this.terms = frequencies.entrySet().iterator();
      this.payload = payload;
      return this;
    }

    @Override
    public boolean incrementToken() {
      if (!terms.hasNext()) {
        return false;
      }
      Map.Entry<String, Integer> term = terms.next();
      clearAttributes();
      termAttribute.append(term.getKey());
      frequencyAttribute.setTermFrequency(term.getValue());
      payloadAttribute.setPayload(payload);
      return true;
    }
  }
}
