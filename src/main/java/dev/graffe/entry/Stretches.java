package dev.graffe.entry;

import dev.graffe.io.Bytes;
import dev.graffe.text.Phrase;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BitUtil;

/**
 * One thread's view of what completes to a segment's entries: a sparse suffix array, and a trie to
 * enter it by. From each place where a typed word may start, a name has a <em>stretch</em>: its
 * letters as far as a match {@linkplain Phrase#reach reaches}, with a {@linkplain #gap gap} between
 * words. Those places are the <em>starts</em>. They lie in the order of their stretches, so all
 * below a node of the trie are one range; those of one stretch lie in the order of their documents.
 *
 * <pre>
 * start   document, 1 bit: it starts a name, 5 bits position, 1 bit: it is its stretch's last
 * shape   for each entry: byte fewest letters of a name; 7 bits fewest words, 1 bit: it is offered
 * </pre>
 */
public final class Stretches {
  /** The position of a start that has too many before it to be counted. */
  public static final int FAR = 31;

  static final int LAST = 1;
  static final int POSITION_SHIFT = 1;
  static final int STARTS_NAME = 1 << 6;
  static final int DOCUMENT_SHIFT = 7;

  private static final List<Phrase.Gap> GAPS =
      List.of(Phrase.Gap.WALL, Phrase.Gap.SPACE, Phrase.Gap.SOFT, Phrase.Gap.NONE);

  /** The most starts that are read at once. */
  public static final int BLOCK = 256;

  private final IndexInput file;
  private final RandomAccessInput in;
  private final byte[] block = new byte[(BLOCK + 1) * Long.BYTES];
  private final Trie trie;
  private final long starts;
  private final long shapes;
  private final int width;
  private final long mask;

  Stretches(IndexInput file, Trie trie, long starts, long shapes, int width) throws IOException {
    this.file = file;
    this.in = Bytes.random(file);
    this.trie = trie;
    this.starts = starts;
    this.shapes = shapes;
    this.width = width;
    this.mask = ~(-1L << (Byte.SIZE * width));
  }

  /** Returns the gap that a letter of the trie stands for. */
  public static Phrase.Gap gap(int letter) {
    return GAPS.get(letter);
  }

  static int letter(Phrase.Gap gap) {
    return GAPS.indexOf(gap);
  }

  /** Returns the trie from each stretch to the number of its first start. */
  public Trie trie() {
    return trie;
  }

  /** Returns the number of the first start at or below a node. */
  public int first(long node) throws IOException {
    return trie.outerValue(node, false);
  }

  /** Returns the number after the last start at or below a node. */
  public int end(long node) throws IOException {
    int number = trie.outerValue(node, true);
    while (!isLast(start(number))) {
      number++;
    }
    return number + 1;
  }

  /** Returns a start, for the static methods to read. */
  public long start(int number) throws IOException {
    return in.readLong(starts + (long) width * number) & mask;
  }

  /**
   * Reads the starts from one number up to another, or a {@link #BLOCK} of them. Returns how many.
   */
  public int readBlock(int first, int end) throws IOException {
    int count = Math.min(BLOCK, end - first);
    file.seek(starts + (long) width * Objects.checkIndex(first, end));
    file.readBytes(block, 0, count * width);
    return count;
  }

  /** Returns one of the starts that were read last. */
  public long inBlock(int index) {
    return (long) BitUtil.VH_LE_LONG.get(block, index * width) & mask;
  }

  /** Returns a start's document. */
  public static int document(long start) {
    return (int) (start >>> DOCUMENT_SHIFT);
  }

  /** Returns whether a start is the first letter of a name. */
  public static boolean startsName(long start) {
    return (start & STARTS_NAME) != 0;
  }

  /** Returns how many starts its entry's names have before it, or {@link #FAR}. */
  public static int position(long start) {
    return (int) (start >>> POSITION_SHIFT) & FAR;
  }

  /** Returns whether the next start has another stretch. */
  public static boolean isLast(long start) {
    return (start & LAST) != 0;
  }

  static short shape(int letters, int words) {
    return (short) (Math.min(0xff, letters) | (Math.min(0x7f, words) << 9) | (1 << 8));
  }

  /** Returns an entry's shape, for the static methods to read. */
  public int shape(int document) throws IOException {
    return in.readShort(shapes + (long) Short.BYTES * document) & 0xffff;
  }

  /** Returns whether an entry may be offered. */
  public static boolean isOffered(int shape) {
    return shape != 0;
  }

  /** Returns a number of letters that each name of an entry has at least. */
  public static int leastLetters(int shape) {
    return shape & 0xff;
  }

  /** Returns a number of words that each name of an entry has at least. */
  public static int leastWords(int shape) {
    return shape >>> 9;
  }
}
