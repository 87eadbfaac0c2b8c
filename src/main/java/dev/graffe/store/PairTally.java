package dev.graffe.store;

import dev.graffe.io.SpillingTable;
import dev.graffe.io.Sums;
import dev.graffe.trie.Level;
import java.io.IOException;
import java.math.BigInteger;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * How often one word follows another, or a change to that.
 *
 * @param weight the sum of the weights of the entries that hold the pair
 * @param holders how many entries do
 * @param counted its count in running text, on the scale of the words' counts
 * @param loaded its count in a ready table, which has a scale of its own
 */
public record PairTally(BigInteger weight, int holders, long counted, long loaded)
    implements SpillingTable.Value<PairTally> {
  /** The tally of a pair that nothing holds. */
  public static final PairTally NOTHING = new PairTally(BigInteger.ZERO, 0, 0, 0);

  /** Returns the term of a pair of keys. */
  public static String term(String first, String second) {
    return first + '\t' + second;
  }

  /**
   * Returns whether it equals {@link #NOTHING}, sooner than a record's own test in a new process.
   */
  public boolean isNothing() {
    return holders == 0 && counted == 0 && loaded == 0 && weight.signum() == 0;
  }

  @Override
  public PairTally then(PairTally later) {
    return new PairTally(
        weight.add(later.weight),
        holders + later.holders,
        Sums.cappedSum(counted, later.counted),
        Sums.cappedSum(loaded, later.loaded));
  }

  /** Returns both counts as a term frequency, which a query gets without reading a document. */
  public int frequency() {
    long own = Sums.cappedSum(Sums.capped(weight), counted);
    int ownLevel = holders > 0 || counted > 0 ? Level.of(own) + 1 : 0;
    int loadedLevel = loaded > 0 ? Level.of(loaded) + 1 : 0;
    return (loadedLevel << Level.BITS) | ownLevel;
  }

  /** Returns the count from entries and text in a {@link #frequency}, to within 3%. */
  static double own(int frequency) {
    return count(frequency & ((1 << Level.BITS) - 1));
  }

  /** Returns the loaded count in a {@link #frequency}, to within 3%. */
  static double loaded(int frequency) {
    return count(frequency >>> Level.BITS);
  }

  private static double count(int levelPlusOne) {
    return levelPlusOne == 0
        ? 0
        : Math.exp((Level.logBound(levelPlusOne - 1) + Level.logBound(levelPlusOne - 2)) / 2);
  }

  @Override
  public int bytes() {
    return 104;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Sums.write(out, weight);
    out.writeZInt(holders);
    out.writeVLong(counted);
    out.writeVLong(loaded);
  }

  /** Reads what {@link #write} wrote. */
  public static PairTally read(DataInput in) throws IOException {
    return new PairTally(Sums.read(in), in.readZInt(), in.readVLong(), in.readVLong());
  }
}
