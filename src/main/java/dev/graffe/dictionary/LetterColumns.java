package dev.graffe.dictionary;

import dev.graffe.automaton.CodeMatcher;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.io.SegmentFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A bit-sliced signature file of a segment's heaviest keys. The keys of one length stand in a row,
 * heaviest first, and each is cut into zones of a few letters. For each zone and each {@link
 * Trie#letterBit} there is a column of bits, which says which keys have such a letter there.
 *
 * <p>Only the order of the keys is stored. The columns of a length are made on the heap, where
 * loops become vector instructions, and not before the segment has had searches enough to repay
 * that. So are the {@link DeletionTable}s of the same keys. Safe to share.
 *
 * <pre>
 * body       for each length: the rows of its keys, as signed differences
 * contents   vint lowest level that is covered; for each length: vint keys, vlong start
 * </pre>
 */
final class LetterColumns {
  /** No typed word is within reach of a longer key. */
  static final int LONGEST = LevenshteinAutomaton.MAX_LETTERS + LevenshteinAutomaton.MAX_EDITS;

  /** Making the columns of so many keys takes about as long as a scan saves on a walk. */
  private static final int KEYS_PER_SEARCH = 200;

  private final IndexInput file;
  private final int leastLevel;
  private final int[] sizes = new int[LONGEST + 1];
  private final long[] starts = new long[LONGEST + 1];
  private final AtomicReferenceArray<@Nullable Keys> made = new AtomicReferenceArray<>(LONGEST + 1);
  private final AtomicReferenceArray<@Nullable DeletionTable> tables =
      new AtomicReferenceArray<>(LONGEST);
  private final AtomicInteger searchesToWait;

  /**
   * The keys of one length.
   *
   * @param zones the zone of each position
   * @param columns see {@link #column}
   * @param rows each key's row
   * @param codes each key's {@link CodeMatcher#code}
   * @param heavy by a level: how many keys have it or more, as far as any does
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Keys(int[] zones, long[][] columns, int[] rows, long[] codes, int[] heavy) {}

  LetterColumns(IndexInput file) throws IOException {
    this.file = file;
    this.leastLevel = file.readVInt();
    for (int length = 1; length <= LONGEST; length++) {
      sizes[length] = SegmentFile.readCount(file);
      starts[length] = file.readVLong();
    }
    this.searchesToWait = new AtomicInteger(Arrays.stream(sizes).sum() / KEYS_PER_SEARCH);
  }

  /** Returns the letters in a zone. A short key has few others to tell it from a typed word. */
  private static int zoneWidth(int length) {
    return length <= 7 ? 1 : length <= 11 ? 2 : 3;
  }

  /** Returns the number of the column for a letter in a zone. */
  static int column(int zone, int letter) {
    return zone * Integer.SIZE + (letter & (Integer.SIZE - 1));
  }

  boolean covers(int level) {
    return Math.max(0, level) >= leastLevel;
  }

  /** Counts a search that they could serve, and returns whether they are worth making by now. */
  boolean areDue() {
    return searchesToWait.get() <= 0 || searchesToWait.decrementAndGet() < 0;
  }

  Keys keys(int length, WordSegment segment) throws IOException {
    Keys keys = made.get(length);
    if (keys == null) {
      keys = make(length, segment);
      made.set(length, keys);
    }
    return keys;
  }

  /** Returns the table of a length if it has been made, and no key is too light for it. */
  @Nullable DeletionTable ofAllKeys(int length) {
    return leastLevel == 0 && length < LONGEST ? tables.get(length) : null;
  }

  DeletionTable deletions(int length, WordSegment segment) throws IOException {
    DeletionTable table = tables.get(length);
    if (table == null) {
      int[] rows = length == 0 ? new int[0] : keys(length, segment).rows();
      table = new DeletionTable(length, rows, keys(length + 1, segment).rows(), segment);
      tables.set(length, table);
    }
    return table;
  }

  private Keys make(int length, WordSegment segment) throws IOException {
    int longs = FixedBitSet.bits2words(sizes[length]);
    int[] zones = new int[length];
    Arrays.setAll(zones, position -> position / zoneWidth(length));
    long[] empty = new long[longs];
    long[][] columns = new long[column(zones[length - 1] + 1, 0)][];
    Arrays.fill(columns, empty);
    Keys keys =
        new Keys(
            zones,
            columns,
            new int[sizes[length]],
            new long[sizes[length]],
            new int[segment.bestLevel(length, length) + 1]);
    IndexInput in = file.clone();
    in.seek(starts[length]);
    int[] key = new int[length];
    for (int i = 0, row = 0; i < sizes[length]; i++) {
      row += in.readZInt();
      keys.rows()[i] = row;
      int facts = segment.facts(row);
      keys.heavy()[Row.level(facts)]++;
      segment.readLetters(row, facts, key);
      keys.codes()[i] = CodeMatcher.code(key);
      for (int at = 0; at < length; at++) {
        int column = column(zones[at], key[at]);
        columns[column] = columns[column] == empty ? new long[longs] : columns[column];
        columns[column][i / Long.SIZE] |= 1L << i;
      }
    }
    for (int level = keys.heavy().length - 2; level >= 0; level--) {
      keys.heavy()[level] += keys.heavy()[level + 1];
    }
    return keys;
  }
}
