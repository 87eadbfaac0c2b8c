package dev.graffe.build;

import dev.graffe.io.Bytes;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.StoredEntry;
import dev.graffe.trie.WordTally;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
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

  Document entry(String identity, StoredEntry entry) throws IOException {
    Document document = new Document();
    document.add(new StringField(Schema.IDENTITY, identity, Field.Store.NO));
    document.add(new NumericDocValuesField(Schema.WEIGHT, entry.weight()));
    document.add(new BinaryDocValuesField(Schema.ENTRY, bytes.encode(entry::write)));
    for (Map.Entry<String, List<String>> tag : entry.tags().entrySet()) {
      for (String value : tag.getValue()) {
        document.add(
            new StringField(Schema.TAG, Schema.tagTerm(tag.getKey(), value), Field.Store.NO));
      }
    }
    EntryTerms terms = EntryTerms.of(entry);
    document.add(new Field(Schema.TERM, tokens.of(terms.frequencies(), null), WITH_FREQUENCY));
    for (String initial : terms.initials()) {
      document.add(new StringField(Schema.INITIAL, initial, Field.Store.NO));
    }
    return document;
  }

  Document word(String key, WordTally tally) throws IOException {
    Document document = new Document();
    BytesRef payload = bytes.encode(tally::write);
    document.add(new Field(Schema.WORD, tokens.of(Map.of(key, 1), payload), WITH_PAYLOAD));
    return document;
  }

  Document pair(String term, PairTally tally) throws IOException {
    Document document = new Document();
    document.add(
        new Field(Schema.PAIR, tokens.of(Map.of(term, tally.frequency()), null), WITH_FREQUENCY));
    document.add(new BinaryDocValuesField(Schema.PAIR_TALLY, bytes.encode(tally::write)));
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
