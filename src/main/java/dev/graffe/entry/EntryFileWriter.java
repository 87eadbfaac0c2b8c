package dev.graffe.entry;

import dev.graffe.io.SegmentFile;
import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.packed.DirectMonotonicWriter;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;

/** Writes an {@link EntryFile}. It holds a few bytes for each entry. */
final class EntryFileWriter {
  private EntryFileWriter() {}

  /** Returns the weights with their signs changed, which makes them rise. */
  static PackedLongValues negated(NumericDocValues weights) throws IOException {
    PackedLongValues.Builder negated = PackedLongValues.deltaPackedBuilder(PackedInts.COMPACT);
    while (weights.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (weights.docID() != negated.size()) {
        throw new IllegalStateException("the entries of a segment must be its first documents");
      }
      negated.add(-weights.longValue());
    }
    return negated.build();
  }

  static void write(
      SegmentWriteState state, PackedLongValues negatedWeights, IOSupplier<BinaryDocValues> source)
      throws IOException {
    RecordCompressor compressor = new RecordCompressor(source.get(), negatedWeights.size());
    BinaryDocValues records = source.get();
    try (IndexOutput out = EntryFile.KIND.create(state)) {
      PackedLongValues.Builder starts = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
      while (records.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {

        starts.add(out.getFilePointer());
        compressor.write(records.binaryValue(), out);
      }
      starts.add(out.getFilePointer());
      ByteBuffersDataOutput contents = new ByteBuffersDataOutput();
      contents.writeVInt((int) negatedWeights.size());
      pack(starts.build(), out, contents);
      pack(negatedWeights, out, contents);
      compressor.writeDictionary(contents);
      SegmentFile.finish(out, contents);
    }
  }

  private static void pack(PackedLongValues rising, IndexOutput out, ByteBuffersDataOutput contents)
      throws IOException {
    contents.writeVLong(out.getFilePointer());
    DirectMonotonicWriter packed =
        DirectMonotonicWriter.getInstance(
            new ByteBuffersIndexOutput(contents, "contents", "contents"),
            out,
            rising.size(),
            EntryFile.BLOCK_SHIFT);
    for (PackedLongValues.Iterator each = rising.iterator(); each.hasNext(); ) {
      packed.add(each.next());
    }
    packed.finish();
  }
}
