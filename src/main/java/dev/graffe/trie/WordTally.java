package dev.graffe.trie;

import dev.graffe.io.Bytes;
import dev.graffe.io.Sums;
import dev.graffe.text.Folding;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  WordTally then(WordTally later) {
    if (isEmpty() || later.isEmpty()) {
      return isEmpty() ? later : this;
    }
    List<Spelling> sum = new ArrayList<>(spellings);
    for (Spelling spelling : later.spellings) {
      int at = 0;
      while (at < sum.size() && !sum.get(at).text().equals(spelling.text())) {
        at++;
      }
      Spelling both = at < sum.size() ? sum.remove(at).plus(spelling) : spelling;
      if (!both.isNothing()) {
        sum.add(at, both);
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
    return spellings.stream().anyMatch(spelling -> spelling.listings() > 0);
  }

  int holders() {
    return spellings.stream().mapToInt(Spelling::holders).sum();
  }

  /** Returns every spelling of a key that is counted. */
  public List<String> texts(String key) {
    return spellings.stream()
        .map(spelling -> spelling.text().isEmpty() ? key : spelling.text())
        .toList();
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
    Map<String, List<Spelling>> byForm = new LinkedHashMap<>();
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
      words.add(
          new Word(
              key,
              sum.text(),
              Sums.capped(sum.weight()),
              sum.vetoes() == 0,
              sum.listings() > 0,
              sum.holders() + sum.repeats()));
    }
    return words;
  }

  int bytes() {
    return 64 + 160 * spellings.size();
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(spellings.size());
    for (Spelling spelling : spellings) {
      out.writeString(spelling.text());
      Sums.write(out, spelling.weight());
      out.writeZInt(spelling.holders());
      out.writeZInt(spelling.vetoes());
      out.writeZInt(spelling.listings());
      out.writeZLong(spelling.repeats());
    }
  }

  static WordTally read(DataInput in) throws IOException {
    List<Spelling> spellings = new ArrayList<>(1);
    for (int left = in.readVInt(); left > 0; left--) {
      spellings.add(
          new Spelling(
              Bytes.readString(in),
              Sums.read(in),
              in.readZInt(),
              in.readZInt(),
              in.readZInt(),
              in.readZLong()));
    }
    return new WordTally(spellings);
  }
}
