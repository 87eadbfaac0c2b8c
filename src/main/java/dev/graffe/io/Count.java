package dev.graffe.io;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** A number that a {@link SpillingTable} adds up, or merely carries while it sorts unique keys. */
public record Count(long value) implements SpillingTable.Value<Count> {
  @Override
  public Count then(Count later) {
    return new Count(Sums.cappedSum(value, later.value));
  }

  @Override
  public int bytes() {
    return 24;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeVLong(value);
  }

  /** Reads what {@link #write} wrote. */
  public static Count read(DataInput in) throws IOException {
    return new Count(in.readVLong());
  }
}
