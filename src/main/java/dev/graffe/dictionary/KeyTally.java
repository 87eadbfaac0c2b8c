package dev.graffe.dictionary;

import dev.graffe.io.SpillingTable;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What the entries contribute to one key of the dictionary, or a change to that. A key may be a
 * word that can be suggested, a term of ranked search, or both: <i>e-mail</i> is only a word, and
 * its half <i>mail</i> only a term.
 *
 * @param words its tally as a word
 * @param terms its tally as a term
 */
public record KeyTally(WordTally words, WordTally terms) implements SpillingTable.Value<KeyTally> {
  /** The tally that counts nothing. */
  public static final KeyTally EMPTY = new KeyTally(WordTally.EMPTY, WordTally.EMPTY);

  /** Returns the tally of a word that is spelt as its key, and is one entry and in no other. */
  static KeyTally ofListedWord(long count) {
    return new KeyTally(
        WordTally.of(new Word("", "", count, true, true, 1), 1),
        WordTally.of(new Word("", "", count, true, false, 1), 1));
  }

  boolean isOfListedWord(long count) {
    return terms.holders() == 1 && equals(ofListedWord(count));
  }

  @Override
  public KeyTally then(KeyTally later) {
    return new KeyTally(words.then(later.words), terms.then(later.terms));
  }

  /** Returns whether it counts nothing. */
  public boolean isEmpty() {
    return words.isEmpty() && terms.isEmpty();
  }

  @Override
  public int bytes() {
    return words.bytes() + terms.bytes();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    words.write(out);
    terms.write(out);
  }

  /** Reads what {@link #write} wrote. */
  public static KeyTally read(DataInput in) throws IOException {
    return new KeyTally(WordTally.read(in), WordTally.read(in));
  }
}
