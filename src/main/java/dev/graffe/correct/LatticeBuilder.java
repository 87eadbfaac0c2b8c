package dev.graffe.correct;

import dev.graffe.channel.CostTables;
import dev.graffe.text.Accents;
import dev.graffe.text.Casing;
import dev.graffe.text.Codes;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Tokens;
import dev.graffe.text.WordInText;
import dev.graffe.trie.Word;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Generates the edges of the {@link Lattice}. For each typed word they are the word itself, its
 * likely corrections, its splits into several words, and its joins with the next words. Keeping the
 * word is always one of them, and has a cost like any other.
 */
final class LatticeBuilder {
  private static final int CANDIDATES = 6;
  private static final int MOST_JOINED = 3;

  private final String text;
  private final Vocabulary vocabulary;
  private final LanguageModel language;
  private final CostTables tables;
  private final int maxEdits;
  private final CorrectionCosts costs;
  private final List<Typed> words = new ArrayList<>();
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  /** A typed word, where it stands in the lattice, and the known word that it is, if any. */
  record Typed(WordInText inText, int from, int to, @Nullable Word known, boolean fixed) {
    String key() {
      return inText.token().key();
    }
  }

  LatticeBuilder(
      String text,
      Vocabulary vocabulary,
      LanguageModel language,
      Fuzziness fuzziness,
      boolean prose)
      throws IOException {
    this.text = text;
    this.vocabulary = vocabulary;
    this.language = language;
    this.tables = fuzziness.tables();
    this.maxEdits = fuzziness.maxEdits();
    this.costs =
        prose
            ? CorrectionCosts.PROSE
            : vocabulary.isOpen() ? CorrectionCosts.OPEN : CorrectionCosts.CLOSED;
    int from = 0;
    for (WordInText inText : WordInText.of(text)) {
      String spelling = inText.token().in(text);
      int to = from + inText.token().key().codePointCount(0, inText.token().key().length());
      boolean code = inText.fixed() && !(fuzziness.typosInCodes() && inText.mayHaveTypos());
      words.add(
          new Typed(
              inText,
              from,
              to,
              known(spelling),
              code || isPartOfWord(inText, spelling) || isElision(spelling)));
      from = to;
    }
  }

  /** A word whose accents the index lacks is still that word; one that lacks the index's is not. */
  private @Nullable Word known(String spelling) throws IOException {
    Accents typed = Accents.of(spelling);
    for (Word word : vocabulary.find(Letters.of(Folding.key(spelling)))) {
      if (Accents.of(word.text()).notIn(typed) == 0) {
        return word;
      }
    }
    return null;
  }

  /** A word list may hold <i>e-mail</i> and neither of its halves. */
  private boolean isPartOfWord(WordInText inText, String spelling) throws IOException {
    return inText.chunk().length() > spelling.length()
        && inText.chunk().length() <= TypedWord.MAX_LETTERS
        && known(inText.chunk()) != null;
  }

  /** No list has every <i>else's</i> and <i>l'homme</i>, but their parts are known or short. */
  private boolean isElision(String spelling) throws IOException {
    String key = Folding.key(spelling);
    if (key.indexOf('\'') < 0 || known(spelling) != null) {
      return false;
    }
    for (String part : key.replace("n't", "'t").split("'", -1)) {
      if (part.length() > 2 && vocabulary.find(Letters.of(part)).isEmpty()) {
        return false;
      }
    }
    return withApostrophe(key.replace("'", "")) == null;
  }

  /** Returns the commonest word that is these letters with an apostrophe near an end, if any. */
  private @Nullable Word withApostrophe(String bare) throws IOException {
    Word best = null;
    for (int at = 1;
        at < bare.length();
        at = at < 2 ? at + 1 : Math.max(at + 1, bare.length() - 2)) {
      for (Word word :
          vocabulary.find(Letters.of(bare.substring(0, at) + '\'' + bare.substring(at)))) {
        best = best == null || word.count() > best.count() ? word : best;
      }
    }
    return best;
  }

