package dev.graffe.dictionary;

import dev.graffe.io.Bytes;
import dev.graffe.trie.Level;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.RandomAccessInput;

/**
 * A key as it is stored, named by its address. Its first int has the facts by which most words are
 * passed over before their letters are read, and only a result's record is decoded.
 *
 * <pre>
 * int      10 bits {@link Level}, 8 bits length, 2 bits width of a letter, 12 bits of its sound
 * letter...
 * vint     its document
 *          its {@link KeyRecord}, and the {@link KeyTally} that updates need unless that follows from it
 * </pre>
 */
public final class Row {
  private static final int WIDTH_SHIFT = Level.BITS + Byte.SIZE;
  private static final int SOUND_SHIFT = WIDTH_SHIFT + 2;

  private Row() {}

  static void write(
      DataOutput out, int[] key, int[] sound, int document, KeyRecord record, KeyTally tally)
      throws IOException {
    int all = 0;
    for (int letter : key) {
      all |= letter;
    }
    int width = Bytes.width(all);
    out.writeInt(
        record.level()
            | (key.length << Level.BITS)
            | (width << WIDTH_SHIFT)
            | (soundHash(sound) << SOUND_SHIFT));
    for (int letter : key) {
      for (int i = 0; i < width; i++) {
        out.writeByte((byte) (letter >>> (Byte.SIZE * i)));
      }
    }
    out.writeVInt(document);
    if (tally.isOfListedWord(record.weight())) {
      KeyRecord.writeListed(out, record.weight());
    } else {
      record.write(out);
      tally.write(out);
    }
  }

  /** Returns a level that bounds a key's counts. */
  public static int level(int facts) {
    return facts & ((1 << Level.BITS) - 1);
  }

  /** Returns the number of a key's letters. */
  public static int length(int facts) {
    return (facts >>> Level.BITS) & 0xff;
  }

  /** Returns the {@link #soundHash} of a key's sound. */
  public static int sound(int facts) {
    return facts >>> SOUND_SHIFT;
  }

  /** Returns a number in which most sound keys differ. */
  public static int soundHash(int[] sound) {
    return (Arrays.hashCode(sound) * 0x9e3779b9) >>> SOUND_SHIFT;
  }

  static void readLetters(RandomAccessInput in, int row, int facts, int[] key) throws IOException {
    int width = width(facts);
    long at = row + (long) Integer.BYTES;
    if (width == 1) {
      long eight = 0;
      for (int i = 0; i < key.length; i++, eight >>>= Byte.SIZE) {
        eight = i % Long.BYTES == 0 ? in.readLong(at + i) : eight;
        key[i] = (int) eight & 0xff;
      }
      return;
    }
    for (int i = 0; i < key.length; i++, at += width) {
      key[i] = in.readInt(at) & ((1 << (Byte.SIZE * width)) - 1);
    }
  }

  /** Returns the address of what follows the letters. */
  static long rest(int row, int facts) {
    return row + (long) Integer.BYTES + (long) length(facts) * width(facts);
  }

  static int width(int facts) {
    return (facts >>> WIDTH_SHIFT) & 3;
  }
}
