package dev.graffe.io;

import java.io.IOException;
import java.math.BigInteger;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * Sums of 64-bit weights. They are kept exact, however large, so that removing an entry undoes
 * adding it, and are capped only when a query reads them.
 */
public final class Sums {
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

  private Sums() {}

  /** Returns a sum, or the largest long if it is larger. */
  public static long capped(BigInteger sum) {
    return sum.min(LARGEST).longValue();
  }

  /** Adds two weights that are not negative, stopping at the largest long. */
  public static long cappedSum(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  /** Writes a sum. */
  public static void write(DataOutput out, BigInteger sum) throws IOException {
    byte[] bytes = sum.toByteArray();
    out.writeByte((byte) bytes.length);
    out.writeBytes(bytes, bytes.length);
  }

  /** Reads what {@link #write} wrote. */
  public static BigInteger read(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readByte() & 0xff];
    in.readBytes(bytes, 0, bytes.length);
    return new BigInteger(bytes);
  }
}
