package dev.graffe.dictionary;

import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.lucene.util.ArrayUtil;

/**
 * A hash table from each <em>variant</em> of one length to the rows that have it. A key's variants
 * are itself and what is left of it without one letter, and two keys one edit apart share a variant
 * (Mor and Fraenkel). A slot holds a row and, in the bits that rows leave free, some of the hash.
 * Immutable.
 */
final class DeletionTable {
  /** A variant's hash is the sum of its letters, each times the number for its place. */
  private static final long[] WEIGHTS =
      new SplittableRandom(1).longs(LetterColumns.LONGEST).toArray();

  private final int[] slots;
  private final int homes;
  private final int rowMask;

  /** Takes the rows of the keys of some length, and of those with one letter more. */
  DeletionTable(int length, int[] rows, int[] longer, WordSegment segment) throws IOException {
    long[] hashes = new long[rows.length + longer.length * (length + 1)];
    int[] holders = new int[hashes.length];
    int count = 0;
    for (int row : rows) {
      hashes[count] = hash(segment.key(row));
      holders[count++] = row;
    }
    for (int row : longer) {
      int end = hashDeletions(segment.key(row), hashes, count);
      Arrays.fill(holders, count, end, row);
      count = end;
    }
    this.homes = count + count / 2 + 1;
    this.rowMask = -1 >>> Integer.numberOfLeadingZeros(Arrays.stream(holders).max().orElse(1));
    this.slots = place(hashes, holders, count);
  }

  /**
   * Lays the slots out as linear probing would, but by a counting sort, since thousands of keys may
   * share a variant. No row is 0, as a file starts with its header, and the last slot stays empty.
   */
  private int[] place(long[] hashes, int[] holders, int count) {
    int[] ends = new int[homes];
    for (int i = 0; i < count; i++) {
      ends[home(hashes[i])]++;
    }
    for (int home = 1; home < homes; home++) {
      ends[home] += Math.max(home, ends[home - 1]);
    }
    int[] placed = new int[ends[homes - 1] + 1];
    for (int i = 0; i < count; i++) {
      placed[--ends[home(hashes[i])]] = ((int) hashes[i] & ~rowMask) | holders[i];
    }
    return placed;
  }

  /** Hands over, each once and the heaviest first, at least the keys one edit from a typed one. */
  static void search(
      LetterColumns heaviest, WordSegment segment, int[] typed, WordSegment.RowVisitor visitor)
      throws IOException {
    Found found = new Found();
    long[] hashes = new long[typed.length];
    hashes[0] = hash(typed);
    heaviest.deletions(typed.length, segment).find(hashes, 1, found);
    heaviest
        .deletions(typed.length - 1, segment)
        .find(hashes, hashDeletions(typed, hashes, 0), found);
    found.visit(segment, visitor);
  }

  /** Returns the row of a key of this table's length, or {@link Trie#NONE}. */
  int row(int[] key, WordSegment segment) throws IOException {
    long hash = hash(key);
    for (int slot = home(hash); slots[slot] != 0; slot++) {
      if (mayHave(slots[slot], hash) && segment.hasKey(slots[slot] & rowMask, key)) {
        return slots[slot] & rowMask;
      }
    }
    return Trie.NONE;
  }

  private boolean mayHave(int held, long hash) {
    return ((held ^ (int) hash) & ~rowMask) == 0;
  }

  private static long hash(int[] key) {
    long hash = 0;
    for (int at = 0; at < key.length; at++) {
      hash += key[at] * WEIGHTS[at];
    }
    return hash;
  }

  /** Puts the hashes of a key's distinct shorter variants in an array, and returns their end. */
  private static int hashDeletions(int[] key, long[] hashes, int first) {
    long hash = 0;
    for (int at = 1; at < key.length; at++) {
      hash += key[at] * WEIGHTS[at - 1];
    }
    hashes[first] = hash;
    int end = first + 1;
    for (int at = 1; at < key.length; at++) {
      hash += (key[at - 1] - key[at]) * WEIGHTS[at - 1];
      hashes[end] = hash;
      end += key[at - 1] == key[at] ? 0 : 1;
    }
    return end;
  }

  private int home(long hash) {
    return (int) (((hash >>> Integer.SIZE) * homes) >>> Integer.SIZE);
  }

  private void find(long[] hashes, int count, Found found) {
    // The first slots are read in a loop of their own, so that the processor waits for all at once.
    int[] first = new int[count];
    for (int i = 0; i < count; i++) {
      first[i] = slots[home(hashes[i])];
    }
    for (int i = 0; i < count; i++) {
      for (int slot = home(hashes[i]), held = first[i]; held != 0; held = slots[++slot]) {
        if (mayHave(held, hashes[i])) {
          found.add(held & rowMask);
        }
      }
    }
  }

  /** Rows in any order, some of them repeated. */
  private static final class Found {
    private long[] rows = new long[8];
    private int size;

    void add(int row) {
      rows = ArrayUtil.grow(rows, size + 1);
      rows[size++] = row;
    }

    void visit(WordSegment segment, WordSegment.RowVisitor visitor) throws IOException {
      for (int i = 0; i < size; i++) {
        rows[i] |= (long) Row.level(segment.facts((int) rows[i])) << Integer.SIZE;
      }
      Arrays.sort(rows, 0, size);
      for (int i = size - 1; i >= 0 && rows[i] >>> Integer.SIZE >= visitor.leastLevel(); i--) {
        if (i == 0 || rows[i] != rows[i - 1]) {
          visitor.visit((int) rows[i], segment.facts((int) rows[i]));
        }
      }
    }
  }
}
