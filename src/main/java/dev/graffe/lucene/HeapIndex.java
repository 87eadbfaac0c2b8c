package dev.graffe.lucene;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.store.Snapshot;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/**
 * An index that holds only memory, so is never closed, and that travels as one stream.
 *
 * <pre>
 * header   the ASCII of "GraffeLookup1"
 * int      the number of files
 * files    for each: byte length of name, ASCII name, long length, bytes
 * </pre>
 */
record HeapIndex(Directory files, FuzzyIndex index, ExactKeys exact) {
  private static final byte[] HEADER = "GraffeLookup1".getBytes(US_ASCII);

  static HeapIndex of(List<Entry> entries) throws IOException {
    Directory files = new ByteBuffersDirectory();
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(files, IndexOptions.defaults())) {
      for (Entry entry : entries) {
        writer.add(entry);
      }
      writer.commit();
    }
    return open(files);
  }

  private static HeapIndex open(Directory files) throws IOException {
    return new HeapIndex(files, FuzzyIndex.open(files), new ExactKeys(Snapshot.open(files)));
  }

  void write(DataOutput out) throws IOException {
    String[] names = files.listAll();
    out.writeBytes(HEADER, HEADER.length);
    out.writeInt(names.length);
    for (String name : names) {
      out.writeByte((byte) name.length());
      out.writeBytes(name.getBytes(US_ASCII), name.length());
      try (IndexInput file = files.openInput(name, IOContext.READONCE)) {
        out.writeLong(file.length());
        out.copyBytes(file, file.length());
      }
    }
  }

  static HeapIndex read(DataInput in) throws IOException {
    Directory files = new ByteBuffersDirectory();
    try {
      if (!Arrays.equals(bytes(in, HEADER.length), HEADER)) {
        throw new IOException("the input was not stored by a FuzzyLookup: build it again");
      }
      for (int left = in.readInt(); left > 0; left--) {
        readFile(in, files);
      }
    } catch (EOFException e) {
      throw new IOException("the stored lookup is damaged: it ends too soon", e);
    }
    List<String> faults = FuzzyIndex.check(files);
    if (!faults.isEmpty()) {
      throw new IOException("the stored lookup cannot be used: " + faults.get(0));
    }
    FuzzyIndexWriter.upgrade(files);
    return open(files);
  }

  private static void readFile(DataInput in, Directory files) throws IOException {
    String name = new String(bytes(in, Byte.toUnsignedInt(in.readByte())), US_ASCII);
    long length = in.readLong();
    if (length < 0) {
      throw new IOException("the stored lookup is damaged: a file has a negative length");
    }
    try (IndexOutput file = files.createOutput(name, IOContext.DEFAULT)) {
      // Lucene copies into memory by an int, and would drop the high bits of a long length.
      for (long left = length; left > 0; left -= Integer.MAX_VALUE) {
        file.copyBytes(in, Math.min(left, Integer.MAX_VALUE));
      }
    }
  }

  private static byte[] bytes(DataInput in, int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readBytes(bytes, 0, length);
    return bytes;
  }
}
