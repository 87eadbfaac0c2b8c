package dev.graffe.trie;

import dev.graffe.io.Bytes;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trie in place. A node is named by a long that holds its address and a summary of what
 * lies at and below it, so a walk can rule a child out without reading it. The low bits of a node's
 * first byte say which kind it is:
 *
 * <pre>
 * link     one letter and nothing else, in 1, 2 or 3 bytes that end in the bits 0, 01 or 011.
 *          Its child is the next node, so a lone word's ending takes a byte a letter
 *
 * branch   byte     bits 111; whether a key ends here; the width of a letter, 0 in a leaf;
 *                   the width of a distance, less one
 *          letter   the number of children, less one
 *          letter...  of each child, ascending
 *          child...   10 bits best {@link Level}, 14 bits {@link #lengths}, and how far back it lies
 *          int      if distances take more than a byte: the {@link #letterBit}s of all below
 *          vint     if a key ends here, its value
 * </pre>
 *
 * A child of a branch comes before it, so a small subtree lies in one or two cache lines. In a trie
 * with gaps, the letters up to {@link #LAST_GAP} stand between words, and lengths do not count
 * them. An instance serves one thread.
 */
public final class Trie {
  /** What stands for a node that does not exist, and for the value of a key that does not. */
  public static final int NONE = -1;

  /** The highest letter that is a gap, in a trie that has them. */
  public static final int LAST_GAP = 3;

  static final int BRANCH = 7;
  static final int ENDS_KEY = 8;
  static final int LETTER_WIDTH_SHIFT = 4;
  static final int DISTANCE_WIDTH_SHIFT = 6;
  static final int SUMMARY_BYTES = 3;
  static final int ADDRESS_BITS = 40;
  static final int LENGTHS_SHIFT = ADDRESS_BITS + Level.BITS;

  private static final long ADDRESS = (1L << ADDRESS_BITS) - 1;
  private static final long LENGTHS = -1L << LENGTHS_SHIFT;
  private static final int LETTERS_IN_HEAD = 6;
  private static final long EVERY_BYTE = 0x0101010101010101L;

  private final RandomAccessInput in;
  private final long root;
  private final int lastGap;
  private final @Nullable PrefixFilter filter;

  /** Reads a trie without gaps, whose root {@link TrieWriter#finish} returned. */
  public Trie(RandomAccessInput in, long root) {
    this(in, root, null);
  }

  /** Reads a trie that has gaps if it has a filter. */
  public Trie(RandomAccessInput in, long root, @Nullable PrefixFilter filter) {
    this.in = in;
    this.root = root;
    this.filter = filter;
    this.lastGap = filter == null ? -1 : LAST_GAP;
  }

  /** Returns the filter of its keys' first letters, if it has one. */
  public @Nullable PrefixFilter filter() {
    return filter;
  }

  /** Returns the node of the empty key. */
  public long root() {
    return root;
  }

  /** Returns the best level at or below a node. */
  public static int level(long node) {
    return (int) (node >>> ADDRESS_BITS) & ((1 << Level.BITS) - 1);
  }

  /** Returns a set that has bit n if a key ends, or a gap comes, n letters below a node. */
  public static long lengths(long node) {
    return node >> LENGTHS_SHIFT;
  }

  /** Returns the bit that stands for a letter in {@link #lettersBelow}. */
  public static int letterBit(int letter) {
    return 1 << letter;
  }

  /** Returns whether a letter stands between words. */
  public boolean isGap(int letter) {
    return letter <= lastGap;
  }

  /** Returns the first eight bytes of a node, which the other methods need to read it. */
  public long head(long node) throws IOException {
    return in.readLong(node & ADDRESS);
  }

  /** Returns whether a key ends at a node. */
  public static boolean endsKey(long head) {
    return (head & (BRANCH | ENDS_KEY)) == (BRANCH | ENDS_KEY);
  }

  /** Returns whether a node has one child and no key. */
  public static boolean isLink(long head) {
    return (head & BRANCH) != BRANCH;
  }

  /** Returns the number of a node's children. */
  public static int degree(long head) {
    return isLink(head) ? 1 : branchDegree(head);
  }

  /** Returns a set that has the bit of every letter that occurs below a node. */
  public int lettersBelow(long node, long head) throws IOException {
    return isLink(head) || !hasLettersBelow(head) ? -1 : in.readInt(afterChildren(node, head));
  }

  /** Returns how many of a node's children follow a gap. They come first. */
  public int gaps(long node, long head) throws IOException {
    int gaps = 0;
    if (firstLetter(head) <= lastGap) {
      while (gaps < degree(head) && letter(node, head, gaps) <= lastGap) {
        gaps++;
      }
    }
    return gaps;
  }

  /** Returns the letter that leads to a node's child. */
  public int letter(long node, long head, int index) throws IOException {
    if (isLink(head)) {
      return linkLetter(head);
    }
    int width = letterWidth(head);
    return in.readInt((node & ADDRESS) + 1 + width * (index + 1L)) & mask(width);
  }

  /** Returns a node's child. */
  public long childAt(long node, long head, int index) throws IOException {
    return isLink(head) ? linked(node, head) : branchChild(node, head, index);
  }

  private long linked(long node, long head) {
    long next = node + linkBytes(head);
    return isGap(linkLetter(head)) ? next : (next & ~LENGTHS) | ((next >> 1) & LENGTHS);
  }

  private long branchChild(long node, long head, int index) throws IOException {
    return readChild(node, children(node, head) + index * childBytes(head), childBytes(head));
  }

  private long readChild(long node, long address, long bytes) throws IOException {
    long child = in.readLong(address) & ~(-1L << (Byte.SIZE * bytes));
    return (child << ADDRESS_BITS) | ((node - (child >>> (Byte.SIZE * SUMMARY_BYTES))) & ADDRESS);
  }

  /**
   * Puts the children of some level or more, from one on, and their letters in arrays with room for
   * all, and returns how many they are.
   */
  public int children(long node, long head, int first, int leastLevel, long[] nodes, int[] letters)
      throws IOException {
    if (isLink(head)) {
      nodes[0] = linked(node, head);
      letters[0] = linkLetter(head);
      return first == 0 && level(node) >= leastLevel ? 1 : 0;
    }
    int width = letterWidth(head);
    long bytes = childBytes(head);
    long letter = (node & ADDRESS) + 1 + width * (first + 1L);
    long child = children(node, head) + first * bytes;
    int count = 0;
    for (int left = branchDegree(head) - first; left > 0; left--, letter += width, child += bytes) {
      nodes[count] = readChild(node, child, bytes);
      letters[count] = in.readInt(letter) & mask(width);
      count += ~(level(nodes[count]) - leastLevel) >>> 31;
    }
    return count;
  }

  /** Returns the child for a letter, or {@link #NONE}. */
  public long child(long node, long head, int letter) throws IOException {
    if (isLink(head)) {
      return linkLetter(head) == letter ? linked(node, head) : NONE;
    }
    int index =
        letterWidth(head) == 1 ? findByte(node, head, letter) : findWide(node, head, letter);
    return index < 0 ? NONE : branchChild(node, head, index);
  }

  /** Returns the child for a letter, or {@link #NONE}, which is also the child of that. */
  public long child(long node, int letter) throws IOException {
    return node == NONE ? NONE : child(node, head(node), letter);
  }

  /** Compares the letters in the head at once, and then eight at a time. */
  private int findByte(long node, long head, int letter) throws IOException {
    int last = (int) (head >>> Byte.SIZE) & 0xff;
    long letters = letter * EVERY_BYTE;
    int index = firstZeroByte((head ^ letters) >>> Short.SIZE);
    index = index < LETTERS_IN_HEAD ? index : Integer.MAX_VALUE;
    for (int first = LETTERS_IN_HEAD; index > last && first <= last; first += Long.BYTES) {
      int found = firstZeroByte(in.readLong((node & ADDRESS) + 2 + first) ^ letters);
      index = found < Long.BYTES ? first + found : index;
    }
    return index <= last && letter <= 0xff ? index : -1;
  }

  private static int firstZeroByte(long bytes) {
    return Long.numberOfTrailingZeros((bytes - EVERY_BYTE) & ~bytes & (EVERY_BYTE << 7)) >>> 3;
  }

  private int findWide(long node, long head, int letter) throws IOException {
    for (int low = 0, high = branchDegree(head) - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int found = letter(node, head, middle);
      if (found == letter) {
        return middle;
      } else if (found < letter) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** Returns the value of the key that ends at a node. */
  public int value(long node, long head) throws IOException {
    return (int)
        Bytes.vLong(in, afterChildren(node, head) + (hasLettersBelow(head) ? Integer.BYTES : 0));
  }

  /** Returns the node to which some letters lead, or {@link #NONE}. */
  public long descend(int[] letters) throws IOException {
    long node = root;
    for (int i = 0; i < letters.length && node != NONE; i++) {
      node = child(node, head(node), letters[i]);
    }
    return node;
  }

  /** Returns the value of a key, or {@link #NONE}. */
  public int find(int[] key) throws IOException {
    long node = descend(key);
    return node != NONE && endsKey(head(node)) ? value(node, head(node)) : NONE;
  }

  /** Returns the value of the first key that is not before some letters, or {@link #NONE}. */
  public int ceiling(int[] letters) throws IOException {
    long node = root;
    long later = NONE;
    for (int at = 0; at < letters.length && node != NONE; at++) {
      long head = head(node);
      for (int i = degree(head) - 1; i >= 0 && letter(node, head, i) > letters[at]; i--) {
        later = childAt(node, head, i);
      }
      node = child(node, head, letters[at]);
    }
    long first = node == NONE ? later : node;
    return first == NONE || lengths(first) == 0 ? NONE : outerValue(first, false);
  }

  /** Returns the value of the first key at or below a node, or of the last. */
  public int outerValue(long from, boolean last) throws IOException {
    long node = from;
    for (int depth = 0; depth <= TrieWriter.LONGEST_KEY; depth++) {
      long head = head(node);
      if (degree(head) == 0 || (!last && endsKey(head))) {
        return value(node, head);
      }
      node = childAt(node, head, last ? degree(head) - 1 : 0);
    }
    throw damaged();
  }

  /** Returns the exception for a path that is longer than any key, as only a loop can be. */
  public CorruptIndexException damaged() {
    return new CorruptIndexException("a trie has a loop", in.toString());
  }

  private static int linkBytes(long head) {
    return Long.numberOfTrailingZeros(~head) + 1;
  }

  private static int linkLetter(long head) {
    int bytes = linkBytes(head);
    return ((int) head & mask(bytes)) >>> bytes;
  }

  /** Returns the letter of the first child, or 0 in a leaf. */
  private static int firstLetter(long head) {
    int width = letterWidth(head);
    return isLink(head)
        ? linkLetter(head)
        : (int) (head >>> (Byte.SIZE * (1 + width))) & mask(width);
  }

  private static int letterWidth(long head) {
    return ((int) head >>> LETTER_WIDTH_SHIFT) & 3;
  }

  private static int branchDegree(long head) {
    int width = letterWidth(head);
    return (((int) head >>> Byte.SIZE) & mask(width)) + Math.min(1, width);
  }

  private static long childBytes(long head) {
    return SUMMARY_BYTES + 1 + ((head >>> DISTANCE_WIDTH_SHIFT) & 3);
  }

  private static int mask(int bytes) {
    return (1 << (Byte.SIZE * bytes)) - 1;
  }

  /** Returns the address of a branch's first child. */
  private static long children(long node, long head) {
    return (node & ADDRESS) + 1 + letterWidth(head) * (branchDegree(head) + 1L);
  }

  private static long afterChildren(long node, long head) {
    return children(node, head) + branchDegree(head) * childBytes(head);
  }

  private static boolean hasLettersBelow(long head) {
    return childBytes(head) > SUMMARY_BYTES + 1;
  }
}
