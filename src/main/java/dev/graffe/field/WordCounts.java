package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.io.Bytes;
import dev.graffe.io.Sums;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * The few words of a vocabulary that matter to one query, with their counts and the total of all.
 * Those of several shards add up to what one index would have given. Immutable.
 *
 * <pre>
 * byte version; long the total's bits; byte the edits that the shard reached;
 * byte whether it sought by sound; vint words
 * word...  string text, vlong count, vlong uses, byte flags
 * </pre>
 */
public final class WordCounts implements TermVocabulary {
  /** The words of no shard. */
  public static final WordCounts NONE = new WordCounts(List.of(), 0, 0, false);

  private static final byte VERSION = 1;
  private static final int OFFERED = 1;
  private static final int LISTED = 2;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Spelt(int[] key, Word word) {}

  private final List<Spelt> words = new ArrayList<>();
  private final Map<String, List<Word>> byKey = new HashMap<>();
  private final double total;
  private final int reach;
  private final boolean bySound;

  WordCounts(Collection<Word> counted, double total, int reach, boolean bySound) {
    this.reach = reach;
    this.total = total;
    this.bySound = bySound;
    for (Word word : counted) {
      words.add(new Spelt(Letters.of(word.key()), word));
      byKey.computeIfAbsent(word.key(), key -> new ArrayList<>()).add(word);
    }
  }

  /** Returns the sum of these and another shard's. */
  public WordCounts plus(WordCounts other) {
    Map<String, Word> sum = new TreeMap<>();
    for (WordCounts shard : List.of(this, other)) {
      shard.words.forEach(each -> sum.merge(each.word.text(), each.word, WordCounts::sum));
    }
    return new WordCounts(
        sum.values(), total + other.total, Math.max(reach, other.reach), bySound || other.bySound);
  }

  private static Word sum(Word a, Word b) {
    return new Word(
        a.key(),
        a.text(),
        Sums.cappedSum(a.count(), b.count()),
        a.offered() || b.offered(),
        a.listed() || b.listed(),
        Sums.cappedSum(a.uses(), b.uses()));
  }

  /** Writes them. */
  public void write(DataOutput out) throws IOException {
    out.writeByte(VERSION);
    out.writeLong(Double.doubleToLongBits(total));
    out.writeByte((byte) reach);
    out.writeByte((byte) (bySound ? 1 : 0));
    out.writeVInt(words.size());
    for (Spelt each : words) {
      Word word = each.word;
      out.writeString(word.text());
      out.writeVLong(word.count());
      out.writeVLong(word.uses());
      out.writeByte((byte) ((word.offered() ? OFFERED : 0) | (word.listed() ? LISTED : 0)));
    }
  }

  /** Reads what {@link #write} wrote. */
  public static WordCounts read(DataInput in) throws IOException {
    byte version = in.readByte();
    if (version != VERSION) {
      throw new IOException("they have version " + version + ", and this Graffe reads " + VERSION);
    }
    double total = Double.longBitsToDouble(in.readLong());
    int reach = in.readByte();
    boolean bySound = in.readByte() != 0;
    List<Word> words = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      String text = Bytes.readString(in);
      long count = in.readVLong();
      long uses = in.readVLong();
      byte flags = in.readByte();
      words.add(
          new Word(
              Folding.key(text), text, count, (flags & OFFERED) != 0, (flags & LISTED) != 0, uses));
    }
    return new WordCounts(words, total, reach, bySound);
  }

  @Override
  public double logTotal() {
    return Math.log(Math.max(1, total));
  }

  @Override
  public List<Word> find(int[] key) {
    return byKey.getOrDefault(Letters.text(key), List.of());
  }

  /** A word beyond the shards' reach is here only by chance, as the answer to something else. */
  @Override
  public void near(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    handOver(typed, fewest, Math.min(most, reach), false, candidates);
  }

  @Override
  public boolean soundAlikes(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    if (bySound) {
      handOver(typed, fewest, most, true, candidates);
    }
    return bySound;
  }

  private void handOver(TypedWord typed, int fewest, int most, boolean alike, Candidates candidates)
      throws IOException {
    for (Spelt each : words) {
      if (Math.abs(each.key.length - typed.key().length) <= most) {
        int edits = typed.editsTo(each.key);
        if (edits >= fewest && edits <= most && (!alike || typed.soundsLike(each.key))) {
          candidates.add(each.key, each.word, edits);
        }
      }
    }
  }

  /** Finds only words without a typo, as a field does. */
  @Override
  public void prefixesOf(int[] letters, int from, int edits, int leastLevel, PrefixVisitor visitor)
      throws IOException {
    int last = edits > 0 ? from : Math.min(letters.length, from + TypedWord.MAX_LETTERS);
    for (int to = from + 1; to <= last; to++) {
      for (Word word : byKey.getOrDefault(Letters.text(letters, from, to), List.of())) {
        if (visitor.wants(to)) {
          visitor.add(to, word);
        }
      }
    }
  }
}
