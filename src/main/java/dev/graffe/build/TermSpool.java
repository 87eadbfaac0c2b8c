package dev.graffe.build;

import dev.graffe.io.TempFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * The terms of one field of a new segment, in order, on their way to Lucene through a temporary
 * file. Each has a payload, which may be empty, and its postings.
 */
final class TermSpool implements Closeable {
  static final BytesRef NO_PAYLOAD = new BytesRef();

  private final TempFile file;
  private long size;

  TermSpool(Directory directory) throws IOException {
    this.file = new TempFile(directory);
  }

  /** Packs a document and its frequency, so that postings sort by their documents. */
  static long posting(int document, int frequency) {
    return ((long) document << Integer.SIZE) | frequency;
  }

  static int document(long posting) {
    return (int) (posting >>> Integer.SIZE);
  }

  /** Adds the next term with some postings, which it sorts, and returns its address. */
  long add(BytesRef term, BytesRef payload, long... postings) throws IOException {
    IndexOutput out = file.out();
    long address = out.getFilePointer();
    write(term, out);
    write(payload, out);
    Arrays.sort(postings);
    out.writeVInt(postings.length);
    for (long posting : postings) {
      out.writeLong(posting);
    }
    size++;
    return address;
  }

  private static void write(BytesRef bytes, DataOutput out) throws IOException {
    out.writeVInt(bytes.length);
    out.writeBytes(bytes.bytes, bytes.offset, bytes.length);
  }

  long size() {
    return size;
  }

  /** Ends the adding, and returns a cursor before the first term. */
  Cursor cursor() throws IOException {
    return new Cursor(file.in());
  }

  @Override
  public void close() {
    file.close();
  }

  /** One thread's place among the terms. */
  static final class Cursor {
    final BytesRef term = new BytesRef();
    final BytesRef payload = new BytesRef();

    /** How many postings the term has. */
    int postings;

    private final IndexInput in;
    private long next;

    private Cursor(IndexInput in) {
      this.in = in;
    }

    /** Moves to the next term, and returns false if there is none. */
    boolean next() throws IOException {
      if (next == in.length()) {
        return false;
      }
      moveTo(next);
      return true;
    }

    void moveTo(long address) throws IOException {
      in.seek(address);
      read(term);
      read(payload);
      postings = in.readVInt();
      next = in.getFilePointer() + (long) Long.BYTES * postings;
    }

    /** Returns the term's next posting. */
    long posting() throws IOException {
      return in.readLong();
    }

    private void read(BytesRef bytes) throws IOException {
      bytes.length = in.readVInt();
      bytes.bytes = ArrayUtil.grow(bytes.bytes, bytes.length);
      in.readBytes(bytes.bytes, 0, bytes.length);
    }
  }
}
