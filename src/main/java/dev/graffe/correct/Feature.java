package dev.graffe.correct;

import java.util.Locale;

/**
 * What the decision to change a text rests on. A reading's score is the sum of its features' values
 * times their {@link Weights}, and its probability is proportional to the exponential of that.
 */
public enum Feature {
  // Any word of a reading

  /** The word's log prior. */
  PRIOR(0.8),

  /** A kept word that only the background has, times the index's coverage. */
  FOREIGN(-1),

  /** The same for a word that is put in. */
  FOREIGN_CORRECTION(-2),

  /** The log prior of either, above that of a rare word. */
  FOREIGN_PRIOR(0),

  /** How far the log prior of a word that is put in lies below that of a rare word. */
  OBSCURE_CORRECTION(0),

  /** How far it lies above that of a common word. */
  COMMON_CORRECTION(1),

  /** One over the uses of a word that is put in, unless it is listed. */
  RARE_CORRECTION(0),

  // A word that is kept although it is unknown

  /** That there is one. */
  UNKNOWN(0),

  /** How unlike a word its letters are, in nats. */
  UNKNOWN_LETTERS(-0.5),

  /** The number of its letters. */
  UNKNOWN_LENGTH(0),

  /** The letters that it is short of six. */
  UNKNOWN_SHORT(0),

  /** The same, if it has no vowel or only two letters. */
  UNKNOWN_ABBREVIATION(0),

  /** That it has the stem of a word of the index. */
  UNKNOWN_FORM(2),

  /** That it is a known word and a suffix. */
  UNKNOWN_DERIVED(2),

  /** In prose, a capital inside a sentence. This counts for a known word too. */
  NAME(8),

  /** In prose, a capital at the start of a sentence. */
  MAYBE_NAME(2),

  // An unknown word that stands for none of its candidates; it has the features of keeping it too

  /** That there is one. */
  ELSEWHERE(-2),

  /** The number of its letters. */
  ELSEWHERE_LENGTH(0),

  // A typo

  /** That there is one. */
  TYPO(-1),

  /** Its cost under the error model. */
  CHANNEL(-1),

  /** Its edits after the first. */
  FURTHER_EDITS(0),

  /** That the typed word has eight letters or more. */
  LONG_WORD(0),

  /** That one word is the start of the other. */
  ENDING(0),

  /** That only one of them ends in s. */
  FINAL_S(0),

  /**
   * How far the word lies behind the best candidate, by a plain noisy channel with the neighbours.
   */
  BEHIND(-0.2),

  /** Its edits for every six typed letters. */
  EDIT_SHARE(0),

  /** That the typed word is unknown, and the other makes a known pair with a neighbour. */
  PAIRED(0),

  /** That two unknown words in a row are respelt, one of them as a common word. */
  SECOND_CHANGE(1),

  /** That the first letter is wrong. */
  FIRST_LETTER(0),

  /** That the two words sound alike. */
  SOUNDS_ALIKE(0),

  /** That they have the same letters, in another order or doubled. */
  SAME_LETTERS(0),

  /** That the typed word is the shorter. */
  MISSING_LETTERS(0),

  // A typo that made a known word

  /** That there is one. */
  REAL_WORD(-2),

  /** The typed word's log prior, above that of a rare word. */
  REAL_WORD_PRIOR(0),

  /** The letters that it is short of six. */
  REAL_WORD_SHORT(0),

  /** What the neighbours say for the other word, by a plain noisy channel. */
  REAL_WORD_CONTEXT(0),

  /**
   * If only the content has the typed word, the logarithm of how many times more it uses the other.
   */
  DOUBT(0.3),

  /**
   * That only the content has the typed word, and the background too has the other, one edit away.
   */
  DOUBT_LANGUAGE(1),

  // Spaces

  /** A typed word that is cut. */
  SPLIT(-3),

  /** Each cut after the first. */
  FURTHER_SPLIT(-1),

  /** A word of the background that is cut into a pair of the index. */
  SPLIT_KNOWN(2),

  /** The log prior of a part, above that of a common word. */
  PART_PRIOR(0),

  /** The same, for a part of up to three letters. */
  SHORT_PART_PRIOR(0.4),

  /** A typo in a part, or in words that are joined. */
  PART_TYPO(-1),

  /** Each space that is removed. */
  JOIN(-4),

  /** That one of the joined words is a single letter, and the others are known. */
  JOIN_LETTER(0),

  /** That one of them is a common word, and the others are known. */
  JOIN_COMMON(0),

  /** That all the joined words are known. */
  JOIN_KNOWN(-1),

  /** An apostrophe that is put in before an s. */
  POSSESSIVE(-3),

  // Two words in a row, by the pairs of the background, or without one by those of the index

  /** That they are a known pair. */
  PAIR(0),

  /** Then, their pointwise mutual information. */
  PAIR_LIFT(0.8),

  /** Otherwise its estimate, which is the lower the commoner the words are. */
  PAIR_ABSENT(0.8),

  // The same by the pairs of an index that has a background

  /** That they are a known pair. */
  OWN_PAIR(0),

  /** Then, their pointwise mutual information. */
  OWN_PAIR_LIFT(0.4),

  /** Otherwise its estimate. */
  OWN_PAIR_ABSENT(0.2),

  // What no reading explains. These two are log odds, and have no value

  /** That a text is meant as typed, whatever speaks against that. */
  AS_TYPED(-4),

  /** That a word has a mistake for which there is no hypothesis. */
  UNNOTICED(-5),

  // What is made of the probabilities; these have no value either

  /**
   * The log odds by which each change may trail keeping the word and still be returned. It is never
   * fitted.
   */
  LEAN(0),

  /** What the log odds of a change that is returned are multiplied by, to give its confidence. */
  CONFIDENCE_SLOPE(1),

  /**
   * What is added to that slope for a change that is nearly sure, whose odds {@link #AS_TYPED}
   * holds down.
   */
  CONFIDENCE_TOP(0),

  /** What is then added to them. */
  CONFIDENCE_SHIFT(0),

  /** What is added where only spaces change, since both spellings are then often right. */
  CONFIDENCE_SPACES(0),

  /** What is added where only apostrophes change. */
  CONFIDENCE_APOSTROPHES(0);

  /** Its weight in a plain noisy channel, from which the built-in weights are fitted. */
  final double plain;

  Feature(double plain) {
    this.plain = plain;
  }

  /** Returns its place in an array of weights. */
  @SuppressWarnings("EnumOrdinal") // files name the features
  public int index() {
    return ordinal();
  }

  /** Returns its name in a file of weights. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
