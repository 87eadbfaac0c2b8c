package dev.graffe.trie;

import dev.graffe.io.Bytes;
import dev.graffe.io.Sums;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/**
 * What the tries hold of one key.
 *
 * <pre>
 * string key
 * vint   the entries that have it as a term; unless 0, a vlong of their weight follows
 * vint   its words; for each: vlong count, byte flags, a string of its text unless that is
 *        the key, and a vlong of its uses unless that is 1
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

  /** Returns the record of the key at which some postings with payloads stand. */
  public static KeyRecord of(String key, PostingsEnum postings) throws IOException {
    postings.nextPosition();
    KeyTally tally = KeyTally.read(Bytes.input(postings.getPayload()));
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

  void write(DataOutput out) throws IOException {
    out.writeString(key);
    out.writeVInt(entries);
    if (entries > 0) {
      out.writeVLong(weight);
    }
    out.writeVInt(words.size());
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

  static KeyRecord read(DataInput in) throws IOException {
    String key = Bytes.readString(in);
    int entries = in.readVInt();
    long weight = entries == 0 ? 0 : in.readVLong();
    List<Word> words = new ArrayList<>(1);
    for (int left = in.readVInt(); left > 0; left--) {
      long count = in.readVLong();
      byte flags = in.readByte();
      String text = (flags & OWN_TEXT) == 0 ? key : Bytes.readString(in);
      long uses = (flags & REPEATED) == 0 ? 1 : in.readVLong();
      words.add(new Word(key, text, count, (flags & OFFERED) != 0, (flags & LISTED) != 0, uses));
    }
    return new KeyRecord(key, entries, weight, words);
  }
}
