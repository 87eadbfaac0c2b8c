package dev.graffe.trie;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.store.IndexOutput;

/** Streams sorted keys into the layout that {@link Trie} reads, holding only the current path. */
final class TrieWriter {
  private static final int LONGEST = 1 << (Integer.SIZE - Level.BITS - 1);

  private final IndexOutput out;
  private final Alphabet alphabet;
  private final boolean withLetters;
  private final Comparator<Node> blockOrder;
  private final List<Open> path = new ArrayList<>(List.of(new Open()));
  private int[] previous = {};

  private record Node(int letter, int bitmap, int block, int level, int lengths, int below) {}

  /** A node on the current path, whose children are still arriving. */
  private static final class Open {
    final List<Node> children = new ArrayList<>();
    int value = Trie.NONE;
    int level;
  }

  TrieWriter(IndexOutput out, Alphabet alphabet, boolean withLetters) throws IOException {
    this.withLetters = withLetters;
    this.out = out;
    this.alphabet = alphabet;
    this.blockOrder =
        Comparator.<Node>comparingInt(node -> alphabet.symbol(node.letter()))
            .thenComparingInt(Node::letter);
    out.alignFilePointer(Integer.BYTES);
  }

  /** Adds a new key. Keys that share a prefix must arrive together, the shortest first. */
  void add(int[] key, int value, int level) throws IOException {
    closeTo(Math.max(0, Arrays.mismatch(previous, key)));
    while (path.size() <= key.length) {
      path.add(new Open());
    }
    path.get(key.length).value = value;
    path.get(key.length).level = level;
    previous = key;
  }

  /** Writes what is still open, and returns the root's address. */
  int finish() throws IOException {
    closeTo(0);
    Node root = close(path.get(0), 0);
    int address = address();
    write(root);
    return address;
  }

  private void closeTo(int depth) throws IOException {
    for (int d = previous.length; d > depth; d--) {
      path.get(d - 1).children.add(close(path.get(d), previous[d - 1]));
    }
  }

  private Node close(Open open, int letter) throws IOException {
    List<Node> children = open.children;
    int level = open.level;
    int lengths = open.value == Trie.NONE ? 0 : 1;
    int bitmap = 0;
    int below = 0;
    for (Node child : children) {
      bitmap |= 1 << alphabet.symbol(child.letter());
      below |= child.below();
      level = Math.max(level, child.level());
      lengths |= ((child.lengths() & (LONGEST - 1)) << 1) | (child.lengths() & LONGEST);
    }
    int block = children.isEmpty() ? open.value : writeBlock(open, bitmap);
    children.clear();
    open.value = Trie.NONE;
    open.level = 0;
    return new Node(letter, bitmap, block, level, lengths, below | bitmap);
  }

  private int writeBlock(Open parent, int bitmap) throws IOException {
    if (parent.value != Trie.NONE) {
      out.writeInt(parent.value);
    }
    int block = address();
    List<Node> children = parent.children;
    children.sort(blockOrder);
    int common = Integer.bitCount(Trie.symbols(bitmap));
    for (int i = 0; i < children.size(); i++) {
      if (i == common) {
        out.writeInt(children.size() - common);
        for (Node rare : children.subList(common, children.size())) {
          out.writeInt(rare.letter());
        }
      }
      write(children.get(i));
    }
    return block;
  }

  private void write(Node node) throws IOException {
    out.writeInt(node.bitmap());
    out.writeInt(node.block());
    out.writeInt((node.lengths() << Level.BITS) | node.level());
    if (withLetters) {
      out.writeInt(node.below());
    }
  }

  private int address() throws IOException {
    long address = out.getFilePointer() / Integer.BYTES;
    if (address > Integer.MAX_VALUE - Integer.BYTES) {
      throw new IOException("the tries of one segment pass the limit of 8 GB");
    }
    return (int) address;
  }
}
