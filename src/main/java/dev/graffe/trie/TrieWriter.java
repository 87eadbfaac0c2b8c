package dev.graffe.trie;

import dev.graffe.io.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/** Streams sorted keys into the layout that {@link Trie} reads, holding only the current path. */
public final class TrieWriter {
  /** The most letters that a key may have. */
  public static final int LONGEST_KEY = 600;

  private static final int LONGEST = 1 << (Long.SIZE - Trie.LENGTHS_SHIFT - 1);

  private final IndexOutput out;
  private final int lastGap;
  private final PrefixFilter.@Nullable Builder filter;

  /** The branches on the path to the last key, from the root. Those past the top are spare. */
  private final List<Branch> path = new ArrayList<>(List.of(new Branch()));

  private int top;
  private final int[] previous = new int[LONGEST_KEY];
  private final int[] key = new int[LONGEST_KEY];
  private byte[] bytes = new byte[64];
  private int size;

  /** A branch whose children are still arriving. */
  private static final class Branch {
    int depth;
    int value = Trie.NONE;
    int level;
    int lengths;
    int lettersBelow;
    int degree;
    int[] letters = new int[4];
    long[] children = new long[4];

    void add(int letter, long child) {
      letters = ArrayUtil.grow(letters, degree + 1);
      children = ArrayUtil.grow(children, degree + 1);
      letters[degree] = letter;
      children[degree++] = child;
    }
  }

  /** Starts a trie without gaps at the end of a file. */
  public TrieWriter(IndexOutput out) {
    this(out, null);
  }

  /** Starts a trie that has gaps if it has a filter to fill. */
  public TrieWriter(IndexOutput out, PrefixFilter.@Nullable Builder filter) {
    this.out = out;
    this.filter = filter;
    this.lastGap = filter == null ? -1 : Trie.LAST_GAP;
  }

  /** Adds a key in UTF-8, which must sort after the one before. */
  public void add(BytesRef utf8, int value, int level) throws IOException {
    int length = UnicodeUtil.UTF8toUTF32(utf8, key);
    if (filter != null) {
      filter.add(key, length);
    }
    int differing = Arrays.mismatch(previous, 0, path.get(top).depth, key, 0, length);
    closeTo(Math.max(0, differing));
    Branch leaf = length == 0 ? path.get(0) : open(length);
    leaf.value = value;
    leaf.level = level;
    leaf.lengths = 1;
    System.arraycopy(key, 0, previous, 0, length);
  }

  /** Writes what is still open, and returns the root. */
  public long finish() throws IOException {
    closeTo(0);
    return write(path.get(0), 0);
  }

  private Branch open(int depth) {
    if (++top == path.size()) {
      path.add(new Branch());
    }
    Branch branch = path.get(top);
    branch.depth = depth;
    branch.value = Trie.NONE;
    branch.level = branch.lengths = branch.lettersBelow = branch.degree = 0;
    return branch;
  }

  /** Writes the branches below a depth, and makes sure that there is one at it. */
  private void closeTo(int depth) throws IOException {
    while (path.get(top).depth > depth) {
      Branch closed = path.get(top--);
      int parentDepth = Math.max(depth, path.get(top).depth);
      long child = write(closed, parentDepth + 1);
      int lettersBelow = closed.lettersBelow;
      int letter = previous[parentDepth];
      int lengths = above(closed.lengths, letter);
      Branch parent = path.get(top).depth == parentDepth ? path.get(top) : open(parentDepth);
      parent.add(letter, child);
      parent.level = Math.max(parent.level, Trie.level(child));
      parent.lengths |= lengths;
      parent.lettersBelow |= lettersBelow | Trie.letterBit(letter);
    }
  }

  /** The top bit stands for its length and every greater one. */
  private int above(int lengths, int letter) {
    return letter <= lastGap ? lengths | 1 : ((lengths & (LONGEST - 1)) << 1) | (lengths & LONGEST);
  }

  /** Writes the links from a depth down to a branch, and the branch. Returns the first of them. */
  private long write(Branch branch, int from) throws IOException {
    size = 0;
    for (int at = from; at < branch.depth; at++) {
      int letter = previous[at];
      int width = letter < 1 << 7 ? 1 : letter < 1 << 14 ? 2 : 3;
      put((letter << width) | ((1 << (width - 1)) - 1), width);
    }
    long address = out.getFilePointer();
    putBranch(branch, address + size);
    out.writeBytes(bytes, size);
    for (int at = branch.depth - 1; at >= from; at--) {
      branch.lengths = above(branch.lengths, previous[at]);
      branch.lettersBelow |= Trie.letterBit(previous[at]);
    }
    return ((long) branch.lengths << Trie.LENGTHS_SHIFT)
        | ((long) branch.level << Trie.ADDRESS_BITS)
        | address;
  }

  private void putBranch(Branch branch, long address) throws IOException {
    int degree = branch.degree;
    int letterWidth = degree == 0 ? 0 : Bytes.width(branch.letters[degree - 1]);
    int distanceWidth = degree == 0 ? 1 : Bytes.width(distance(address, branch.children[0]));
    if (distanceWidth > Integer.BYTES) {
      throw new IOException("a trie of one segment passes the limit of 4 GB");
    }
    put(
        Trie.BRANCH
            | (branch.value == Trie.NONE ? 0 : Trie.ENDS_KEY)
            | (letterWidth << Trie.LETTER_WIDTH_SHIFT)
            | ((distanceWidth - 1) << Trie.DISTANCE_WIDTH_SHIFT),
        1);
    put(degree - 1, letterWidth);

    for (int i = 0; i < degree; i++) {
      put(branch.letters[i], letterWidth);
    }
    for (int i = 0; i < degree; i++) {
      put(branch.children[i] >>> Trie.ADDRESS_BITS, Trie.SUMMARY_BYTES);
      put(distance(address, branch.children[i]), distanceWidth);
    }
    put(branch.lettersBelow, distanceWidth > 1 ? Integer.BYTES : 0);
    if (branch.value != Trie.NONE) {
      int rest = branch.value;
      for (; rest > 0x7f; rest >>>= 7) {
        put(rest | 0x80, 1);
      }
      put(rest, 1);
    }
  }

  private static long distance(long address, long child) {
    return address - (child & ((1L << Trie.ADDRESS_BITS) - 1));
  }

  private void put(long value, int width) {
    bytes = ArrayUtil.grow(bytes, size + width);
    for (int i = 0; i < width; i++) {
      bytes[size++] = (byte) (value >>> (Byte.SIZE * i));
    }
  }
}
