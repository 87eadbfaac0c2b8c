package dev.graffe.trie;

import dev.graffe.io.SpillingTable;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** A place in a sound key's list: enough about a word to pass over it without reading it. */
record SoundAlike(int record, int letterSet, int level, int length)
    implements SpillingTable.Value<SoundAlike> {
  static final int BYTES = 8;

  /** Keys of this length or more are not told apart. */
  static final int LONGEST = 63;

  @Override
  public SoundAlike then(SoundAlike later) {
    throw new IllegalStateException("a word has one sound");
  }

  @Override
  public int bytes() {
    return 32;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(record);
    out.writeInt((letterSet << 16) | (Math.min(LONGEST, length) << Level.BITS) | level);
  }

  static SoundAlike read(DataInput in) throws IOException {
    return of(in.readLong());
  }

  static SoundAlike of(long bits) {
    int rest = (int) (bits >>> 32);
    return new SoundAlike(
        (int) bits, rest >>> 16, Trie.level(rest), (rest >>> Level.BITS) & LONGEST);
  }
}
