package dev.graffe.build;

import dev.graffe.dictionary.PayloadPostings;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The terms of a {@link TermSpool} as Lucene's merger reads them: in order, without statistics. */
final class SpooledTerms extends Terms {
  private final TermSpool spool;
  private final IntUnaryOperator documents;
  private final FieldInfo field;

  /**
   * Takes a function from the numbers in the postings to documents, which keeps each list's order.
   */
  SpooledTerms(TermSpool spool, IntUnaryOperator documents, FieldInfo field) {
    this.spool = spool;
    this.documents = documents;
    this.field = field;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    return new InOrder(spool.cursor());
  }

  @Override
  public long size() {
    return spool.size();
  }

  @Override
  public long getSumTotalTermFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long getSumDocFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getDocCount() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean hasFreqs() {
    return field.getIndexOptions() != IndexOptions.DOCS;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return field.hasPayloads();
  }

  @Override
  public boolean hasPayloads() {
    return field.hasPayloads();
  }

  private final class InOrder extends BaseTermsEnum {
    private final TermSpool.Cursor cursor;

    InOrder(TermSpool.Cursor cursor) {
      this.cursor = cursor;
    }

    @Override
    public @Nullable BytesRef next() throws IOException {
      return cursor.next() ? cursor.term : null;
    }

    @Override
    public BytesRef term() {
      return cursor.term;
    }

    @Override
    public int docFreq() {
      return cursor.postings;
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
      return new Postings(cursor);
    }

    @Override
    public SeekStatus seekCeil(BytesRef text) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void seekExact(long ord) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long ord() {
      throw new UnsupportedOperationException();
    }

    @Override
    public long totalTermFreq() {
      throw new UnsupportedOperationException();
    }

    @Override
    public ImpactsEnum impacts(int flags) {
      throw new UnsupportedOperationException();
    }
  }

  private final class Postings extends PayloadPostings {
    private final TermSpool.Cursor cursor;
    private int left;
    private int document = -1;
    private long posting;

    Postings(TermSpool.Cursor cursor) {
      this.cursor = cursor;
      this.left = cursor.postings;
    }

    @Override
    public int nextDoc() throws IOException {
      document = NO_MORE_DOCS;
      if (left-- > 0) {
        posting = cursor.posting();
        document = documents.applyAsInt(TermSpool.document(posting));
      }
      return document;
    }

    @Override
    public int docID() {
      return document;
    }

    @Override
    public long cost() {
      return cursor.postings;
    }

    @Override
    public int freq() {
      return (int) posting;
    }

    @Override
    public BytesRef getPayload() {
      return cursor.payload;
    }
  }
}