  /**
   * A contraction without its apostrophe is hardly anything else, whatever count the index gives
   * it. A possessive may be, since many names end in s.
   */
  private double addApostrophe(Typed word, double keepCost) throws IOException {
    Word meant = maxEdits == 0 ? null : withApostrophe(word.key());
    if (meant == null) {
      return Double.POSITIVE_INFINITY;
    }
    String key = meant.key();
    boolean contraction = !key.endsWith("'s");
    for (Word stem : vocabulary.find(Letters.of(key.substring(0, key.length() - 2)))) {
      contraction |= language.logPrior(stem) > CorrectionCosts.FUNCTION_WORD;
    }
    double sure =
        Math.min(keepCost, CorrectionCosts.LIKELY_WORD)
            - CorrectionCosts.CONTRACTION_BONUS
            + CorrectionCosts.LANGUAGE * language.logPrior(meant);
    return offer(
        word,
        word,
        meant,
        contraction ? Math.min(0, sure) : costs.realWord + CorrectionCosts.POSSESSIVE);
  }

  CorrectionCosts costs() {
    return costs;
  }

  List<Typed> words() {
    return words;
  }

  List<Hypothesis> hypotheses() throws IOException {
    for (int i = 0; i < words.size(); i++) {
      Typed word = words.get(i);
      if (word.fixed() && word.known() == null && word.inText().isIdentifier(text)) {
        addForIdentifier(word);
      } else if (word.fixed()) {
        keep(word, 0);
      } else if (word.known() == null) {
        addForUnknown(word);
      } else {
        keep(word, 0);
        addRealWordErrors(i, word.known());
      }
      join(i);
    }
    return hypotheses;
  }

  private void keep(Typed word, double cost) {
    hypotheses.add(new Hypothesis(word.from(), word.to(), word.known(), word.key(), true, cost));
  }

  private void addForUnknown(Typed word) throws IOException {
    int[] key = Letters.of(word.key());
    double keepCost = costs.unknown(key, vocabulary) - nameBonus(word);
    keep(word, keepCost);
    double best = keepCost;
    if (key.length <= TypedWord.MAX_LETTERS) {
      TypedWord typed = TypedWord.of(word.inText().token().in(text), tables);

      for (Candidate found :
          Suggester.suggest(vocabulary, typed, CANDIDATES, maxEdits, costs.cutoff(keepCost))) {
        best = Math.min(best, offer(word, word, found.word(), costs.misspelling(found.cost())));
      }
      best = Math.min(best, addApostrophe(word, keepCost));
    }
    if (key.length > 1 && !Tokens.isUnspaced(key[0]) && !word.inText().fixed()) {
      WordSegmenter segmenter =
          new WordSegmenter(vocabulary, language, tables, costs, key, word.from());
      hypotheses.addAll(segmenter.split(best, maxEdits != 0));
    }
  }

  /** An identifier may only become another with the same digits and underscores. */
  private void addForIdentifier(Typed word) throws IOException {
    int[] key = Letters.of(word.key());
    List<Candidate> alike = new ArrayList<>();
    double keepCost = costs.unknown(key, vocabulary);
    if (key.length <= TypedWord.MAX_LETTERS) {
      TypedWord typed = TypedWord.of(word.inText().token().in(text), tables);
      int edits = maxEdits == Fuzziness.AUTOMATIC ? 1 : maxEdits;
      alike.addAll(Suggester.within(vocabulary, typed, edits));
      alike.removeIf(
          found -> !Codes.skeleton(found.word().key()).equals(Codes.skeleton(word.key())));
    }
    keep(word, alike.isEmpty() ? 0 : keepCost);
    for (Candidate found : alike.subList(0, Math.min(CANDIDATES, alike.size()))) {
      offer(word, word, found.word(), costs.misspelling(found.cost()));
    }
  }

  private double nameBonus(Typed word) {
    Casing casing = Casing.of(word.inText().token().in(text));
    if (costs != CorrectionCosts.PROSE || casing == Casing.LOWER) {
      return 0;
    }
    return word.inText().startsSentence() && casing == Casing.CAPITAL
        ? CorrectionCosts.MAYBE_NAME
        : CorrectionCosts.NAME;
  }

