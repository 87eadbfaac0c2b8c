package dev.graffe.complete;

import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.text.Accents;
import dev.graffe.text.Codes;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Phrase;
import dev.graffe.text.Phrase.Gap;
import dev.graffe.text.Phrase.Part;
import dev.graffe.text.Umlauts;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.TypedWord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A query for entries: its words, and the {@linkplain QuerySpan spans} of them that may match one
 * word.
 */
public final class TypedPhrase {

  private static final int MOST_JOINED = 3;
  private static final int UNSPACED_WORD = Phrase.UNSPACED_REACH - 4;

  private final Phrase phrase;
  private final List<Part> words = new ArrayList<>();
  private final List<QuerySpan> spans = new ArrayList<>();

  /**
   * Analyses a query.
   *
   * @param stillTyping whether a word at the very end may be a prefix
   * @throws IllegalArgumentException if it has too many words, or too long a word
   */
  public TypedPhrase(String query, Fuzziness fuzziness, boolean stillTyping) {
    this.phrase = Phrase.ofQuery(query);
    for (Part part : phrase.parts()) {
      int step = part.unspaced() ? UNSPACED_WORD : part.to() - part.from();
      for (int from = part.from(); from < part.to(); from += step) {
        int to = Math.min(part.to(), from + step);
        Gap gap = from == part.from() ? part.gap() : Gap.WALL;
        words.add(new Part(part.token(), from, to, gap, part.unspaced()));
      }
    }
    Fuzziness.checkWords(words.size());
    for (int first = 0; first < words.size(); first++) {
      addSpans(first, fuzziness, stillTyping);
    }
  }

  private void addSpans(int first, Fuzziness fuzziness, boolean stillTyping) {
    int from = words.get(first).from();
    double gaps = 0;
    for (int last = first; last < Math.min(words.size(), first + MOST_JOINED); last++) {
      Part word = words.get(last);
      if (last > first) {
        if (word.gap() == Gap.WALL || word.to() - from > TypedWord.MAX_LETTERS) {
          return;
        }
        gaps += QuerySpan.price(word.gap());
      }
      boolean typing = stillTyping && word.token().end() == phrase.text().length();
      boolean open = word.unspaced() || (typing && last == words.size() - 1);
      int[] key = Arrays.copyOfRange(phrase.letters(), from, word.to());
      TypedWord typed =
          new TypedWord(key, phrase.accents(partOf(from), word.to()), fuzziness.tables(), !open);
      int budget =
          Math.min(
              budget(key, fuzziness),
              last == first ? Integer.MAX_VALUE : first + MOST_JOINED - 1 - last);
      int careful = fuzziness.maxEdits() == Fuzziness.AUTOMATIC ? Fuzziness.CAREFUL : 0;
      LevenshteinAutomaton automaton =
          LevenshteinAutomaton.carefulAtFirst(typed.positions(), budget, careful);
      boolean code = !fuzziness.typosInCodes() && Letters.hasDigit(key);
      QuerySpan span =
          new QuerySpan(
              typed,
              first,
              last + 1,
              open,
              automaton,
              careful,
              gaps,
              code ? QuerySpan.Strictness.DIGITS : QuerySpan.Strictness.NONE);
      spans.add(span);
      if (last == first && !word.unspaced()) {
        addUmlautVariants(span, word.token().in(phrase.text()), fuzziness);
      }
    }
  }

  private void addUmlautVariants(QuerySpan span, String spelling, Fuzziness fuzziness) {
    for (String variant : Umlauts.variants(spelling)) {
      int[] key = Letters.of(Folding.key(variant));
      if (key.length <= TypedWord.MAX_LETTERS) {
        TypedWord typed = new TypedWord(key, Accents.of(variant), fuzziness.tables(), !span.open());
        spans.add(
            new QuerySpan(
                typed,
                span.firstWord(),
                span.endWord(),
                span.open(),
                LevenshteinAutomaton.carefulAtFirst(typed.positions(), 0, 0),
                0,
                CompletionCosts.UMLAUT,
                QuerySpan.Strictness.ACCENTS));
      }
    }
  }

  private int partOf(int letter) {
    int part = 0;
    while (phrase.parts().get(part).to() <= letter) {
      part++;
    }
    return part;
  }

  private static int budget(int[] key, Fuzziness fuzziness) {
    return fuzziness.budget(fuzziness.typosInCodes() ? key.length : Codes.correctableLetters(key));
  }

  int words() {
    return words.size();
  }

  /** Returns the numbers of the words, the longest word's first. */
  List<Integer> longestFirst() {
    List<Integer> order = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      order.add(word);
    }
    order.sort(Comparator.comparingInt(word -> words.get(word).from() - words.get(word).to()));
    return order;
  }

  int letters() {
    return phrase.letters().length;
  }

  /** Returns the spans, in the order of their first words. */
  List<QuerySpan> spans() {
    return spans;
  }
}
