package dev.graffe.correct;

import dev.graffe.channel.CostTables;
import dev.graffe.correct.Hypothesis.Kind;
import dev.graffe.text.Codes;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Tokens;
import dev.graffe.trie.Word;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Generates the edges of the {@link Lattice}. For each typed word they are the word itself, its
 * likely corrections, its splits into several words, and its joins with the next words.
 */
final class LatticeBuilder {
  private static final int CANDIDATES = 6;
  private static final int MOST_JOINED = 3;

  /** Keys beside the letters, which get into words such as <i>syste,m</i>. */
  private static final Set<String> STRAY_MARKS = Set.of(",", ";");

  /** A known word is only ever this few edits from the one meant. */
  private static final int REAL_WORD_EDITS = 2;

  /** A word of the content is rare if it has so few uses, or so low a log prior. */
  static final int FEW_USES = 2;

  private static final double RARE = -10;

  /** How many times its uses make another word far commoner than a rare one. */
  static final int FAR_COMMONER = 4;

  /** The pointwise mutual information above which two words are a collocation. */
  private static final double COLLOCATION = 1;

  private final String text;
  private final List<TypedToken> tokens;
  private final Lexicon lexicon;
  private final FeatureExtractor features;
  private final CostTables tables;
  private final int maxEdits;
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  /** The current word's replacements. */
  private final List<Hypothesis> candidates = new ArrayList<>();

  /** The spellings that have been offered for the current word. */
  private final Set<String> offered = new HashSet<>();

  LatticeBuilder(String text, List<TypedToken> tokens, Lexicon lexicon, Fuzziness fuzziness) {
    this.text = text;
    this.tokens = tokens;
    this.lexicon = lexicon;
    this.features = new FeatureExtractor(lexicon);
    this.tables = fuzziness.tables();
    this.maxEdits = fuzziness.maxEdits();
  }

  /** Returns the hypotheses, in the order of their starts. */
  List<Hypothesis> hypotheses() throws IOException {
    for (int i = 0; i < tokens.size(); i++) {
      TypedToken token = tokens.get(i);
      Lexeme known = token.known();
      offered.clear();
      if (known != null) {
        add(token, Kind.KEEP, known, features.ofKept(token, known));
        if (!token.fixed()
            && maxEdits != 0
            && token.length() > 1
            && token.length() <= TypedWord.MAX_LETTERS
            && token.key().indexOf('\'') < 0) {
          addForKnown(i, known);
        }
      } else if (!token.fixed()) {
        addForUnknown(token);
      } else if (token.inText().isIdentifier(text) && token.length() <= TypedWord.MAX_LETTERS) {
        addForIdentifier(token);
      } else {
        add(token, Kind.KEEP, null, new Features());
      }
      features.compare(candidates, known != null, known(before(i)), known(after(i)));
      hypotheses.addAll(candidates);
      candidates.clear();
      addJoins(i);
    }
    hypotheses.sort(Comparator.comparingInt(Hypothesis::from));
    return hypotheses;
  }

  private void addForUnknown(TypedToken token) throws IOException {
    int[] key = Letters.of(token.key());
    double letterCost = lexicon.letterCost(key);
    boolean isForm = lexicon.index().vocabulary().otherForm(token.spelling()) != null;
    Features kept = features.ofUnknown(token, letterCost, isForm);
    add(token, Kind.KEEP, null, kept);
    double cheapest = Beam.priceOfUnknown(letterCost, lexicon.domain());
    List<Lexeme> sure = sureRepairs(token);
    if (sure.isEmpty() && key.length <= TypedWord.MAX_LETTERS) {
      TypedWord typed = TypedWord.of(token.spelling(), tables);
      double unknown = cheapest;
      for (Lexicon.Source source : lexicon.sources()) {
        double limit = Math.min(unknown + Beam.TYPO, cheapest + Beam.WIDTH);
        for (Candidate found :
            Suggester.suggest(
                source.vocabulary(), typed, CANDIDATES, maxEdits, Beam.cutoff(limit, source))) {
          Lexeme meant = lexicon.lexeme(source, found.word());
          if (found.edits() == 0 || typed.isVariant(found.word().text())) {
            sure.add(meant);
          } else if (offerTypo(token, typed, meant, found)) {
            cheapest = Math.min(cheapest, Beam.price(meant.logPrior(), found.cost()));
          }
        }
      }
    }
    if (!sure.isEmpty()) {
      candidates.clear();
      offered.clear();
      double best = sure.stream().mapToDouble(Lexeme::logPrior).max().orElseThrow();
      sure.forEach(
          meant ->
              offer(token, meant, features.ofSureRepair(kept, meant, best - meant.logPrior())));
      return;
    }
    add(token, Kind.ELSEWHERE, null, FeatureExtractor.ofElsewhere(token, kept));
    if (!isForm && key.length > 1 && !Tokens.isUnspaced(key[0]) && !token.inText().fixed()) {
      addSplits(token, key, cheapest);
    }
  }