  /** A known word may be a real-word error only beside a neighbour that it seldom occurs with. */
  private void addRealWordErrors(int index, Word known) throws IOException {
    Typed word = words.get(index);
    Typed before = word.inText().linked() ? words.get(index - 1) : null;
    Typed after =
        index + 1 < words.size() && words.get(index + 1).inText().linked()
            ? words.get(index + 1)
            : null;
    if (!language.hasPairs()
        || word.key().indexOf('\'') >= 0
        || word.to() - word.from() > TypedWord.MAX_LETTERS) {
      return;
    }
    if (maxEdits != 0
        && word.to() - word.from() > 1
        && (isWeak(before, word) || isWeak(word, after))) {
      TypedWord typed = TypedWord.of(word.inText().token().in(text), tables);
      ConfusionSet confusable =
          new ConfusionSet(vocabulary, language, typed, known, keyOf(before), keyOf(after));
      for (Candidate other : confusable.find(maxEdits)) {
        offer(word, word, other.word(), other.cost() + costs.realWord + nameBonus(word));
      }
    }
  }

  private static @Nullable String keyOf(@Nullable Typed word) {
    return word == null || word.known() == null ? null : word.key();
  }

  private boolean isWeak(@Nullable Typed first, @Nullable Typed second) throws IOException {
    return first != null
        && second != null
        && first.known() != null
        && second.known() != null
        && !language.collocate(first.known(), second.known());
  }

  /** Guesses that the spaces after a word are extra. */
  private void join(int index) throws IOException {
    Typed first = words.get(index);
    boolean allKnown = first.known() != null;
    StringBuilder letters = new StringBuilder(first.inText().token().in(text));
    for (int i = index + 1;
        i < Math.min(words.size(), index + MOST_JOINED) && !first.fixed();
        i++) {
      Typed last = words.get(i);
      int start = last.inText().token().start();
      boolean oneSpace =
          start == words.get(i - 1).inText().token().end() + 1 && text.charAt(start - 1) == ' ';
      if (last.fixed() || !oneSpace || last.to() - first.from() > TypedWord.MAX_LETTERS) {
        return;
      }
      allKnown &= last.known() != null;
      TypedWord typed =
          TypedWord.of(letters.append(last.inText().token().in(text)).toString(), tables);
      int edits = allKnown || i > index + 1 || maxEdits == 0 ? 0 : 1;
      double spaces = (i - index) * costs.extraSpace;
      for (Candidate found : Suggester.suggest(vocabulary, typed, 1, edits)) {
        if (found.edits() == 0 || isNoPart(found.word(), index, i)) {
          offer(
              first,
              last,
              found.word(),
              found.cost() + spaces + (found.edits() == 0 ? 0 : costs.typo));
        }
      }
    }
  }

  /** A join with a typo must not be a way to drop a short word. */
  private boolean isNoPart(Word joined, int first, int last) {
    String key = joined.key();
    return !key.equals(words.get(first).key()) && !key.equals(words.get(last).key());
  }

  /** Adds a hypothesis for some typed words, and returns its price without context. */
  private double offer(Typed first, Typed last, Word meant, double cost) {
    String key = meant.key();
    if (!meant.offered() || !sharesScript(key, first.key())) {
      return Double.POSITIVE_INFINITY;
    }
    hypotheses.add(new Hypothesis(first.from(), last.to(), meant, key, false, cost));
    return cost - CorrectionCosts.LANGUAGE * language.logPrior(meant);
  }

  /** A short word is a few edits from any other, even in another alphabet. */
  private static boolean sharesScript(String key, String typed) {
    int shared = 0;
    for (int letter : Letters.of(typed)) {
      shared += key.indexOf(letter) >= 0 ? 1 : 0;
    }
    return 2 * shared >= typed.codePointCount(0, typed.length());
  }
}
