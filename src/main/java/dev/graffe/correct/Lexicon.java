package dev.graffe.correct;

import dev.graffe.dictionary.Word;
import dev.graffe.language.Language;
import dev.graffe.text.Accents;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.words.FormedWords;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words of an index together with those of its background, if it has one. A word's prior is a
 * mixture of its shares of the two. Serves one query.
 */
final class Lexicon {
  /** The share of a query's words that a large index has, and the same for prose. */
  private static final double OWN_SHARE = 0.9;

  private static final double OWN_SHARE_OF_PROSE = 0.3;

  /** An index of this many words has half of that. */
  private static final double HALF_COVERAGE = 2000;

  /** A form of a word that the index lacks counts as this share of the form that it has. */
  private static final double OTHER_FORM = 0.02;

  /** What a letter costs where there is no letter model. */
  private static final double PLAIN_LETTER = 2.5;

  /** The index, or its background, and the logarithm of its share in the mixture. */
  record Source(Vocabulary vocabulary, LanguageModel language, double logShare) {
    static Source of(Vocabulary vocabulary, double share) throws IOException {
      return new Source(vocabulary, LanguageModel.of(vocabulary), Math.log(share));
    }

    /** Returns the part of a word's log prior that comes from here. */
    double logPrior(Word word) {
      return logShare + language.logPrior(word);
    }
  }

  private final Source index;
  private final @Nullable Source background;
  private final List<Source> sources;
  private final Domain domain;
  private final double coverage;

  Lexicon(Vocabulary index, @Nullable Vocabulary background, boolean prose) throws IOException {
    this.domain = Domain.of(index, background != null, prose);
    this.coverage = (index.size() + 1.0) / (index.size() + HALF_COVERAGE);
    double share = background == null ? 1 : coverage * (prose ? OWN_SHARE_OF_PROSE : OWN_SHARE);
    this.index = Source.of(index, share);
    this.background = background == null ? null : Source.of(background, 1 - share);
    this.sources =
        this.background == null ? List.of(this.index) : List.of(this.index, this.background);
  }

  Domain domain() {
    return domain;
  }

  Source index() {
    return index;
  }

  @Nullable Source background() {
    return background;
  }

  /** Returns the index, then any background. */
  List<Source> sources() {
    return sources;
  }

  /** Returns what knows most of the language: the background, or else the index. */
  Source general() {
    return background == null ? index : background;
  }

  /** Returns how much it says, from 0 to 1, that the index lacks a word. A small one lacks most. */
  double coverage() {
    return coverage;
  }

  /** Returns the word that is spelt so, if there is one. */
  @Nullable Lexeme find(String spelling) throws IOException {
    for (Source source : sources) {
      Word word = find(source.vocabulary(), spelling);
      if (word != null) {
        return lexeme(source, word);
      }
    }
    return null;
  }

  /** A word whose accents the index lacks is still that word; one that lacks the index's is not. */
  private static @Nullable Word find(Vocabulary vocabulary, String spelling) throws IOException {
    Accents typed = Accents.of(spelling);
    for (Word word : vocabulary.find(Letters.of(Folding.key(spelling)))) {
      if (Accents.of(word.text()).notIn(typed) == 0) {
        return word;
      }
    }
    return null;
  }

  /** Returns a word that no source lists, if a Hunspell dictionary of one accepts it. */
  @Nullable Lexeme findFormed(String spelling) throws IOException {
    for (Source source : sources) {
      Word word = FormedWords.find(source.vocabulary(), spelling);
      if (word != null) {
        return lexeme(source, word);
      }
    }
    return null;
  }

  /** Returns a word that running text had too seldom for the index to keep it, if this is one. */
  @Nullable Lexeme findRare(String spelling) throws IOException {
    String key = Folding.key(spelling);
    return index.vocabulary().isRare(key) ? lexeme(index, Word.used(key, spelling, 1)) : null;
  }

  /**
   * Returns the words that have a key, whatever their accents, from the first source that has any.
   */
  List<Lexeme> findAll(String key) throws IOException {
    List<Lexeme> words = new ArrayList<>();
    for (int i = 0; i < sources.size() && words.isEmpty(); i++) {
      for (Word word : sources.get(i).vocabulary().find(Letters.of(key))) {
        words.add(lexeme(sources.get(i), word));
      }
    }
    words.sort(Comparator.comparingDouble(word -> -word.logPrior()));
    return words;
  }

  /** Returns the commonest word with a key, whatever its accents. */
  @Nullable Lexeme findKey(String key) throws IOException {
    List<Lexeme> words = findAll(key);
    return words.isEmpty() ? null : words.get(0);
  }

  /** Returns all that is known of a word of one source. */
  Lexeme lexeme(Source source, Word word) throws IOException {
    if (background == null) {
      return new Lexeme(word, word, null, index.logPrior(word));
    }
    boolean ofIndex = source.equals(index);
    Word exact = ofIndex ? word : find(index.vocabulary(), word.text());
    Word general = ofIndex ? find(background.vocabulary(), word.text()) : word;
    Word own = exact != null ? exact : index.vocabulary().otherForm(word.text());
    double prior =
        (own == null ? 0 : Math.exp(index.logPrior(own)) * (exact == null ? OTHER_FORM : 1))
            + (general == null ? 0 : Math.exp(background.logPrior(general)));
    return new Lexeme(exact != null ? exact : withVetoOfIndex(word), own, general, Math.log(prior));
  }

  /** A word that the index never offers is not offered from the background with other accents. */
  private Word withVetoOfIndex(Word word) throws IOException {
    boolean offered =
        word.offered()
            && index.vocabulary().find(Letters.of(word.key())).stream().allMatch(Word::offered);
    return new Word(word.key(), word.text(), word.count(), offered, word.listed(), word.uses());
  }

  /** Returns what a source has for a word, if anything. */
  @Nullable Word wordIn(Source source, @Nullable Lexeme lexeme) {
    return lexeme == null ? null : source.equals(index) ? lexeme.own() : lexeme.general();
  }

  /** Returns how two words in a row bear on each other by a source's pairs. */
  LanguageModel.Association association(Source source, Lexeme first, Lexeme second)
      throws IOException {
    Word one = wordIn(source, first);
    Word other = wordIn(source, second);
    return one == null || other == null
        ? LanguageModel.Association.NONE
        : source.language().association(one, other);
  }

  /** Returns whether the language of the index, or of its background, joins compounds. */
  boolean joinsCompounds() {
    return index.vocabulary().language().joinsCompounds()
        || general().vocabulary().language().joinsCompounds();
  }

  /** Returns whether two words are forms of one, in the language of the index. */
  boolean shareStem(String first, String second) {
    Language language = index.vocabulary().language();
    return !language.code().isEmpty()
        && !Folding.key(first).equals(Folding.key(second))
        && language.stem(first).equals(language.stem(second));
  }

  /** Returns {@code -ln P} of a key as a string of letters. */
  double letterCost(int[] key) throws IOException {
    double modelled = general().vocabulary().letterCost(key);
    return Double.isNaN(modelled) ? PLAIN_LETTER * (key.length + 1) : modelled;
  }
}
