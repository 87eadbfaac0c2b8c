package dev.graffe.store;

import dev.graffe.entry.StoredEntry;
import dev.graffe.io.Bytes;
import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;

/** Reads the entries of a segment of any format, as doc values. Documents must rise. */
final class EntryValues {
  private final LeafReader segment;
  private final NumericDocValues weights;
  private final BinaryDocValues records;

  EntryValues(LeafReader segment) throws IOException {
    this.segment = segment;
    this.weights = DocValues.getNumeric(segment, Schema.WEIGHT);
    this.records = DocValues.getBinary(segment, Schema.ENTRY);
  }

  StoredEntry entry(int document) throws IOException {
    if (!weights.advanceExact(document) || !records.advanceExact(document)) {
      throw new CorruptIndexException("a posting points to no entry", segment.toString());
    }
    return StoredEntry.read(Bytes.input(records.binaryValue()), weights.longValue());
  }
}
