package dev.graffe.entry;

import dev.graffe.io.Bytes;
import dev.graffe.io.Longs;
import dev.graffe.io.SegmentFile;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.TempFile;
import dev.graffe.io.Workers;
import dev.graffe.trie.Level;
import dev.graffe.trie.PrefixFilter;
import dev.graffe.trie.TrieWriter;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.packed.PackedLongValues;

/** Writes a {@link StretchFile} on every core. It holds two bytes for each entry, and a table. */
final class StretchFileWriter implements SpillingTable.Sink<BytesRef, Longs> {
  private final IndexOutput out;
  private final TrieWriter trie;
  private final PackedLongValues negatedWeights;
  private final int width;
  private final byte[] bytes = new byte[Long.BYTES];
  private int starts;

  private record Numbered(int document, BytesRef record) {}

  private StretchFileWriter(IndexOutput out, TrieWriter trie, PackedLongValues negatedWeights) {
    this.out = out;
    this.trie = trie;
    this.negatedWeights = negatedWeights;
    this.width = width(negatedWeights.size());
  }

  private static int width(long entries) {
    return Bytes.width(entries << Stretches.DOCUMENT_SHIFT);
  }

  static void write(
      SegmentWriteState state,
      PackedLongValues negatedWeights,
      BinaryDocValues records,
      long budget)
      throws IOException {
    Directory directory = state.directory;
    try (IndexOutput out = StretchFile.KIND.create(state);
        TempFile nodes = new TempFile(directory);
        SpillingTable<Longs> sorted = new SpillingTable<>(directory, 2 * budget, Longs::read)) {
      short[] shapes = new short[(int) negatedWeights.size()];
      long starts = cut(records, shapes, sorted, Workers.threadsFor(budget));
      ByteBuffersDataOutput contents = new ByteBuffersDataOutput();
      contents.writeByte((byte) width(shapes.length));
      contents.writeVLong(out.getFilePointer());
      PrefixFilter.Builder filter = new PrefixFilter.Builder(starts);
      TrieWriter trie = new TrieWriter(nodes.out(), filter);
      sorted.drainBytes(new StretchFileWriter(out, trie, negatedWeights));
      long root = trie.finish();
      contents.writeVLong(out.getFilePointer());
      for (short shape : shapes) {
        out.writeShort(shape);
      }
      // Nodes name each other by distance, so a trie may move.
      contents.writeLong(root + out.getFilePointer());
      out.copyBytes(nodes.in(), nodes.in().length());
      contents.writeVLong(out.getFilePointer());
      contents.writeVInt(filter.write(out));
      SegmentFile.finish(out, contents);
    }
  }

  /** Returns a number that the stretches are unlikely to pass. */
  private static long cut(
      BinaryDocValues records, short[] shapes, SpillingTable<Longs> sorted, int threads)
      throws IOException {
    long bytes = 0;
    try (Workers<Numbered> workers =
        new Workers<>(threads, () -> new Cutter(sorted.shard(threads), shapes))) {
      while (records.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        BytesRef record = BytesRef.deepCopyOf(records.binaryValue());
        workers.add(
            new Numbered(records.docID(), record), 64 + 4 * Math.min(record.length, 1 << 20));
        bytes += record.length;
      }
      workers.finish();
    }
    return bytes;
  }

  private static final class Cutter implements Workers.Worker<Numbered> {
    private final SpillingTable<Longs> shard;
    private final short[] shapes;
    private final NameStretches names;

    Cutter(SpillingTable<Longs> shard, short[] shapes) {
      this.shard = shard;
      this.shapes = shapes;
      this.names = new NameStretches((stretch, start) -> shard.add(stretch, new Longs(start)));
    }

    @Override
    public void accept(Numbered entry) throws IOException {
      shapes[entry.document()] =
          names.cut(entry.document(), StoredEntry.read(Bytes.input(entry.record()), 0));
    }

    @Override
    public void finish() {
      shard.seal();
    }
  }

  @Override
  public void accept(BytesRef stretch, Longs list) throws IOException {
    long[] sorted = list.take();
    Arrays.sort(sorted);
    trie.add(stretch, starts, Level.of(-negatedWeights.get(Stretches.document(sorted[0]))));
    sorted[sorted.length - 1] |= Stretches.LAST;
    for (long start : sorted) {
      BitUtil.VH_LE_LONG.set(bytes, 0, start);
      out.writeBytes(bytes, width);
    }
    starts += sorted.length;
    if (starts < 0) {
      throw new IOException("the names of one segment pass the limit of two billion words");
    }
  }
}
