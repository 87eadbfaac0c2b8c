package dev.graffe.build;

import dev.graffe.entry.StoredEntry;
import dev.graffe.io.Count;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.Sums;
import dev.graffe.store.PairTally;
import dev.graffe.text.Folding;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/** The words and word pairs of running text, counted in bounded memory until the next commit. */
public final class TextCounts implements Closeable {
  /** The minimum count that grows with the amount of text. */
  public static final long AUTOMATIC = 0;

  private final SpillingTable<Count> spellings;
  private final SpillingTable<Count> pairs;
  private long total;

  /** Takes what a text holds. */
  public interface Sink {
    /** Takes a word as it is spelt. */
    void word(String spelling, long times) throws IOException;

    /** Takes the keys of two neighbouring words. */
    void pair(String first, String second, long times) throws IOException;
  }

  TextCounts(Directory directory, long budget) {
    spellings = new SpillingTable<>(directory, budget, Count::read);
    pairs = new SpillingTable<>(directory, budget, Count::read);
  }

  /** Hands over each word and pair of a text. A pair crosses no line break and no punctuation. */
  public static void scan(String text, Sink sink) throws IOException {
    Token previous = null;
    for (Token token : Tokens.words(text)) {
      if (!Tokens.isStorable(token.key()) || Folding.hasSpace(token.key())) {
        previous = null;
        continue;
      }
      sink.word(token.in(text), 1);
      if (previous != null && Tokens.areNeighbours(text, previous, token)) {
        sink.pair(previous.key(), token.key(), 1);
      }
      previous = token;
    }
  }

  void word(String spelling, long times) throws IOException {
    total = Sums.cappedSum(total, times);
    spellings.add(Folding.form(spelling) + '\t' + spelling, new Count(times));
  }

  void pair(String first, String second, long times) throws IOException {
    pairs.add(PairTally.term(first, second), new Count(times));
  }

  /** In a small text most words occur once; in a large one, most that do are typos. */
  public static long automaticMinimum(long words) {
    return words < 100_000 ? 1 : words < 10_000_000 ? 2 : words < 1_000_000_000 ? 3 : 10;
  }

  /**
   * Moves what occurs often enough into a batch, each word as an entry whatever its case, and notes
   * the other words as rare.
   */
  void drainTo(Batch batch, long minCount) throws IOException {
    long least = minCount == AUTOMATIC ? automaticMinimum(total) : minCount;
    total = 0;
    List<StoredEntry> variants = new ArrayList<>();
    spellings.drain(
        (key, count) -> {
          StoredEntry entry =
              StoredEntry.counted(key.substring(key.indexOf('\t') + 1), count.value());
          if (!variants.isEmpty() && !variants.get(0).identity().equals(entry.identity())) {
            addIfCommon(variants, least, batch);
          }
          variants.add(entry);
        });
    addIfCommon(variants, least, batch);
    pairs.drain(
        (term, count) -> {
          if (count.value() >= least) {
            batch.addPair(term, 0, count.value());
          }
        });
  }

  private static void addIfCommon(List<StoredEntry> variants, long least, Batch batch)
      throws IOException {
    StoredEntry word = variants.stream().reduce(StoredEntry::plus).orElse(null);
    if (word != null && word.weight() >= least) {
      batch.change(word.identity(), EntryChanges.Action.ADD, word);
    } else if (word != null) {
      batch.addRare(Folding.key(word.text()));
    }
    variants.clear();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(spellings, pairs);
  }
}
