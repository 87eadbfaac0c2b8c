package dev.graffe.correct;

import dev.graffe.correct.LanguageModel.Association;
import dev.graffe.text.Casing;
import dev.graffe.text.Letters;
import dev.graffe.words.Candidate;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Feature features} of each kind of hypothesis. Serves one query. */
final class FeatureExtractor {
  /** The log priors of a rare word and of a common one, from which some features are measured. */
  private static final double RARE_WORD = -14;

  private static final double COMMON_WORD = -7;

  /** The weights by which candidates are compared with each other, which do not depend on a fit. */
  private static final double[] PLAIN = Weights.plain().of(Domain.OPEN);

  private static final int SHORT_WORD = 6;

  /** The logarithm of the ratio of uses from which a twin casts doubt on a word. */
  private static final double FAR_COMMONER = Math.log(RealWordErrors.FAR_COMMONER);

  private static final int SHORT_PART = 3;
  private static final int LONG_WORD = 8;
  private static final String VOWELS = "aeiouyаеиоуыэюяαεηιουω";

  /**
   * The lead over keeping a word of a repair that is hardly ever wrong: accents, a contraction's
   * apostrophe, a held key, a stray mark. It is not fitted, since labelled queries seldom ask for
   * these.
   */
  private static final double SURE_REPAIR = 6;

  /** The same for an apostrophe in a web query, which people leave out on purpose. */
  private static final double OPTIONAL_REPAIR = 0.2;

  private final Lexicon lexicon;

