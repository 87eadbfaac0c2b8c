package dev.graffe.correct;

import dev.graffe.channel.CostTables;
import dev.graffe.correct.Hypothesis.Kind;
import dev.graffe.text.Codes;
import dev.graffe.text.Letters;
import dev.graffe.text.Tokens;
import dev.graffe.words.Candidate;
import dev.graffe.words.FormedWords;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Generates the edges of the {@link Lattice}. For each typed word they are the word itself, its
 * likely corrections, its splits into several words, and its joins with the next words.
 */
final class LatticeBuilder {
  private static final int SHORTEST_HALF = 3;

  private final String text;
  private final List<TypedToken> tokens;
  private final Lexicon lexicon;
  private final FeatureExtractor features;
  private final RealWordErrors realWordErrors;
  private final WordJoiner joiner;
  private final CostTables tables;
  private final int maxEdits;
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  LatticeBuilder(String text, List<TypedToken> tokens, Lexicon lexicon, Fuzziness fuzziness) {
    this.text = text;
    this.tokens = tokens;
    this.lexicon = lexicon;
    this.features = new FeatureExtractor(lexicon);
    this.realWordErrors = new RealWordErrors(lexicon, fuzziness);
    this.joiner = new WordJoiner(text, lexicon, features, fuzziness);
    this.tables = fuzziness.tables();
    this.maxEdits = fuzziness.maxEdits();
  }

  /** Returns the hypotheses, in the order of their starts. */
  List<Hypothesis> hypotheses() throws IOException {
    for (int i = 0; i < tokens.size(); i++) {
      TypedToken token = tokens.get(i);
      Lexeme known = token.known();
      Lexeme before = token.inText().linked() ? tokens.get(i - 1).known() : null;
      Lexeme after =
          i + 1 < tokens.size() && tokens.get(i + 1).inText().linked()
              ? tokens.get(i + 1).known()
              : null;
      List<Lexeme> accented =
          known != null || token.fixed()
              ? List.of()
              : lexicon.findAll(token.key()).stream().filter(token::mayBecome).toList();
      Replacements replacements =
          new Replacements(
              accented.isEmpty() ? token : token.as(accented.get(0)), lexicon, features);
      if (known != null) {
        add(token, Kind.KEEP, features.ofKept(token, known));
        realWordErrors.find(token, known, before, after, replacements);
        addSpaced(token, known);
      } else if (!accented.isEmpty()) {
        add(
            token.as(accented.get(0)),
            Kind.KEEP,
            features.ofKeptWithoutAccents(token, accented.get(0)));
        for (Lexeme word : accented) {
          hypotheses.add(
              new Hypothesis(
                  token.from(), token.to(), Kind.REPLACE, word, features.ofKept(token, word)));
        }
        realWordErrors.find(token, accented.get(0), before, after, replacements);
      } else if (!token.fixed() && token.length() <= Tokens.MAX_STORED_LETTERS) {
        addForUnknown(token, replacements);
      } else if (token.inText().isIdentifier(text) && token.length() <= TypedWord.MAX_LETTERS) {
        addForIdentifier(token, replacements);
      } else {
        add(token, Kind.KEEP, new Features());
      }
      hypotheses.addAll(replacements.between(before, after));
      hypotheses.addAll(joiner.join(tokens.subList(i, tokens.size())));
    }
    hypotheses.sort(Comparator.comparingInt(Hypothesis::from));
    return hypotheses;
  }

  private void addForUnknown(TypedToken token, Replacements replacements) throws IOException {
    int[] key = Letters.of(token.key());
    double letterCost = lexicon.letterCost(key);
    boolean isForm =
        lexicon.index().vocabulary().otherForm(token.spelling()) != null
            || WordFormation.isCompound(key, lexicon);
    Features kept = features.ofUnknown(token, letterCost, isForm);
    add(token, Kind.KEEP, kept);
    // Nothing competes with a contraction's apostrophe, a held key or an umlaut typed as a digraph.
    List<Lexeme> sure = new ArrayList<>();
    if (maxEdits != 0) {
      sure.addAll(HeldKeys.release(token.key(), lexicon));
      addApostrophe(token, sure, replacements);
    }
    double cheapest = Beam.priceOfUnknown(letterCost, lexicon.domain());
    if (sure.isEmpty() && key.length <= TypedWord.MAX_LETTERS) {
      cheapest = addNearWords(token, cheapest, sure, replacements);
    }
    if (!sure.isEmpty()) {
      replacements.clear();
      double best = sure.stream().mapToDouble(Lexeme::logPrior).max().orElseThrow();
      sure.forEach(
          meant ->
              replacements.add(meant, features.ofSureRepair(kept, meant, best - meant.logPrior())));
      return;
    }
    add(token, Kind.ELSEWHERE, FeatureExtractor.ofElsewhere(token, kept));
    if (!isForm && key.length > 1 && !Tokens.isUnspaced(key[0]) && !token.inText().fixed()) {
      addSplits(token, key, cheapest);
    }
  }

