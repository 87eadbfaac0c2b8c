package dev.graffe.entry;

import dev.graffe.io.Bytes;
import dev.graffe.io.SegmentFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.LongValues;
import org.apache.lucene.util.packed.DirectMonotonicReader;

/**
 * The weights and records of one segment's entries, which are its first documents. It is a {@link
 * SegmentFile}, and is read in any order.
 *
 * <pre>
 * body       each entry's {@link StoredEntry} record; then, in Lucene's packing for rising numbers,
 *            where each starts and the last ends, and the weights with their signs changed
 * contents   vint entries; for each of those two: vlong start, the packing's own data; the
 *            {@link RecordDictionary} in which the records are written
 * </pre>
 */
public final class EntryFile implements Closeable {
  static final SegmentFile KIND = new SegmentFile("entries", "GraffeEntries", 1);
  static final int BLOCK_SHIFT = 12;

  private final IndexInput file;
  private final int size;
  private final Packed starts;
  private final Packed weights;
  private final RecordDictionary dictionary;

  private record Packed(long start, DirectMonotonicReader.Meta meta) {
    static Packed read(IndexInput file, int count) throws IOException {
      return new Packed(file.readVLong(), DirectMonotonicReader.loadMeta(file, count, BLOCK_SHIFT));
    }

    LongValues open(IndexInput file) throws IOException {
      try {
        return DirectMonotonicReader.getInstance(
            meta, file.randomAccessSlice(start, file.length() - start));
      } catch (IllegalArgumentException e) {
        throw new CorruptIndexException("packed numbers are not as described", file, e);
      }
    }
  }

  private EntryFile(IndexInput file) throws IOException {
    this.file = file;
    this.size = SegmentFile.readCount(file);
    this.starts = Packed.read(file, size + 1);
    this.weights = Packed.read(file, size);
    this.dictionary = new RecordDictionary(file);
  }

  static EntryFile open(SegmentReadState state) throws IOException {
    return KIND.open(state, EntryFile::new);
  }

  /** Returns the number of entries, deleted ones included. */
  public int size() {
    return size;
  }

  /** Returns a new cursor. */
  public Cursor cursor() throws IOException {
    return new Cursor();
  }

  void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** One thread's access to the file. */
  public final class Cursor {
    private final IndexInput in = file.clone();
    private final LongValues startOf = starts.open(in);
    private final LongValues weightOf = weights.open(in);
    private final BytesRefBuilder record = new BytesRefBuilder();
    private byte[] coded = {};

    private Cursor() throws IOException {}

    /** Returns an entry's weight. */
    public long weight(int document) {
      return -weightOf.get(Objects.checkIndex(document, size));
    }

    /** Returns an entry. */
    public StoredEntry entry(int document) throws IOException {
      return StoredEntry.read(Bytes.input(record(document)), weight(document));
    }

    /** Returns an entry's record, which is valid until the next. */
    public BytesRef record(int document) throws IOException {
      long start = startOf.get(Objects.checkIndex(document, size));
      int length = (int) Objects.checkIndex(startOf.get(document + 1L) - start, in.length());
      coded = ArrayUtil.grow(coded, length);
      in.seek(Objects.checkIndex(start, in.length()));
      in.readBytes(coded, 0, length);
      dictionary.expand(coded, length, record);
      return record.get();
    }
  }
}
