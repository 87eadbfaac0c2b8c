package dev.graffe.dictionary;

import dev.graffe.io.Bytes;
import dev.graffe.io.Sums;
import dev.graffe.text.Folding;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What the entries contribute to one key, spelling by spelling, or a change to that. Tallies add,
 * and a spelling goes when its last holder does.
 */
public record WordTally(List<Spelling> spellings) {
  /** The tally that counts nothing. */
  public static final WordTally EMPTY = new WordTally(List.of());

  /** One holder's uses stop here, so that no sum overflows. */
  private static final long MOST_USES = 1L << 48;

  private static final int NUMBERS = 4;
  private static final int OWN_TEXT = 1 << NUMBERS;

  private static final Comparator<Spelling> HEAVIEST =
      Comparator.comparing(Spelling::weight)
          .thenComparingInt(Spelling::holders)
          .thenComparing(Spelling::text);

  /**
   * One spelling's share.
   *
   * @param text the spelling, or nothing where it is the key itself
   * @param holders the entries that hold it
   * @param vetoes those of them that must never be offered
   * @param listings those of them that {@linkplain Word#listed list} it
   * @param repeats its {@linkplain Word#uses uses} beyond one for each holder
   */
  record Spelling(
      String text, BigInteger weight, int holders, int vetoes, int listings, long repeats) {
    Spelling spelt(String spelling) {
      return new Spelling(spelling, weight, holders, vetoes, listings, repeats);
    }

    Spelling plus(Spelling other) {
      return new Spelling(
          text,
          weight.add(other.weight),
          holders + other.holders,
          vetoes + other.vetoes,
          listings + other.listings,
          repeats + other.repeats);
    }

    Word word(String key) {
      return new Word(key, text, Sums.capped(weight), vetoes == 0, listings > 0, holders + repeats);
    }

    boolean isNothing() {
      return holders == 0 && vetoes == 0 && listings == 0 && repeats == 0 && weight.signum() == 0;
    }
  }

  /**
   * Returns what an entry adds to a word that it holds, for a {@code sign} of 1, or takes away, for
   * -1.
   */
  public static WordTally of(Word word, int sign) {
    return new WordTally(
        List.of(
            new Spelling(
                word.text().equals(word.key()) ? "" : word.text(),
                BigInteger.valueOf(sign * word.count()),
                sign,
                word.offered() ? 0 : sign,
                word.listed() ? sign : 0,
                sign * (Math.min(MOST_USES, word.uses()) - 1))));
  }

  /** Returns the sum of this and another. */
  public WordTally then(WordTally later) {
    if (isEmpty() || later.isEmpty()) {
      return isEmpty() ? later : this;
    }
    List<Spelling> sum = new ArrayList<>(spellings);
    for (Spelling spelling : later.spellings) {
      int at = 0;
      while (at < sum.size() && !sum.get(at).text().equals(spelling.text())) {
        at++;
      }
      if (at == sum.size()) {
        sum.add(spelling);
      } else {
        sum.set(at, sum.get(at).plus(spelling));
        if (sum.get(at).isNothing()) {
          sum.remove(at);
        }
      }
    }
    return new WordTally(sum);
  }

  /** Returns whether it counts nothing. */
  public boolean isEmpty() {
    return spellings.isEmpty();
  }

  /** Returns whether an entry {@linkplain Word#listed lists} it. */
  public boolean isListed() {
    for (Spelling spelling : spellings) {
      if (spelling.listings() > 0) {
        return true;
      }
    }
    return false;
  }

  int holders() {
    int holders = 0;
    for (Spelling spelling : spellings) {
      holders += spelling.holders();
    }
    return holders;
  }

  /** Returns every spelling of a key that is counted. */
  public List<String> texts(String key) {
    List<String> texts = new ArrayList<>(spellings.size());
    for (Spelling spelling : spellings) {
      texts.add(spelling.text().isEmpty() ? key : spelling.text());
    }
    return texts;
  }

  /** Returns the sum over all spellings. */
  public BigInteger weight() {
    BigInteger weight = BigInteger.ZERO;
    for (Spelling spelling : spellings) {
      weight = weight.add(spelling.weight());
    }
    return weight;
  }

  /** Returns the key's words: spellings that differ only in case are one word. */
  List<Word> words(String key) {
    if (spellings.size() == 1) {
      Spelling only = spellings.get(0);
      return List.of((only.text().isEmpty() ? only.spelt(key) : only).word(key));
    }
    Map<String, List<Spelling>> byForm = new TreeMap<>();
    for (Spelling spelling : spellings) {
      Spelling spelt = spelling.text().isEmpty() ? spelling.spelt(key) : spelling;
      byForm.computeIfAbsent(Folding.form(spelt.text()), form -> new ArrayList<>()).add(spelt);
    }
    List<Word> words = new ArrayList<>();
    for (List<Spelling> variants : byForm.values()) {
      variants.sort(HEAVIEST.reversed());
      Spelling sum = variants.get(0);
      for (Spelling other : variants.subList(1, variants.size())) {
        sum = sum.plus(other);
      }
      words.add(sum.word(key));
    }
    return words;
  }

  int bytes() {
    return 64 + 160 * spellings.size();
  }

  /** A byte of flags says which of a spelling's numbers differ from those of one plain holder. */
  void write(DataOutput out) throws IOException {
    out.writeVInt(spellings.size());
    for (Spelling spelling : spellings) {
      long[] numbers = {
        spelling.holders() - 1, spelling.vetoes(), spelling.listings(), spelling.repeats()
      };
      int flags = spelling.text().isEmpty() ? 0 : OWN_TEXT;
      for (int i = 0; i < NUMBERS; i++) {
        flags |= numbers[i] == 0 ? 0 : 1 << i;
      }
      out.writeByte((byte) flags);
      if (!spelling.text().isEmpty()) {
        out.writeString(spelling.text());
      }
      Sums.write(out, spelling.weight());
      for (long number : numbers) {
        if (number != 0) {
          out.writeZLong(number);
        }
      }
    }
  }

  static WordTally read(DataInput in) throws IOException {
    List<Spelling> spellings = new ArrayList<>(1);
    for (int left = in.readVInt(); left > 0; left--) {
      int flags = in.readByte();
      String text = (flags & OWN_TEXT) == 0 ? "" : Bytes.readString(in);
      BigInteger weight = Sums.read(in);
      long[] numbers = new long[NUMBERS];
      for (int i = 0; i < NUMBERS; i++) {
        numbers[i] = (flags & (1 << i)) == 0 ? 0 : in.readZLong();
      }
      spellings.add(
          new Spelling(
              text, weight, (int) numbers[0] + 1, (int) numbers[1], (int) numbers[2], numbers[3]));
    }
    return new WordTally(spellings);
  }
}
