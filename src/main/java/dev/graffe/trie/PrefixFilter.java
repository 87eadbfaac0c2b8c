package dev.graffe.trie;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.RandomAccessInput;

/**
 * A Bloom filter, with one hash, of the first few letters of a trie's keys, gaps left out. Near the
 * root nearly every letter has a child, and most of those lead nowhere that a walk can follow. One
 * bit says so without reading them. Serves one thread.
 */
public final class PrefixFilter {
  /** The most letters of a prefix. */
  public static final int LETTERS = 6;

  /** The code of the empty prefix. */
  public static final int EMPTY = 1;

  /** How many bits of each letter a code has. */
  public static final int LETTER_BITS = 5;

  private static final int MOST_BITS = 1 << 25;
  private static final int BITS_PER_PREFIX = 6;

  private final RandomAccessInput in;
  private final long start;
  private final int mask;

  /** Reads the filter that a {@link Builder} wrote at an address, given its bytes. */
  public PrefixFilter(RandomAccessInput in, long start, int bytes) {
    this.in = in;
    this.start = start;
    this.mask = Byte.SIZE * bytes - 1;
  }

  /** Returns the code of a prefix, given that of all its letters but the last. */
  public static int extend(int code, int letter) {
    return (code << LETTER_BITS) | (letter & ((1 << LETTER_BITS) - 1));
  }

  private static int hash(int code) {
    return (int) ((code * 0x9e3779b97f4a7c15L) >>> 39);
  }

  /** Returns 1 if a key may start with the letters of a code, and otherwise 0. */
  public long bit(int code) throws IOException {
    int bit = hash(code) & mask;
    return (in.readByte(start + (bit >>> 3)) >>> (bit & 7)) & 1L;
  }

  /** Gathers the prefixes of keys. */
  public static final class Builder {
    private final long[] bits;

    /** Prepares for no more than some number of keys. */
    public Builder(long keys) {
      long wanted = Math.min(MOST_BITS, Math.max(Long.SIZE, keys * 2 * BITS_PER_PREFIX * LETTERS));
      bits = new long[(int) Long.highestOneBit(wanted) / Long.SIZE];
    }

    /** Adds the first letters of an array as a key of a trie with gaps. */
    public void add(int[] key, int length) {
      int code = EMPTY;
      for (int at = 0, letters = 0; at < length && letters < LETTERS; at++) {
        if (key[at] > Trie.LAST_GAP) {
          code = extend(code, key[at]);
          bits[(hash(code) / Long.SIZE) & (bits.length - 1)] |= 1L << hash(code);
          letters++;
        }
      }
    }

    /** Folds the filter in half while it is sparse, writes it, and returns its bytes. */
    public int write(DataOutput out) throws IOException {
      long set = Arrays.stream(bits).map(Long::bitCount).sum();
      int longs = bits.length;
      while (longs > 1 && (long) Long.SIZE * longs / 2 >= BITS_PER_PREFIX * set) {
        longs /= 2;
        for (int i = 0; i < longs; i++) {
          bits[i] |= bits[longs + i];
        }
      }
      for (int i = 0; i < longs; i++) {
        out.writeLong(bits[i]);
      }
      return Long.BYTES * longs;
    }
  }
}