  /**
   * Returns the words that lack only a contraction's apostrophe or have a held key, and offers a
   * possessive.
   */
  private List<Lexeme> sureRepairs(TypedToken token) throws IOException {
    List<Lexeme> sure = new ArrayList<>();
    if (maxEdits != 0) {
      sure.addAll(HeldKeys.release(token.key(), lexicon));
      Lexeme meant =
          token.length() > TypedWord.MAX_LETTERS ? null : Apostrophes.restore(token.key(), lexicon);
      if (meant != null && Apostrophes.isContraction(meant, lexicon)) {
        sure.add(meant);
      } else if (meant != null) {
        offer(token, meant, features.ofPossessive(meant));
      }
    }
    return sure;
  }

  private void addSplits(TypedToken token, int[] key, double cheapest) throws IOException {
    WordSegmenter segmenter = new WordSegmenter(lexicon, tables, key);
    for (WordSegmenter.Part part : segmenter.split(cheapest, maxEdits != 0)) {
      boolean first = part.from() == 0;
      Kind kind =
          part.fragment()
              ? (first ? Kind.FIRST_FRAGMENT : Kind.FRAGMENT)
              : (first ? Kind.FIRST_PART : Kind.PART);
      hypotheses.add(
          new Hypothesis(
              token.from() + part.from(),
              token.from() + part.to(),
              kind,
              part.lexeme(),
              features.ofPart(part, key)));
    }
  }

  /** An identifier may only become another of the index's, with the same digits and underscores. */
  private void addForIdentifier(TypedToken token) throws IOException {
    TypedWord typed = TypedWord.of(token.spelling(), tables);
    List<Candidate> alike =
        new ArrayList<>(
            Suggester.within(
                lexicon.index().vocabulary(),
                typed,
                maxEdits == Fuzziness.AUTOMATIC ? 1 : maxEdits));
    alike.removeIf(
        found -> !Codes.skeleton(found.word().key()).equals(Codes.skeleton(token.key())));
    if (alike.isEmpty()) {
      add(token, Kind.KEEP, null, new Features());
      return;
    }
    add(token, Kind.KEEP, null, features.ofUnknown(token, lexicon.letterCost(typed.key()), false));
    for (Candidate found : alike.subList(0, Math.min(CANDIDATES, alike.size()))) {
      offerTypo(token, typed, lexicon.lexeme(lexicon.index(), found.word()), found);
    }
  }

  private void addForKnown(int index, Lexeme known) throws IOException {
    TypedToken token = tokens.get(index);
    boolean prose = lexicon.domain() == Domain.PROSE;
    if (isSuspect(known) && !(prose && known.general() != null)) {
      addTwins(token, known);
    }
    Lexicon.Source source = prose ? lexicon.general() : lexicon.index();
    Word word = lexicon.wordIn(source, known);
    Word before = lexicon.wordIn(source, known(before(index)));
    Word after = lexicon.wordIn(source, known(after(index)));
    if (word != null
        && source.language().hasPairs()
        && (isWeak(source, before, word) || isWeak(source, word, after))
        && !source.language().ignores(word)) {
      TypedWord typed = TypedWord.of(token.spelling(), tables);
      for (Candidate found :
          new ConfusionSet(source, typed, word, Beam.rarer(lexicon.domain()), before, after)
              .find(maxEdits)) {
        offerTypo(token, typed, lexicon.lexeme(source, found.word()), found);
      }
    }
  }

  /** Returns whether the index lacks a word, or has it only as a rare word of its content. */
  private boolean isSuspect(Lexeme known) {
    Word word = known.word();
    return !known.isInIndex()
        || (!word.listed()
            && (word.uses() <= FEW_USES || lexicon.index().language().logPrior(word) < RARE));
  }

  /** Offers the near words of the index, if they are far commoner there. */
  private void addTwins(TypedToken token, Lexeme known) throws IOException {
    Lexicon.Source index = lexicon.index();
    TypedWord typed = TypedWord.of(token.spelling(), tables);
    int edits = maxEdits == 1 || token.length() < 5 ? 1 : REAL_WORD_EDITS;
    long leastUses = known.isInIndex() ? FAR_COMMONER * known.word().uses() : 0;
    for (Candidate found :
        Suggester.suggest(
            index.vocabulary(),
            typed,
            CANDIDATES,
            edits,
            Beam.cutoff(Beam.price(known.logPrior(), 0) + 2 * Beam.WIDTH, index))) {
      if (found.word().uses() >= leastUses
          && !Folding.form(found.word().text()).equals(Folding.form(known.word().text()))) {
        offerTypo(token, typed, lexicon.lexeme(index, found.word()), found);
      }
    }
  }