  private void addApostrophe(TypedToken token, List<Lexeme> sure, Replacements replacements)
      throws IOException {
    Lexeme meant =
        token.length() > TypedWord.MAX_LETTERS ? null : Apostrophes.restore(token.key(), lexicon);
    if (meant != null && Apostrophes.isContraction(meant, lexicon)) {
      sure.add(meant);
    } else if (meant != null) {
      replacements.add(meant, features.ofPossessive(meant));
    }
  }

  /** Takes the price of being unknown, and returns that of the cheapest hypothesis so far. */
  private double addNearWords(
      TypedToken token, double unknown, List<Lexeme> sure, Replacements replacements)
      throws IOException {
    TypedWord typed = TypedWord.of(token.spelling(), tables);
    double cheapest = unknown;
    for (Lexicon.Source source : lexicon.sources()) {
      Suggester.Cutoff cutoff =
          Beam.cutoff(Math.min(unknown + Beam.TYPO, cheapest + Beam.WIDTH), source);
      Vocabulary words = source.vocabulary();
      int top = Replacements.CANDIDATES;
      List<Candidate> listed = Suggester.suggest(words, typed, top, maxEdits, cutoff);
      for (Candidate found : FormedWords.addTo(listed, words, typed, top, maxEdits)) {
        Lexeme meant = lexicon.lexeme(source, found.word());
        if (typed.isVariant(found.word().text())) {
          sure.add(meant);
        } else if (replacements.addTypo(typed, meant, found)) {
          cheapest = Math.min(cheapest, Beam.price(meant.logPrior(), found.cost()));
        }
      }
    }
    return cheapest;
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

  /**
   * A word that only the background has may be one that the index writes as two, as <i>lawn
   * mower</i>.
   */
  private void addSpaced(TypedToken token, Lexeme known) throws IOException {
    if (known.own() != null
        || token.fixed()
        || lexicon.domain() == Domain.PROSE
        || token.length() > TypedWord.MAX_LETTERS) {
      return;
    }
    int[] key = Letters.of(token.key());
    for (int cut = SHORTEST_HALF; cut <= key.length - SHORTEST_HALF; cut++) {
      Lexeme first = lexicon.findKey(Letters.text(key, 0, cut));
      Lexeme second = first == null ? null : lexicon.findKey(Letters.text(key, cut, key.length));
      if (first != null
          && second != null
          && first.word().offered()
          && second.word().offered()
          && lexicon.association(lexicon.index(), first, second).known()) {
        hypotheses.add(
            new Hypothesis(
                token.from(),
                token.from() + cut,
                Kind.FIRST_PART,
                first,
                features.ofHalf(first, true)));
        hypotheses.add(
            new Hypothesis(
                token.from() + cut, token.to(), Kind.PART, second, features.ofHalf(second, false)));
      }
    }
  }

  /** An identifier may only become another of the index's, with the same digits and underscores. */
  private void addForIdentifier(TypedToken token, Replacements replacements) throws IOException {
    TypedWord typed = TypedWord.of(token.spelling(), tables);
    List<Candidate> alike =
        Suggester.within(
                lexicon.index().vocabulary(), typed, maxEdits == Fuzziness.AUTOMATIC ? 1 : maxEdits)
            .stream()
            .filter(found -> Codes.skeleton(found.word().key()).equals(Codes.skeleton(token.key())))
            .limit(Replacements.CANDIDATES)
            .toList();
    add(
        token,
        Kind.KEEP,
        alike.isEmpty()
            ? new Features()
            : features.ofUnknown(token, lexicon.letterCost(typed.key()), false));
    for (Candidate found : alike) {
      replacements.addTypo(typed, lexicon.lexeme(lexicon.index(), found.word()), found);
    }
  }

  private void add(TypedToken token, Kind kind, Features evidence) {
    hypotheses.add(new Hypothesis(token.from(), token.to(), kind, token.known(), evidence));
  }
}
