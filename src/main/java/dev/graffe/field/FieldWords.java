package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.List;

/** The words of one field, for one query. A list may hold a spelling more than once. */
interface FieldWords {
  FieldTerms terms();

  /** Refuses a field whose words cannot be told from its terms. */
  void requireWords() throws IOException;

  /** Returns whether a search for a word finds something as it is spelt, or ignores it. */
  boolean takes(String spelling) throws IOException;

  /** Returns the words that have a key, given how the query spells it, if at all. */
  List<Word> find(int[] key, List<String> typed) throws IOException;

  /** Returns the words of some level within some edits, and perhaps others. */
  List<Word> near(TypedWord typed, int edits, int leastLevel) throws IOException;

  /** Returns whether each of its terms has the key of the words behind it, as no stem does. */
  boolean keepsKeys();

  /** Returns those of the {@link #near} words that no term of the field may lead to. */
  default List<Word> nearWithoutTerms(TypedWord typed, int edits) throws IOException {
    return List.of();
  }

  /** Returns the words that some letters have at a position. */
  List<Word> prefixesOf(int[] letters, int from) throws IOException;
}