  private static @Nullable Lexeme known(@Nullable TypedToken token) {
    return token == null ? null : token.known();
  }

  /** A known word may be a real-word error only beside a neighbour that it seldom occurs with. */
  private static boolean isWeak(Lexicon.Source source, @Nullable Word first, @Nullable Word second)
      throws IOException {
    return first != null
        && second != null
        && source.language().association(first, second).lift() <= COLLOCATION;
  }

  private @Nullable TypedToken before(int index) {
    return tokens.get(index).inText().linked() ? tokens.get(index - 1) : null;
  }

  private @Nullable TypedToken after(int index) {
    return index + 1 < tokens.size() && tokens.get(index + 1).inText().linked()
        ? tokens.get(index + 1)
        : null;
  }

  /** Guesses that the spaces after a word are extra. */
  private void addJoins(int index) throws IOException {
    offered.clear();
    TypedToken first = tokens.get(index);
    boolean allKnown = first.known() != null;
    StringBuilder letters = new StringBuilder(first.spelling());
    for (int i = index + 1;
        i < Math.min(tokens.size(), index + MOST_JOINED) && !first.fixed();
        i++) {
      TypedToken last = tokens.get(i);
      int start = last.inText().token().start();
      String between = text.substring(tokens.get(i - 1).inText().token().end(), start);
      allKnown &= last.known() != null;
      boolean stray = !allKnown && STRAY_MARKS.contains(between);
      if (last.fixed()
          || !(stray || between.equals(" "))
          || last.to() - first.from() > TypedWord.MAX_LETTERS) {
        return;
      }
      TypedWord typed = TypedWord.of(letters.append(last.spelling()).toString(), tables);
      int edits = allKnown || stray || i > index + 1 || maxEdits == 0 ? 0 : 1;
      for (Lexicon.Source source : lexicon.sources()) {
        List<Candidate> joined = Suggester.suggest(source.vocabulary(), typed, 1, edits);
        if (!joined.isEmpty()) {
          Candidate found = joined.get(0);
          Lexeme meant = lexicon.lexeme(source, found.word());
          // A join with a typo must not be a way to drop a short word.
          if (!meant.key().equals(first.key())
              && !meant.key().equals(last.key())
              && mayOffer(meant, first)) {
            hypotheses.add(
                new Hypothesis(
                    first.from(),
                    last.to(),
                    Kind.REPLACE,
                    meant,
                    features.ofJoin(tokens.subList(index, i + 1), typed, meant, found, stray)));
          }
        }
      }
    }
  }

  private boolean offerTypo(TypedToken token, TypedWord typed, Lexeme meant, Candidate found) {
    Lexeme known = token.known();
    return !isOtherForm(token, meant)
        && offer(token, meant, features.ofTypo(typed, known, meant, found));
  }

  /**
   * A search finds a word's other forms anyway. An unknown word may be a misspelt form, unless it
   * only adds an ending.
   */
  private boolean isOtherForm(TypedToken token, Lexeme meant) {
    Lexeme known = token.known();
    return lexicon.domain() != Domain.PROSE
        && ((known != null && !known.isDoubtful()) || token.key().startsWith(meant.key()))
        && lexicon.shareStem(token.spelling(), meant.word().text());
  }

  private boolean offer(TypedToken token, Lexeme meant, Features evidence) {
    boolean allowed = mayOffer(meant, token);
    if (allowed) {
      candidates.add(
          new Hypothesis(
              token.from(),
              token.to(),
              token.known() == null ? Kind.RESPELL : Kind.REPLACE,
              meant,
              evidence));
    }
    return allowed;
  }

  private void add(TypedToken token, Kind kind, @Nullable Lexeme lexeme, Features evidence) {
    hypotheses.add(new Hypothesis(token.from(), token.to(), kind, lexeme, evidence));
  }

  /**
   * Returns true at most once for each word. A short word is a few edits from any other, even in
   * another alphabet.
   */
  private boolean mayOffer(Lexeme meant, TypedToken token) {
    int shared = 0;
    for (int letter : Letters.of(token.key())) {
      shared += meant.key().indexOf(letter) >= 0 ? 1 : 0;
    }
    return meant.word().offered()
        && 2 * shared >= token.length()
        && offered.add(Folding.form(meant.word().text()));
  }
}
