package dev.graffe.correct;

import dev.graffe.dictionary.Word;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a known word may be a typo of: its far commoner twins, and the words that fit its
 * neighbours better.
 */
final class RealWordErrors {
  /** A word of the content is rare if it has so few uses, or so low a log prior. */
  static final int FEW_USES = 2;

  private static final double RARE = -10;

  /** How many times its uses make another word far commoner than a rare one. */
  static final int FAR_COMMONER = 4;

  /** A twin is one edit away, or two from a word of this length. */
  private static final int LONG_WORD = 5;

  /** The pointwise mutual information above which two words are a collocation. */
  private static final double COLLOCATION = 1;

  private final Lexicon lexicon;
  private final Fuzziness fuzziness;

  RealWordErrors(Lexicon lexicon, Fuzziness fuzziness) {
    this.lexicon = lexicon;
    this.fuzziness = fuzziness;
  }

  /** Takes a typed word, the known word that it is, and its neighbours where those are known. */
  void find(
      TypedToken token,
      Lexeme known,
      @Nullable Lexeme before,
      @Nullable Lexeme after,
      Replacements found)
      throws IOException {
    if (token.fixed()
        || fuzziness.maxEdits() == 0
        || token.length() == 1
        || token.length() > TypedWord.MAX_LETTERS
        || token.key().indexOf('\'') >= 0) {
      return;
    }
    if (known.general() != null && isPaired(before, known, after)) {
      return;
    }
    boolean prose = lexicon.domain() == Domain.PROSE;
    if (isSuspect(known) && !(prose && known.general() != null)) {
      addTwins(token, known, found);
    }
    Lexicon.Source source = prose ? lexicon.general() : lexicon.index();
    Word word = lexicon.wordIn(source, known);
    Word first = lexicon.wordIn(source, before);
    Word last = lexicon.wordIn(source, after);
    if (word != null
        && source.language().hasPairs()
        && !source.vocabulary().lacksCounts()
        && (isWeak(source, first, word) || isWeak(source, word, last))
        && !source.language().ignores(word)) {
      TypedWord typed = TypedWord.of(token.spelling(), fuzziness.tables());
      for (Candidate other :
          new ConfusionSet(source, typed, word, Beam.rarer(lexicon.domain()), first, last)
              .find(fuzziness.maxEdits())) {
        found.addTypo(typed, lexicon.lexeme(source, other.word()), other);
      }
    }
  }

  /** Returns whether the index has a word beside each of its neighbours, and it has one. */
  private boolean isPaired(@Nullable Lexeme before, Lexeme word, @Nullable Lexeme after)
      throws IOException {
    return (before != null || after != null)
        && (before == null || lexicon.association(lexicon.index(), before, word).known())
        && (after == null || lexicon.association(lexicon.index(), word, after).known());
  }

  /** Returns whether the index lacks a word, or has it only as a rare word of its content. */
  private boolean isSuspect(Lexeme known) {
    Word word = known.word();
    return !known.isInIndex()
        || (!word.listed()
            && (word.uses() <= FEW_USES || lexicon.index().language().logPrior(word) < RARE));
  }

  private void addTwins(TypedToken token, Lexeme known, Replacements found) throws IOException {
    Lexicon.Source index = lexicon.index();
    TypedWord typed = TypedWord.of(token.spelling(), fuzziness.tables());
    int edits = fuzziness.maxEdits() == 1 || token.length() < LONG_WORD ? 1 : 2;

    Suggester.Cutoff cutoff = Beam.cutoff(Beam.price(known.logPrior(), 0) + 2 * Beam.WIDTH, index);
    for (Candidate twin :
        Suggester.suggest(index.vocabulary(), typed, Replacements.CANDIDATES, edits, cutoff)) {
      Lexeme meant = lexicon.lexeme(index, twin.word());
      if (twin.edits() > 0
          && (!known.isInIndex() || meant.timesCommonerThan(known) >= FAR_COMMONER)) {
        found.addTypo(typed, meant, twin);
      }
    }
  }

  /** Returns whether two neighbours seldom occur together. */
  private static boolean isWeak(Lexicon.Source source, @Nullable Word first, @Nullable Word second)
      throws IOException {
    return first != null
        && second != null
        && source.language().association(first, second).lift() <= COLLOCATION;
  }
}
