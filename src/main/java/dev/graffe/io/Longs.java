package dev.graffe.io;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;

/** Numbers that are not negative, which a {@link SpillingTable} gathers in any order. */
public final class Longs implements SpillingTable.Value<Longs> {
  private long[] values;
  private int size;

  /** Takes the first ones, in an array that it keeps. */
  public Longs(long... values) {
    this.values = values;
    this.size = values.length;
  }

  @Override
  public Longs then(Longs later) {
    values = ArrayUtil.grow(values, size + later.size);
    System.arraycopy(later.values, 0, values, size, later.size);
    size += later.size;
    return this;
  }

  /** Returns them in an array that the caller may change, after which this is of no more use. */
  public long[] take() {
    return size == values.length ? values : Arrays.copyOf(values, size);
  }

  @Override
  public int bytes() {
    return 48 + Long.BYTES * size;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeVInt(size);
    for (int i = 0; i < size; i++) {
      out.writeVLong(values[i]);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Longs read(DataInput in) throws IOException {
    long[] values = new long[in.readVInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readVLong();
    }
    return new Longs(values);
  }
}
