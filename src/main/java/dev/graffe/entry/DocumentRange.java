package dev.graffe.entry;

import java.io.IOException;
import java.util.function.IntToLongFunction;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;

/** Doc values for every document of a range, and for no other. */
public final class DocumentRange {
  private final int first;
  private final int end;
  private int document = -1;

  /** Gives documents their bytes. */
  public interface BytesByDocument {
    /** Returns a document's bytes, which are valid until the next call. */
    BytesRef of(int document) throws IOException;
  }

  private DocumentRange(int first, int end) {
    this.first = first;
    this.end = end;
  }

  private int advance(int target) {
    document =
        Math.max(first, target) < end ? Math.max(first, target) : DocIdSetIterator.NO_MORE_DOCS;
    return document;
  }

  private boolean advanceExact(int target) {
    document = target;
    return target >= first && target < end;
  }

  /** Returns numbers for the documents from one up to another. */
  public static NumericDocValues numeric(int first, int end, IntToLongFunction values) {
    DocumentRange range = new DocumentRange(first, end);
    return new NumericDocValues() {
      @Override
      public long longValue() {
        return values.applyAsLong(docID());
      }

      @Override
      public int docID() {
        return range.document;
      }

      @Override
      public int nextDoc() {
        return advance(docID() + 1);
      }

      @Override
      public int advance(int target) {
        return range.advance(target);
      }

      @Override
      public boolean advanceExact(int target) {
        return range.advanceExact(target);
      }

      @Override
      public long cost() {
        return (long) range.end - range.first;
      }
    };
  }

  /** Returns bytes for the documents from one up to another. */
  public static Binary binary(int first, int end, BytesByDocument values) {
    return new Binary(new DocumentRange(first, end), values);
  }

  /** Bytes for a range of documents. */
  public static final class Binary extends BinaryDocValues {
    final BytesByDocument values;
    private final DocumentRange range;

    private Binary(DocumentRange range, BytesByDocument values) {
      this.range = range;
      this.values = values;
    }

    @Override
    public BytesRef binaryValue() throws IOException {
      return values.of(docID());
    }

    @Override
    public int docID() {
      return range.document;
    }

    @Override
    public int nextDoc() {
      return advance(docID() + 1);
    }

    @Override
    public int advance(int target) {
      return range.advance(target);
    }

    @Override
    public boolean advanceExact(int target) {
      return range.advanceExact(target);
    }

    @Override
    public long cost() {
      return (long) range.end - range.first;
    }
  }
}
