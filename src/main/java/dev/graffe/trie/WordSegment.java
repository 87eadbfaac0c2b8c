package dev.graffe.trie;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** One thread's view of the words in one segment. */
public final class WordSegment {
  private final TrieFile tries;
  private final TrieFile.Cursor file;
  private final @Nullable Bits live;
  private final boolean termsAsWords;
  private final Trie forward;
  private final Trie backward;

  /**
   * Takes a segment's tries, its live documents, and whether the terms of search stand for its
   * words.
   */
  public WordSegment(TrieFile tries, @Nullable Bits live, boolean termsAsWords) throws IOException {
    this.termsAsWords = termsAsWords;
    this.file = tries.cursor();
    this.tries = tries;
    this.live = live;
    this.forward = file.trie(TrieFile.Part.FORWARD);
    this.backward = file.trie(TrieFile.Part.BACKWARD);
  }

  /** Returns the best level of a key whose length is in a range, or -1 if there is none. */
  public int bestLevel(int shortest, int longest) {
    return tries.bestLevel(shortest, longest);
  }

  /** Returns the trie of keys. Its values are for {@link #words}. */
  public Trie forward() {
    return forward;
  }

  /** Returns the trie of reversed keys, which has the same alphabet and values. */
  public Trie backward() {
    return backward;
  }

  /** Takes words that sound alike. */
  public interface SoundAlikeVisitor {
    /** Returns the lowest level that is still of interest. */
    int leastLevel();

    /** Returns whether to read a word, given its key's length and {@code Letters.set}. */
    boolean wants(int level, int length, int letterSet);

    /** Takes a word. */
    void accept(Word word);
  }

  /** Hands over the words that have a sound key, the heaviest first. */
  public void soundAlikes(int[] sound, SoundAlikeVisitor listener) throws IOException {
    int list = file.trie(TrieFile.Part.SOUNDS).find(sound);
    if (list != Trie.NONE) {
      file.soundAlikes(list, this, listener);
    }
  }

  /** Returns {@code -ln P} of a key under the letter model, or NaN if there is none. */
  public double letterCost(int[] key) throws IOException {
    return LetterModel.cost(file.trie(TrieFile.Part.LETTERS), key);
  }

  /** Returns the words that share a key, or none if they have been changed or removed since. */
  public List<Word> words(int value) throws IOException {
    if (termsAsWords) {
      Term term = term(value);
      return term == null
          ? List.of()
          : List.of(
              new Word(
                  term.key(), term.key(), term.weight(), term.offered(), false, term.entries()));
    }
    KeyRecord record = file.record(value, live);
    return record == null ? List.of() : record.words();
  }

  /** Returns a key as a term of search, or null if it is none or has been changed since. */
  public @Nullable Term term(int value) throws IOException {
    KeyRecord record = file.record(value, live);
    return record == null ? null : record.term();
  }
}