  FeatureExtractor(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  Features ofKept(TypedToken token, Lexeme known) {
    return ofWord(known, Feature.FOREIGN).add(Feature.NAME, isName(token));
  }

  Features ofKeptWithoutAccents(TypedToken token, Lexeme accented) {
    return ofKept(token, accented).addBonus(-SURE_REPAIR);
  }

  /** Takes one of two words of the index that a known word is cut into. */
  Features ofHalf(Lexeme half, boolean first) {
    return ofCorrection(half).add(Feature.SPLIT_KNOWN, first);
  }

  Features ofUnknown(TypedToken token, double letterCost, boolean isForm) throws IOException {
    int lack = Math.max(0, SHORT_WORD - token.length());
    return new Features()
        .add(Feature.UNKNOWN, true)
        .add(Feature.PRIOR, unknownLogPrior())
        .add(Feature.UNKNOWN_LETTERS, letterCost)
        .add(Feature.UNKNOWN_LENGTH, token.length())
        .add(Feature.UNKNOWN_SHORT, lack)
        .add(Feature.UNKNOWN_ABBREVIATION, mayBeAbbreviation(token) ? lack : 0)
        .add(Feature.UNKNOWN_FORM, isForm)
        .add(
            Feature.UNKNOWN_DERIVED,
            !isForm && WordFormation.isDerived(Letters.of(token.key()), lexicon))
        .add(Feature.NAME, isName(token))
        .add(
            Feature.MAYBE_NAME,
            lexicon.domain() == Domain.PROSE && token.casing() == Casing.CAPITAL && !isName(token));
  }

  /** An unknown word is no commoner than a word that the content has once. */
  private double unknownLogPrior() {
    return lexicon.domain() == Domain.CONTENT
        ? Math.min(RARE_WORD, -lexicon.index().vocabulary().logTotal())
        : RARE_WORD;
  }

  boolean isName(TypedToken token) {
    return lexicon.domain() == Domain.PROSE
        && token.casing() != Casing.LOWER
        && !(token.casing() == Casing.CAPITAL && token.inText().startsSentence());
  }

  private static boolean mayBeAbbreviation(TypedToken token) {
    return token.length() <= 2
        || token.key().chars().noneMatch(letter -> VOWELS.indexOf(letter) >= 0);
  }

  static Features ofElsewhere(TypedToken token, Features kept) {
    return new Features()
        .add(kept)
        .add(Feature.ELSEWHERE, true)
        .add(Feature.ELSEWHERE_LENGTH, token.length());
  }

  /**
   * Takes the features of keeping the word, and how far below the likeliest such repair this one's
   * log prior is.
   */
  Features ofSureRepair(Features kept, Lexeme meant, double behind) {
    boolean optional = lexicon.domain() == Domain.OPEN && meant.key().indexOf('\'') >= 0;
    return new Features().add(kept).addBonus((optional ? OPTIONAL_REPAIR : SURE_REPAIR) - behind);
  }

  Features ofPossessive(Lexeme meant) {
    return ofCorrection(meant).add(Feature.POSSESSIVE, true);
  }

  /** Takes the word that was typed, if it is one. */
  Features ofTypo(TypedWord typed, @Nullable Lexeme known, Lexeme meant, Candidate found) {
    int[] letters = typed.key();
    int[] intended = Letters.of(meant.key());
    Features features = ofCorrection(meant);
    addTypo(features, letters, intended, found.cost(), found.edits());
    features.add(
        Feature.COMMON_CORRECTION, known == null ? Math.max(0, meant.logPrior() - COMMON_WORD) : 0);
    features.add(Feature.SOUNDS_ALIKE, typed.soundsLike(intended));

    if (known != null) {
      features
          .add(Feature.REAL_WORD, true)
          .add(
              Feature.REAL_WORD_PRIOR,
              known.word().uses() <= RealWordErrors.FEW_USES && known.isDoubtful()
                  ? 0
                  : known.logPrior() - RARE_WORD)
          .add(Feature.REAL_WORD_SHORT, Math.max(0, SHORT_WORD - letters.length));
      if (known.isDoubtful()) {
        features
            .add(
                Feature.DOUBT, Math.max(0, Math.log(meant.timesCommonerThan(known)) - FAR_COMMONER))
            .add(
                Feature.DOUBT_LANGUAGE,
                meant.general() != null && meant.isInIndex() && found.edits() == 1);
      }
    }
    return features;
  }

  private static void addTypo(
      Features features, int[] typed, int[] intended, double channel, int edits) {
    features
        .add(Feature.TYPO, true)
        .add(Feature.CHANNEL, channel)
        .add(Feature.FURTHER_EDITS, Math.max(0, edits - 1))
        .add(Feature.EDIT_SHARE, (double) SHORT_WORD * edits / typed.length)
        .add(Feature.FIRST_LETTER, typed[0] != intended[0])
        .add(Feature.SAME_LETTERS, Letters.set(typed) == Letters.set(intended))
        .add(Feature.MISSING_LETTERS, typed.length < intended.length)
        .add(Feature.LONG_WORD, typed.length >= LONG_WORD)
        .add(
            Feature.ENDING,
            Arrays.mismatch(typed, intended) == Math.min(typed.length, intended.length))
        .add(
            Feature.FINAL_S,
            (typed[typed.length - 1] == 's') != (intended[intended.length - 1] == 's'));
  }

  /** Takes a part of a split word, and the letters of the whole. */
  Features ofPart(WordSegmenter.Part part, int[] letters) {
    boolean isShort = part.to() - part.from() <= SHORT_PART;
    Features features =
        ofCorrection(part.lexeme())
            .add(Feature.SPLIT, part.from() == 0)
            .add(Feature.PART_PRIOR, part.lexeme().logPrior() - COMMON_WORD)
            .add(Feature.FURTHER_SPLIT, part.from() > 0 && part.to() < letters.length)
            .add(Feature.SHORT_PART_PRIOR, isShort ? part.lexeme().logPrior() - COMMON_WORD : 0);
    if (part.edits() > 0) {
      addTypo(
          features.add(Feature.PART_TYPO, true),
          Arrays.copyOfRange(letters, part.from(), part.to()),
          Letters.of(part.lexeme().key()),
          part.channel(),
          part.edits());
    }
    return features;
  }

  Features ofJoin(
      List<TypedToken> parts, TypedWord joined, Lexeme meant, Candidate found, boolean strayMark) {
    boolean allKnown = parts.stream().allMatch(part -> part.known() != null);
    Features features =
        found.edits() == 0
            ? ofCorrection(meant)
            : ofTypo(joined, null, meant, found).add(Feature.PART_TYPO, true);
    return features
        .addBonus(strayMark ? SURE_REPAIR : 0)
        .add(Feature.JOIN, parts.size() - 1)
        .add(Feature.JOIN_LETTER, allKnown && parts.stream().anyMatch(part -> part.length() == 1))
        .add(
            Feature.JOIN_COMMON,
            allKnown && parts.stream().anyMatch(part -> isCommon(part.known())))
        .add(Feature.JOIN_KNOWN, allKnown);
  }

  private static boolean isCommon(@Nullable Lexeme word) {
    return word != null && word.logPrior() > COMMON_WORD;
  }

  private Features ofCorrection(Lexeme meant) {
    return ofWord(meant, Feature.FOREIGN_CORRECTION)
        .add(Feature.OBSCURE_CORRECTION, Math.max(0, RARE_WORD - meant.logPrior()))
        .add(
            Feature.RARE_CORRECTION,
            meant.isDoubtful() ? lexicon.coverage() / meant.word().uses() : 0);
  }

  private Features ofWord(Lexeme word, Feature foreign) {
    Features features = new Features().add(Feature.PRIOR, word.logPrior());
    return word.own() != null
        ? features
        : features
            .add(foreign, lexicon.coverage())
            .add(Feature.FOREIGN_PRIOR, lexicon.coverage() * (word.logPrior() - RARE_WORD));
  }

  /**
   * Adds to a word's candidates the features that compare them, given its neighbours if they are
   * known.
   */
  void compare(
      List<Hypothesis> candidates,
      boolean realWord,
      @Nullable Lexeme before,
      @Nullable Lexeme after)
      throws IOException {
    double[] scores = new double[candidates.size()];
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < scores.length; i++) {
      Hypothesis candidate = candidates.get(i);
      Features pairs = new Features();
      boolean paired = addPairs(pairs, before, candidate.lexeme());
      paired |= addPairs(pairs, candidate.lexeme(), after);
      scores[i] = candidate.features().score(PLAIN) + pairs.score(PLAIN);
      best = Math.max(best, scores[i]);
      candidate
          .features()
          .add(Feature.PAIRED, paired && !realWord)
          .add(Feature.REAL_WORD_CONTEXT, realWord ? pairs.score(PLAIN) : 0);
    }
    for (int i = 0; i < scores.length; i++) {
      candidates.get(i).features().add(Feature.BEHIND, best - scores[i]);
    }
  }

