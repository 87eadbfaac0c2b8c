package dev.graffe.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Records to and from bytes. */
public final class Bytes {
  private static final int LONGEST_STRING = 1 << 22;
  private static final int LONGEST_NUMBER = 9;

  /** Up to here, reading byte by byte beats the call that copies from a mapped file. */
  private static final int SHORT_STRING = 24;

  private final BytesRefBuilder buffer = new BytesRefBuilder();
  private final DataOutput appender =
      new DataOutput() {
        @Override
        public void writeByte(byte value) {
          buffer.append(value);
        }

        @Override
        public void writeBytes(byte[] bytes, int offset, int length) {
          buffer.append(bytes, offset, length);
        }
      };

  /** Writes a record. */
  public interface Encoder {
    void write(DataOutput out) throws IOException;
  }

  /** Returns what an encoder writes, which is valid until the next call. */
  public BytesRef encode(Encoder encoder) throws IOException {
    buffer.clear();
    encoder.write(appender);
    return buffer.get();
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

  /** Returns how many bytes a number needs, which is at least one. */
  public static int width(long value) {
    return (Long.SIZE + 7 - Long.numberOfLeadingZeros(value | 1)) / Byte.SIZE;
  }

  /** Reads what {@link DataOutput#writeVLong} wrote at an address. */
  public static long vLong(RandomAccessInput in, long address) throws IOException {
    long value = 0;
    for (int i = 0; i < LONGEST_NUMBER; i++) {
      byte next = in.readByte(address + i);
      value |= (next & 0x7fL) << (7 * i);
      if (next >= 0) {
        break;
      }
    }
    return value;
  }

  /** Returns one thread's random access to a clone of a file. */
  public static RandomAccessInput random(IndexInput clone) throws IOException {
    return clone instanceof RandomAccessInput both
        ? both
        : clone.randomAccessSlice(0, clone.length());
  }

  /** Appends the low bytes of a number, the highest first, so that keys sort by it. */
  public static void appendSortable(BytesRefBuilder key, long value, int bytes) {
    for (int i = bytes - 1; i >= 0; i--) {
      key.append((byte) (value >>> (Byte.SIZE * i)));
    }
  }
}
