package dev.graffe.dictionary;

import dev.graffe.io.Bytes;
import dev.graffe.io.Sums;
import dev.graffe.trie.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/**
 * What queries need to know of one key, which is stored before it.
 *
 * <pre>
 * vint   twice the number of its words, plus one if entries have it as a term; 0 for a listed
 *        word that is its own entry, of which only a vlong count follows
 * vint   the entries that have it as a term, if any do, and a vlong of their weight
 * word...  vlong count, byte flags, a string of its text unless that is the key, and a vlong of
 *        its uses unless that is 1
 * </pre>
 *
 * @param key the key
 * @param entries how many entries have it as a term
 * @param weight the sum of their weights
 * @param words the words that have it
 */
public record KeyRecord(String key, int entries, long weight, List<Word> words) {
  private static final int OFFERED = 1;
  private static final int OWN_TEXT = 2;
  private static final int LISTED = 4;
  private static final int REPEATED = 8;

  /** Returns what a tally means for queries. */
  public static KeyRecord of(String key, KeyTally tally) {
    return new KeyRecord(
        key,
        tally.terms().holders(),
        Sums.capped(tally.terms().weight()),
        tally.words().words(key));
  }

  /** Returns a level that bounds its counts as a word and as a term. */
  public int level() {
    int level = Level.of(weight);
    for (Word word : words) {
      level = Math.max(level, Level.of(word.count()));
    }
    return level;
  }

  /** Returns it as a term, or null if no entry has it as one. */
  public @Nullable Term term() {
    Word heaviest = null;
    boolean offered = true;
    for (Word word : words) {
      offered &= word.offered();
      boolean heavier =
          heaviest == null
              || word.count() > heaviest.count()
              || (word.count() == heaviest.count() && word.text().compareTo(heaviest.text()) < 0);
      heaviest = heavier ? word : heaviest;
    }
    return entries == 0
        ? null
        : new Term(key, heaviest == null ? key : heaviest.text(), entries, weight, offered);
  }

  static void writeListed(DataOutput out, long count) throws IOException {
    out.writeVInt(0);
    out.writeVLong(count);
  }

  /** Reads past a record, and returns the tally that it stands for or that follows it. */
  static KeyTally readTally(DataInput in) throws IOException {
    int shape = in.readVInt();
    long weight = read("", shape, in).weight;
    return shape == 0 ? KeyTally.ofListedWord(weight) : KeyTally.read(in);
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(2 * words.size() + (entries > 0 ? 1 : 0));
    if (entries > 0) {
      out.writeVInt(entries);
      out.writeVLong(weight);
    }
    for (Word word : words) {
      boolean ownText = !word.text().equals(key);
      out.writeVLong(word.count());
      out.writeByte(
          (byte)
              ((word.offered() ? OFFERED : 0)
                  | (ownText ? OWN_TEXT : 0)
                  | (word.listed() ? LISTED : 0)
                  | (word.uses() == 1 ? 0 : REPEATED)));
      if (ownText) {
        out.writeString(word.text());
      }
      if (word.uses() != 1) {
        out.writeVLong(word.uses());
      }
    }
  }

  private static List<Word> listed(String key, long count) {
    return List.of(new Word(key, key, count, true, true, 1));
  }

  static List<Word> readWords(String key, DataInput in) throws IOException {
    int shape = in.readVInt();
    return shape == 0 ? listed(key, in.readVLong()) : read(key, shape, in).words;
  }

  static KeyRecord read(String key, DataInput in) throws IOException {
    return read(key, in.readVInt(), in);
  }

  private static KeyRecord read(String key, int shape, DataInput in) throws IOException {
    if (shape == 0) {
      long count = in.readVLong();
      return new KeyRecord(key, 1, count, listed(key, count));
    }
    int entries = (shape & 1) == 0 ? 0 : in.readVInt();
    long weight = entries == 0 ? 0 : in.readVLong();
    List<Word> words = new ArrayList<>(1);
    for (int left = shape >>> 1; left > 0; left--) {
      long count = in.readVLong();
      byte flags = in.readByte();
      String text = (flags & OWN_TEXT) == 0 ? key : Bytes.readString(in);
      long uses = (flags & REPEATED) == 0 ? 1 : in.readVLong();
      words.add(new Word(key, text, count, (flags & OFFERED) != 0, (flags & LISTED) != 0, uses));
    }
    return new KeyRecord(key, entries, weight, words);
  }
}
