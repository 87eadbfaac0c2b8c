package dev.graffe.io;

import java.util.Arrays;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * Numbers distinct keys of bytes, and sorts them. Lucene's {@link BytesRefHash} does the same, but
 * follows a pointer for every probe and every byte that it sorts by, and a build then spends a
 * third of its time waiting for memory. Here a slot has its key's hash, and a sort copies the bytes
 * out.
 */
final class KeyTable {
  /** The most keys, whose numbers then fit in three bytes. */
  static final int CAPACITY = 1 << 24;

  /** A pass of the sort compares so many bytes, with their count and a key's number in one long. */
  private static final int DIGIT = 4;

  /** Open addressing. A slot has a hash above one more than its key's number. */
  private long[] slots = new long[16];

  private byte[] bytes = new byte[64];

  /** Where each key starts, and where the last ends. */
  private int[] starts = new int[16];

  private int size;

  int size() {
    return size;
  }

  /** Returns the number of a new key, or the complement of the number of a known one. */
  int add(BytesRef key) {
    int hash = hash(key);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      int number = (int) slots[at] - 1;
      if ((int) (slots[at] >>> Integer.SIZE) == hash && has(number, key)) {
        return ~number;
      }
    }
    int start = starts[size];
    if (start + key.length + DIGIT > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.addExact(start + key.length + DIGIT, start / 2));
    }
    System.arraycopy(key.bytes, key.offset, bytes, start, key.length);
    starts[++size] = start + key.length;
    slots[at] = ((long) hash << Integer.SIZE) | size;
    if (2 * size >= slots.length) {
      grow();
    }
    return size - 1;
  }

  private boolean has(int number, BytesRef key) {
    return Arrays.equals(
        bytes, starts[number], starts[number + 1], key.bytes, key.offset, key.offset + key.length);
  }

  private static int hash(BytesRef key) {
    return StringHelper.murmurhash3_x86_32(key, StringHelper.GOOD_FAST_HASH_SEED);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    starts = Arrays.copyOf(starts, old.length + 1);
    for (long slot : old) {
      if (slot != 0) {
        int at = (int) (slot >>> Integer.SIZE) & (slots.length - 1);
        while (slots[at] != 0) {
          at = (at + 1) & (slots.length - 1);
        }
        slots[at] = slot;
      }
    }
  }

  /** Points at a key. */
  void get(int number, BytesRef key) {
    key.bytes = bytes;
    key.offset = starts[number];
    key.length = starts[number + 1] - key.offset;
  }

  /** Puts the keys in order, after which none may be added. Returns each one's former number. */
  int[] sort() {
    long[] order = slots;
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    sort(order, 0, size, 0);
    int[] numbers = new int[size];
    int[] sortedStarts = new int[size + 1];
    byte[] sorted = new byte[starts[size]];
    for (int i = 0; i < size; i++) {
      numbers[i] = number(order[i]);
      order[i] = starts[numbers[i]];
      sortedStarts[i + 1] = sortedStarts[i] + starts[numbers[i] + 1] - starts[numbers[i]];
    }
    for (int i = 0; i < size; i++) {
      int start = sortedStarts[i];
      System.arraycopy(bytes, (int) order[i], sorted, start, sortedStarts[i + 1] - start);
    }
    slots = new long[0];
    starts = sortedStarts;
    bytes = sorted;
    return numbers;
  }

  /** Sorts keys that share their first bytes. */
  private void sort(long[] order, int from, int to, int shared) {
    for (int i = from; i < to; i++) {
      int number = number(order[i]);
      int length = Math.min(DIGIT, starts[number + 1] - starts[number] - shared);
      long digit =
          Integer.reverseBytes((int) BitUtil.VH_LE_INT.get(bytes, starts[number] + shared))
              & 0xffffffffL;
      digit &= -1L << (Byte.SIZE * (DIGIT - length));
      order[i] = (digit << 27) | ((long) length << 24) | number;
    }
    Arrays.sort(order, from, to);
    for (int first = from, end = from + 1; first < to; first = end++) {
      while (end < to && order[end] >>> 24 == order[first] >>> 24) {
        end++;
      }
      if (end - first > 1) {
        sort(order, first, end, shared + DIGIT);
      }
    }
  }

  private static int number(long sortKey) {
    return (int) sortKey & (CAPACITY - 1);
  }
}
