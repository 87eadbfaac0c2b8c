package dev.graffe.build;

import dev.graffe.dictionary.KeyTally;
import dev.graffe.io.Longs;
import dev.graffe.io.SpillingTable;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What some entries do to one key.
 *
 * @param tally what they add to it or take from it as a word and as a term
 * @param postings for each new one that has it as a term of search, a {@link TermSpool#posting}
 */
record KeyChange(KeyTally tally, Longs postings) implements SpillingTable.Value<KeyChange> {
  @Override
  public KeyChange then(KeyChange later) {
    return new KeyChange(tally.then(later.tally), postings.then(later.postings));
  }

  @Override
  public int bytes() {
    return tally.bytes() + postings.bytes();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    tally.write(out);
    postings.write(out);
  }

  static KeyChange read(DataInput in) throws IOException {
    return new KeyChange(KeyTally.read(in), Longs.read(in));
  }
}
