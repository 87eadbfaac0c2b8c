package dev.graffe.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;

/** Keeps the heaviest of the keys that it is given, and writes them for {@link LetterColumns}. */
final class LetterColumnsWriter {
  /** The most letters of all keys, which bounds the time of a scan and the heap that it needs. */
  private static final int MOST_LETTERS = 2_500_000;

  /** What a key takes beside its letters, counted as letters. */
  private static final int PER_KEY = 4;

  private final long mostLetters;
  private final List<List<Key>> byLevel = new ArrayList<>();
  private int leastLevel;
  private long letters;

  private record Key(int length, int row) {}

  /** Takes the bytes that it may hold. */
  LetterColumnsWriter(long budget) {
    this.mostLetters = Math.min(MOST_LETTERS, budget / Integer.BYTES);
  }

  void add(int length, int row, int level) {
    if (level < leastLevel || length > LetterColumns.LONGEST) {
      return;
    }
    while (byLevel.size() <= level) {
      byLevel.add(new ArrayList<>());
    }
    byLevel.get(level).add(new Key(length, row));
    letters += length + PER_KEY;
    while (letters > mostLetters) {
      for (Key dropped : byLevel.set(leastLevel++, List.of())) {
        letters -= dropped.length() + PER_KEY;
      }
    }
  }

  void write(IndexOutput out, DataOutput contents) throws IOException {
    List<List<Key>> byLength = new ArrayList<>();
    for (int length = 0; length <= LetterColumns.LONGEST; length++) {
      byLength.add(new ArrayList<>());
    }
    for (int level = byLevel.size() - 1; level >= 0; level--) {
      for (Key key : byLevel.get(level)) {
        byLength.get(key.length()).add(key);
      }
    }
    contents.writeVInt(leastLevel);
    for (int length = 1; length <= LetterColumns.LONGEST; length++) {
      contents.writeVInt(byLength.get(length).size());
      contents.writeVLong(out.getFilePointer());
      int last = 0;
      for (Key key : byLength.get(length)) {
        out.writeZInt(key.row() - last);
        last = key.row();
      }
    }
  }
}
