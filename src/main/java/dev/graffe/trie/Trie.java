package dev.graffe.trie;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;

/**
 * Reads a trie in place. A node is named by its address, which counts little-endian ints from the
 * start of the file.
 *
 * <pre>
 * node   int bitmap     bit s: there is a child for symbol s; bit 31: there are rare children
 *        int block      the address of the first child; in a leaf, the value itself
 *        int summary    low 10 bits: the best {@link Level} at or below the node
 *                       bit 10 + n: a key ends n letters below (bit 31: 21 or more)
 *        int letters    only in the tries of words and terms: the symbols that occur anywhere below
 *
 * block  int value      before the block's address, if a key ends at the parent
 *        node...        a child for each symbol, in order
 *        int count      only with rare children, and then also:
 *        int...           their letters, ascending
 *        node...          their nodes
 * </pre>
 *
 * A block always comes before its parent, so no walk can loop, even in a damaged file. An instance
 * serves one thread.
 */
public final class Trie {
  /** What stands for a node that does not exist. */
  public static final int NONE = -1;

  private static final int SYMBOLS = Integer.MAX_VALUE;

  private final RandomAccessInput in;
  private final Alphabet alphabet;
  private final int root;
  private final int nodeInts;
  private final long anyLetters;

  Trie(RandomAccessInput in, Alphabet alphabet, int root, boolean withLetters) {
    this.nodeInts = withLetters ? 4 : 3;
    this.anyLetters = withLetters ? 0 : -1L << 32;
    this.in = in;
    this.alphabet = alphabet;
    this.root = root;
  }

  /** Returns the letters that have symbols. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the node of the empty key. */
  public int root() {
    return root;
  }

  /** Returns a node's bitmap, in the low half, and its block. */
  public long links(int node) throws IOException {
    long links = in.readLong(4L * node);
    if (block(links) >= node && (int) links != 0) {
      throw new CorruptIndexException("a trie node points forwards", in.toString());
    }
    return links;
  }

  /** Returns what lies at and below a node, for {@link #level} and {@link #lengths}. */
  public int summary(int node) throws IOException {
    return in.readInt(4L * node + 8);
  }

  /** Returns where a node's block starts, or the node itself if it has none. */
  public static int firstBelow(int node, long links) {
    return (int) links == 0 ? node : block(links);
  }

  /** Returns the int at an address, for a caller that only wants it in the processor's cache. */
  public int fetch(int address) throws IOException {
    return in.readInt(4L * address);
  }

  /** Returns a node's {@link #summary}, in the low half, and its {@link #lettersBelow}. */
  public long contents(int node) throws IOException {
    return in.readLong(4L * node + 8) | anyLetters;
  }

  /** Returns a set of symbols that has every one that occurs below a node. */
  public static int lettersBelow(long contents) {
    return (int) (contents >>> 32);
  }

  /** Returns the best level at or below a node. */
  public static int level(int summary) {
    return summary & ((1 << Level.BITS) - 1);
  }

  /** Returns a set in which bit n says that a key may end n letters below a node. */
  public static long lengths(int summary) {
    return summary >> Level.BITS;
  }

  /** Returns whether a key ends at a node. */
  public static boolean endsKey(int summary) {
    return (summary & (1 << Level.BITS)) != 0;
  }

  /** Returns the set of symbols for which a node has children. */
  public static int symbols(long links) {
    return (int) links & SYMBOLS;
  }

  /** Returns the child for a symbol that is among the node's {@link #symbols}. */
  public int childAt(long links, int symbol) {
    return block(links) + nodeInts * Integer.bitCount((int) links & ((1 << symbol) - 1));
  }

  /** Returns the value of the key that ends at a node. */
  public int value(long links) throws IOException {
    return (int) links == 0 ? block(links) : in.readInt(4L * (block(links) - 1));
  }

  /** Returns whether some child has a letter without a symbol. */
  public static boolean hasRare(long links) {
    return (int) links < 0;
  }

  /** Returns how many children have letters without a symbol. */
  public int rareCount(long links) throws IOException {
    return !hasRare(links) ? 0 : in.readInt(4L * childAt(links, Alphabet.RARE));
  }

  /** Returns the letter of a rare child. */
  public int rareLetter(long links, int index) throws IOException {
    return in.readInt(4L * (childAt(links, Alphabet.RARE) + 1L + index));
  }

  /** Returns a rare child, out of {@code count}. */
  public int rareChild(long links, int count, int index) {
    return childAt(links, Alphabet.RARE) + 1 + count + nodeInts * index;
  }

  /** Returns the child for any letter, or {@link #NONE}. */
  public int child(long links, int letter) throws IOException {
    return child(links, letter, alphabet.symbol(letter));
  }

  /** Returns the child for a letter whose symbol is known, or {@link #NONE}. */
  public int child(long links, int letter, int symbol) throws IOException {
    if (((int) links & (1 << symbol)) == 0) {
      return NONE;
    }
    return symbol == Alphabet.RARE ? findRare(links, letter) : childAt(links, symbol);
  }

  /** Returns the value of {@code key}, or {@link #NONE}. */
  public int find(int[] key) throws IOException {
    int node = root;
    for (int i = 0; i < key.length && node != NONE; i++) {
      node = child(links(node), key[i]);
    }
    return node != NONE && endsKey(summary(node)) ? value(links(node)) : NONE;
  }

  /** Takes keys. */
  public interface KeyVisitor {
    /** Takes a key and its value, and returns whether to go on. */
    boolean visit(String key, int value) throws IOException;
  }

  /** Visits the keys at and below a node, to which {@code path} leads. Returns false if stopped. */
  public boolean forEachKey(int node, StringBuilder path, KeyVisitor visitor) throws IOException {
    long links = links(node);
    boolean more = !endsKey(summary(node)) || visitor.visit(path.toString(), value(links));
    int length = path.length();
    for (int left = symbols(links); more && left != 0; left &= left - 1) {
      int symbol = Integer.numberOfTrailingZeros(left);
      more =
          forEachKey(
              childAt(links, symbol), path.appendCodePoint(alphabet.letter(symbol)), visitor);
      path.setLength(length);
    }
    for (int i = 0, count = rareCount(links); more && i < count; i++) {
      more =
          forEachKey(
              rareChild(links, count, i), path.appendCodePoint(rareLetter(links, i)), visitor);
      path.setLength(length);
    }
    return more;
  }

  private int findRare(long links, int letter) throws IOException {
    int count = rareCount(links);
    for (int low = 0, high = count - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int found = rareLetter(links, middle);
      if (found == letter) {
        return rareChild(links, count, middle);
      } else if (found < letter) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return NONE;
  }

  private static int block(long links) {
    return (int) (links >>> 32);
  }
}
