package dev.graffe.store;

import dev.graffe.io.Bytes;
import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.store.DataInput;
import org.jspecify.annotations.Nullable;

/** Reads a segment's entries in any order, though Lucene's iterators only move forward. */
final class EntryValues {
  private final LeafReader segment;
  private @Nullable NumericDocValues weights;
  private @Nullable BinaryDocValues records;

  EntryValues(LeafReader segment) {
    this.segment = segment;
  }

  long weight(int document) throws IOException {
    if (weights == null || weights.docID() > document) {
      weights = DocValues.getNumeric(segment, Schema.WEIGHT);
    }
    require(weights.advanceExact(document));
    return weights.longValue();
  }

  StoredEntry entry(int document) throws IOException {
    return StoredEntry.read(record(document), weight(document));
  }

  DataInput record(int document) throws IOException {
    if (records == null || records.docID() > document) {
      records = DocValues.getBinary(segment, Schema.ENTRY);
    }
    require(records.advanceExact(document));
    return Bytes.input(records.binaryValue());
  }

  private void require(boolean found) throws CorruptIndexException {
    if (!found) {
      throw new CorruptIndexException("a posting points to no entry", segment.toString());
    }
  }
}
