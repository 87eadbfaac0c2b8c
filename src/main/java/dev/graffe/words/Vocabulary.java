package dev.graffe.words;

import dev.graffe.dictionary.Word;
import dev.graffe.hunspell.Speller;
import dev.graffe.language.Language;
import dev.graffe.store.WordPairs;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a query finds words. An instance serves one query. */
public interface Vocabulary {
  /** Takes the words that retrieval finds. */
  interface Candidates {
    /** Returns the lowest {@link dev.graffe.trie.Level} that is still of interest. */
    int leastLevel();

    /**
     * Returns whether to read the words of a key, of which no more is known than a level that
     * bounds their counts, and whether it sounds like the typed one.
     */
    default boolean wants(int[] key, int level, int edits, boolean soundsAlike) {
      return true;
    }

    /** Takes a word with its key, which it must not keep, and the fewest edits that lead to it. */
    void add(int[] key, Word word, int edits) throws IOException;
  }

  /** Takes the words that some letters start with. */
  interface PrefixVisitor {
    /** Returns whether a word that ends before this letter is of interest. */
    default boolean wants(int end) {
      return true;
    }

    /** Takes a word and the letter after it. It may be given the same more than once. */
    void add(int end, Word word) throws IOException;
  }

  /** Returns whether a word that this lacks may be right all the same. */
  boolean isOpen();

  /** Returns whether most of its words are {@linkplain Word#listed listed}. */
  default boolean isWordList() {
    return false;
  }

  /** Returns whether it is a bare list, which says that words exist and not how common they are. */
  default boolean lacksCounts() {
    return false;
  }

  /** Returns the counts of word pairs, or null if there are none. */
  @Nullable WordPairs pairs() throws IOException;

  /** Returns {@code -ln P} of a key as a string of letters, or NaN if there is no letter model. */
  double letterCost(int[] key) throws IOException;

  /** Hands over at least the words of some level that letters start with, given 0 or 1 edits. */
  void prefixesOf(int[] letters, int from, int edits, int leastLevel, PrefixVisitor visitor)
      throws IOException;

  /** Returns the language, whose stemmer tells which words are forms of one another. */
  default Language language() {
    return Language.NONE;
  }

  /** Returns the commonest word that is another form of one that this lacks, if there is any. */
  default @Nullable Word otherForm(String spelling) throws IOException {
    return null;
  }

  /** Returns the spellers of its Hunspell dictionaries, for {@link FormedWords}. */
  default List<Speller> spellers() throws IOException {
    return List.of();
  }

  /** Returns whether running text had a key, but too seldom for it to be kept as a word. */
  default boolean isRare(String key) throws IOException {
    return false;
  }

  /**
   * Returns how many different letters stand before an ending in the words that have it, or 0 if
   * that is not known.
   */
  default int predecessorVariety(int[] ending) throws IOException {
    return 0;
  }

  /** Returns the number of different words, which may be an estimate. */
  long size() throws IOException;

  /** Returns the logarithm of the sum of all words' counts. */
  double logTotal();

  /** Returns the most edits that {@link #near} can search. */
  int maxEdits();

  /** Returns the words that have exactly this key. */
  List<Word> find(int[] key) throws IOException;

  /**
   * Hands over the words of interest that sound like a typed one, within a range of edits.
   *
   * @return false if this vocabulary does not know its words by sound
   */
  boolean soundAlikes(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException;

  /**
   * Hands over, each once, at least the words of interest from {@code fewest} to {@code most} edits
   * away.
   */
  void near(TypedWord typed, int fewest, int most, Candidates candidates) throws IOException;
}
