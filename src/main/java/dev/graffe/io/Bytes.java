package dev.graffe.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;

/** Records to and from bytes. */
public final class Bytes {
  private static final int LONGEST_STRING = 1 << 22;

  /** Up to here, reading byte by byte beats the call that copies from a mapped file. */
  private static final int SHORT_STRING = 24;

  private final ByteBuffersDataOutput buffer = ByteBuffersDataOutput.newResettableInstance();

  /** Writes a record. */
  public interface Encoder {
    void write(DataOutput out) throws IOException;
  }

  /** Returns what an encoder writes. */
  public BytesRef encode(Encoder encoder) throws IOException {
    buffer.reset();
    encoder.write(buffer);
    return new BytesRef(buffer.toArrayCopy());
  }

  /** Returns a reader of some bytes. */
  public static DataInput input(BytesRef bytes) {
    return new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
  }

  /** Reads a string without letting a damaged length exhaust the heap. */
  public static String readString(DataInput in) throws IOException {
    int length = in.readVInt();
    if (length < 0 || length > LONGEST_STRING) {
      throw new EOFException("a stored string claims " + length + " bytes");
    }
    byte[] bytes = new byte[length];
    if (length > SHORT_STRING) {
      in.readBytes(bytes, 0, length);
    } else {
      for (int i = 0; i < length; i++) {
        bytes[i] = in.readByte();
      }
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
