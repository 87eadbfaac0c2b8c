package dev.graffe.trie;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * The level of each entry of a segment. Its entries are sorted by weight, so it is enough to keep
 * the last document of each level.
 */
public final class LevelSteps {
  private static final int LEVELS = 1 << Level.BITS;

  /** By level: the last document that has it or a higher one, or -1. */
  private final int[] lastAtLeast = new int[LEVELS];

  LevelSteps() {
    Arrays.fill(lastAtLeast, -1);
  }

  void add(int document, int level) {
    lastAtLeast[level] = Math.max(lastAtLeast[level], document);
  }

  /** Returns the level of a document that was added. */
  public int level(int document) {
    int level = 0;
    for (int step = LEVELS / 2; step > 0; step /= 2) {
      level += lastAtLeast[level + step] >= document ? step : 0;
    }
    return level;
  }

  /** Completes what was added, and writes it. */
  void write(DataOutput out) throws IOException {
    for (int level = LEVELS - 2; level >= 0; level--) {
      lastAtLeast[level] = Math.max(lastAtLeast[level], lastAtLeast[level + 1]);
    }
    for (int last : lastAtLeast) {
      out.writeVInt(last + 1);
    }
  }

  static LevelSteps read(DataInput in) throws IOException {
    LevelSteps steps = new LevelSteps();
    for (int level = 0; level < LEVELS; level++) {
      steps.lastAtLeast[level] = in.readVInt() - 1;
    }
    return steps;
  }
}
