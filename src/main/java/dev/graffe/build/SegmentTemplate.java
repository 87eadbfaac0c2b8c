package dev.graffe.build;

import dev.graffe.store.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A segment with the fields of the {@link Schema}, and the given postings and doc values. Lucene 9
 * and 10 describe fields and segments in different ways, so it takes its descriptions from a real
 * segment of one document.
 */
final class SegmentTemplate extends FilterCodecReader {
  /** The fields that have terms. */
  static final List<String> INDEXED =
      List.of(
          Schema.IDENTITY,
          Schema.TAG,
          Schema.SEARCH,
          Schema.WORD,
          Schema.STEM,
          Schema.PAIR,
          Schema.RARE,
          Schema.HUNSPELL);

  private static final CodecReader SAMPLE = sample();

  private final int documents;
  private final FieldsProducer postings;
  private final DocValuesProducer docValues;

  SegmentTemplate(int documents, FieldsProducer postings, DocValuesProducer docValues) {
    super(SAMPLE);
    this.documents = documents;
    this.postings = postings;
    this.docValues = docValues;
  }

  static FieldInfos fields() {
    return SAMPLE.getFieldInfos();
  }

  private static CodecReader sample() {
    Document document = new Document();
    for (String field : INDEXED) {
      FieldType type = new FieldType();
      type.setOmitNorms(true);
      type.setIndexOptions(
          switch (field) {
            case Schema.WORD -> IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
            case Schema.SEARCH, Schema.PAIR -> IndexOptions.DOCS_AND_FREQS;
            default -> IndexOptions.DOCS;
          });
      document.add(new Field(field, new OneToken(), type));
    }
    document.add(new NumericDocValuesField(Schema.WEIGHT, 0));
    document.add(new BinaryDocValuesField(Schema.ENTRY, new BytesRef()));
    document.add(new BinaryDocValuesField(Schema.PAIR_TALLY, new BytesRef()));
    document.add(new SortedSetDocValuesField(Schema.TAG, new BytesRef()));
    IndexWriterConfig config =
        new IndexWriterConfig().setIndexSort(Schema.heaviestFirst()).setUseCompoundFile(false);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      writer.addDocument(document);
      return (CodecReader) DirectoryReader.open(writer).leaves().get(0).reader();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int maxDoc() {
    return documents;
  }

  @Override
  public int numDocs() {
    return documents;
  }

  @Override
  public FieldsProducer getPostingsReader() {
    return postings;
  }

  @Override
  public DocValuesProducer getDocValuesReader() {
    return docValues;
  }

  @Override
  public StoredFieldsReader getFieldsReader() {
    return new NoStoredFields();
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  private static final class NoStoredFields extends StoredFieldsReader {
    @Override
    public void document(int document, StoredFieldVisitor visitor) {}

    @Override
    public StoredFieldsReader clone() {
      return this;
    }

    @Override
    public void checkIntegrity() {}

    @Override
    public void close() {}
  }

  private static final class OneToken extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);

    @Override
    public boolean incrementToken() {
      boolean first = term.length() == 0;
      term.append('a');
      payload.setPayload(new BytesRef("a"));
      return first;
    }
  }
}