  /**
   * Returns the features of one hypothesis after another, or null if it may not follow that one.
   */
  @Nullable Features ofPair(Hypothesis before, Hypothesis after) throws IOException {
    Features features = new Features();
    boolean known = addPairs(features, before.lexeme(), after.lexeme());
    boolean fragment =
        before.kind() == Hypothesis.Kind.FIRST_FRAGMENT || after.kind() == Hypothesis.Kind.FRAGMENT;
    return fragment && !known
        ? null
        : features.add(
            Feature.SECOND_CHANGE,
            before.kind() == Hypothesis.Kind.RESPELL
                && after.kind() == Hypothesis.Kind.RESPELL
                && (isCommon(before.lexeme()) || isCommon(after.lexeme())));
  }

  /** Returns whether the index or its background has the pair. */
  private boolean addPairs(Features features, @Nullable Lexeme first, @Nullable Lexeme second)
      throws IOException {
    if (first == null || second == null) {
      return false;
    }
    Association general = lexicon.association(lexicon.general(), first, second);
    Association own =
        lexicon.background() == null
            ? Association.NONE
            : lexicon.association(lexicon.index(), first, second);
    features
        .add(Feature.PAIR, general.known())
        .add(general.known() ? Feature.PAIR_LIFT : Feature.PAIR_ABSENT, general.lift())
        .add(Feature.OWN_PAIR, own.known())
        .add(own.known() ? Feature.OWN_PAIR_LIFT : Feature.OWN_PAIR_ABSENT, own.lift());
    return general.known() || own.known();
  }
}
