package dev.graffe.store;

import dev.graffe.entry.EntryFormat;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/**
 * Lucene's current codec with Graffe's formats for postings and entries. It keeps that codec's
 * name: readers learn each field's format from the segment.
 */
public final class WriterCodec extends FilterCodec {
  private final PostingsFormat postings;
  private final DocValuesFormat docValues;

  /** Creates a codec for a writer whose tables may each take some bytes. */
  public WriterCodec(boolean letterModel, long budget) {
    super(Codec.getDefault().getName(), Codec.getDefault());
    PostingsFormat tries = new TriePostingsFormat(letterModel, budget);
    DocValuesFormat entries = new EntryFormat(budget);
    postings =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return tries;
          }
        };
    docValues =
        new PerFieldDocValuesFormat() {
          @Override
          public DocValuesFormat getDocValuesFormatForField(String field) {
            boolean ofEntry = field.equals(Schema.WEIGHT) || field.equals(Schema.ENTRY);
            return ofEntry ? entries : plainDocValues();
          }
        };
  }

  /** Returns the postings format that this version of Lucene writes. */
  static PostingsFormat plainPostings() {
    PostingsFormat format = Codec.getDefault().postingsFormat();
    return format instanceof PerFieldPostingsFormat perField
        ? perField.getPostingsFormatForField(Schema.WORD)
        : format;
  }

  private static DocValuesFormat plainDocValues() {
    DocValuesFormat format = Codec.getDefault().docValuesFormat();
    return format instanceof PerFieldDocValuesFormat perField
        ? perField.getDocValuesFormatForField(Schema.TAG)
        : format;
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return docValues;
  }
}
