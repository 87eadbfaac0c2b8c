package dev.graffe.correct;

import dev.graffe.text.Casing;
import dev.graffe.text.Letters;
import dev.graffe.text.WordInText;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word of the text that is being corrected.
 *
 * @param inText how it stands among the others
 * @param spelling how it was typed
 * @param from where it starts in the lattice
 * @param to where it ends there
 * @param known the word that it is, if any
 * @param fixed whether it is a code, or part of a longer word, and so no word to respell
 * @param casing its capitals, which count as none in a sentence that is all capitals
 */
record TypedToken(
    WordInText inText,
    String spelling,
    int from,
    int to,
    @Nullable Lexeme known,
    boolean fixed,
    Casing casing) {
  String key() {
    return inText.token().key();
  }

  int length() {
    return to - from;
  }

  /** Returns the words of a text. */
  static List<TypedToken> of(String text, Lexicon lexicon, Fuzziness fuzziness) throws IOException {
    List<WordInText> words = WordInText.of(text);
    List<TypedToken> tokens = new ArrayList<>(words.size());
    int from = 0;
    boolean shouted = false;
    for (int i = 0; i < words.size(); i++) {
      WordInText inText = words.get(i);
      String spelling = inText.token().in(text);
      int to = from + inText.token().length();
      Lexeme known = lexicon.find(spelling);
      known = known != null ? known : lexicon.findFormed(spelling);
      known = known != null ? known : lexicon.findRare(spelling);
      boolean fixed =
          (inText.fixed() && !(fuzziness.typosInCodes() && inText.mayHaveTypos()))
              || isPartOfWord(inText, spelling, lexicon)
              || (known == null && isPartOfFormed(text, inText, lexicon))
              || (known == null && Apostrophes.isElision(inText.token().key(), lexicon));
      shouted = inText.startsSentence() ? isShouted(text, words, i) : shouted;
      tokens.add(
          new TypedToken(
              inText,
              spelling,
              from,
              to,
              known,
              fixed,
              shouted ? Casing.LOWER : Casing.of(spelling)));
      from = to;
    }
    return tokens;
  }

  /** A word list may hold <i>e-mail</i> and neither of its halves. */
  private static boolean isPartOfWord(WordInText inText, String spelling, Lexicon lexicon)
      throws IOException {
    return inText.chunk().length() > spelling.length()
        && inText.chunk().length() <= TypedWord.MAX_LETTERS
        && lexicon.find(inText.chunk()) != null;
  }

  /** A dictionary may accept a word only with its hyphen, as in <i>Arbeits- und Wohnort</i>. */
  private static boolean isPartOfFormed(String text, WordInText inText, Lexicon lexicon)
      throws IOException {
    String spelling = inText.token().in(text);
    return (text.startsWith("-", inText.token().end())
            && lexicon.findFormed(spelling + "-") != null)
        || (inText.chunk().length() > spelling.length()
            && lexicon.findFormed(inText.chunk()) != null);
  }

  /** Returns whether the sentence that starts at a word has several words, and no small letter. */
  private static boolean isShouted(String text, List<WordInText> words, int first) {
    int end = first;
    do {
      if (words
          .get(end)
          .token()
          .in(text)
          .codePoints()
          .anyMatch(letter -> Character.isLowerCase(letter) && letter != 'ß')) {
        return false;
      }
    } while (++end < words.size() && !words.get(end).startsSentence());
    return end - first > 1;
  }

  /**
   * Returns whether a word may be offered for it. A short word is a few edits from any other, even
   * in another alphabet, so half of its letters must stay.
   */
  boolean mayBecome(Lexeme meant) {
    int shared = 0;
    for (int letter : Letters.of(key())) {
      shared += meant.key().indexOf(letter) >= 0 ? 1 : 0;
    }
    return meant.word().offered() && 2 * shared >= length();
  }

  /** Returns it as if it were a known word. */
  TypedToken as(Lexeme word) {
    return new TypedToken(inText, spelling, from, to, word, fixed, casing);
  }
}
