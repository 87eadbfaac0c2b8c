package dev.graffe.correct;

import dev.graffe.words.Suggester;
import dev.graffe.words.Vocabulary;
import java.io.IOException;

/**
 * Every weight of {@code correct} beside the error model, as costs in nats. The constants hold for
 * all text, and each value of the enum has the costs that differ for one kind of text.
 *
 * <p>They were tuned together on web queries and learners' sentences, the sets that docs/figures.md
 * names for {@code correct}.
 */
enum CorrectionCosts {
  /** An unknown word finds nothing, so nearly any near word is the better answer. */
  CLOSED(2, 2, 3, 3, 14),

  /** Most unknown words are names. */
  OPEN(2, 5, 3, 5.5, -0.4),

  /** Names have capitals, so an unknown word without one is most likely a typo. */
  PROSE(1, 0.9, 8, 9, 12);

  /**
   * What a capital inside a sentence takes off being unknown, and adds to doubting a known word.
   */
  static final double NAME = 13;

  /** The same at the start of a sentence, where it says little. */
  static final double MAYBE_NAME = 3;

  /** How much the language model counts beside the channel. */
  static final double LANGUAGE = 0.8;

  /**
   * How much likelier its neighbours may make a hypothesis; one that needs more is not looked for.
   */
  static final double CONTEXT = 4;

  // Apostrophes

  /** The log prior above which a word is a pronoun or the like, whose 's is a verb. */
  static final double FUNCTION_WORD = -7.5;

  /** How much cheaper restoring a contraction's apostrophe is than the best other hypothesis. */
  static final double CONTRACTION_BONUS = 4;

  /** The cost of a likely word one edit away, which a contraction must also beat. */
  static final double LIKELY_WORD = 10;

  /** The surcharge on reading a word as a possessive that lacks its apostrophe. */
  static final double POSSESSIVE = 1;

  // Real-word errors

  /** How much rarer than a known typed word its replacement may be. */
  static final double RARER = 2;

  /** The most that typing a word of like sound and length costs, since it is one mistake. */
  static final double HOMOPHONE = 4;

  // Word segmentation

  /** The surcharge on a typo in a word that also lacks its spaces. */
  static final double INNER_TYPO = 1;

  /** Any letters can be cut into rare words of one or two, so those pay below this log prior. */
  static final double COMMON_SHORT_WORD = -6;

  // The bigram model

  /** The share of all pairs that a loaded table is taken to cover. */
  static final double COVERED = 0.7;

  /** The interpolation weight of the index's own pairs against the unigram. */
  static final double OWN_SHARE = 0.7;

  /** The back-off weight of the unigram where a loaded table lacks the pair. */
  static final double BACKOFF = 0.3;

  /** The count of a pair that a loaded table lacks, as a share of the table's cutoff. */
  static final double BELOW_CUTOFF = 0.25;

  /** The pointwise mutual information above which two words are a collocation. */
  static final double COLLOCATION = 1;

  /**
   * The least share of its probability that an unseen pair keeps, as weights need not be counts.
   */
  static final double LEAST_UNSEEN = 0.02;

  // Unknown words

  /**
   * The log total of counts at which a closed vocabulary adds nothing to an unknown word's cost.
   */
  private static final double SMALL_INDEX = 10;

  /** The weight of the letter model in prose. */
  private static final double PROSE_LETTERS = 0.6;

  /** In an open vocabulary, each letter short of this length makes a word likelier to be right. */
  private static final int SHORT_WORD = 6;

  /** The bonus for each such letter in what may be an abbreviation; in other words it is 1. */
  private static final double ABBREVIATION = 5;

  /** In an open vocabulary, channel cost beyond this counts twice, and all of it 1 less. */
  private static final double HABITUAL_TYPO = 4;

  /** The temperature of an open vocabulary's probabilities. */
  private static final double OPEN_TEMPERATURE = 3;

  private static final String VOWELS = "aeiouаеиоуыэюяαεηιουω";

  /** What a letter costs where the index has no letter model. */
  private static final double PLAIN_LETTER = 2.5;

  /** The price of assuming that a word has a typo at all. */
  final double typo;

  /** The same for a word that the index knows. */
  final double realWord;

  final double missingSpace;
  final double extraSpace;
  private final double unknown;

  CorrectionCosts(
      double typo, double realWord, double missingSpace, double extraSpace, double unknown) {
    this.typo = typo;
    this.realWord = realWord;
    this.missingSpace = missingSpace;
    this.extraSpace = extraSpace;
    this.unknown = unknown;
  }

  /**
   * Returns the price of an unknown word being a misspelling, given the channel's. Any name is some
   * odd edits away from a word, so in an open vocabulary only the habitual typos come cheap.
   */
  double misspelling(double channel) {
    return this == OPEN ? channel - 1 + Math.max(0, channel - HABITUAL_TYPO) : channel + typo;
  }

  /** Returns which candidates are worth finding for a word that costs this much to keep. */
  Suggester.Cutoff cutoff(double keepCost) {
    double dearest = keepCost + CONTEXT;
    return new Suggester.Cutoff(CONTEXT, channel -> (misspelling(channel) - dearest) / LANGUAGE);
  }

  /** A short word of two letters, or without a vowel, is seldom a typo. */
  private static boolean mayBeAbbreviation(int[] key) {
    for (int letter : key) {
      if (key.length > 2 && VOWELS.indexOf(letter) >= 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns what the scores of readings are divided by to give probabilities. Names are far more
   * varied than a letter model knows, so in an open vocabulary the raw odds are much too sure.
   */
  double temperature() {
    return this == OPEN ? OPEN_TEMPERATURE : 1;
  }

  /** Returns the price of a key being right although the vocabulary lacks it. */
  double unknown(int[] key, Vocabulary vocabulary) throws IOException {
    double modelled = vocabulary.letterCost(key);
    double letters = Double.isNaN(modelled) ? PLAIN_LETTER * (key.length + 1) : modelled;
    return unknown
        + switch (this) {
          // Even the rarest word of the index should beat it, and that is rarer in a larger index.
          case CLOSED -> LANGUAGE * (letters + vocabulary.logTotal() - SMALL_INDEX);
          case OPEN ->
              LANGUAGE * letters
                  - (mayBeAbbreviation(key) ? ABBREVIATION : 1)
                      * Math.max(0, SHORT_WORD - key.length);
          case PROSE -> PROSE_LETTERS * letters;
        };
  }
}
