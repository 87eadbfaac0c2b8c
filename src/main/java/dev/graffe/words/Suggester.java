package dev.graffe.words;

import dev.graffe.channel.Statement.Kind;
import dev.graffe.dictionary.Word;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likeliest words for one typed word.
 *
 * <p>The search takes the words one edit away, then those that sound alike, and then widens one
 * edit at a time. A word k edits away costs at least the model's floor for k, so it needs a certain
 * count to get among the best, and the walk skips every branch without one. The result is the one
 * that scoring every word would give.
 */
public final class Suggester implements Vocabulary.Candidates {

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Bounds and scores add the same numbers in different orders. */
  private static final double ROUNDING = 1e-9;

  private final Vocabulary vocabulary;
  private final TypedWord typed;
  private final int top;
  private final int maxEdits;
  private final double logTotal;
  private final double priorWeight;
  private final @Nullable Cutoff cutoff;
  private final double margin;
  private final double farMargin;
  private final List<Candidate> known = new ArrayList<>(1);
  private final List<Candidate> near = new ArrayList<>();
  private final List<Word> variants = new ArrayList<>();
  private final TopScores best;
  private double bestKnown = Double.NEGATIVE_INFINITY;

  // What holds for the words of the current round.
  private double floor;
  private double roundMargin = NO_LIMIT;

  /** The score and the level below which a word of the current round is of no use. */
  private double threshold = -NO_LIMIT;

  private int leastLevel;
  private boolean soundAlikesDone;

  // The key that was last wanted, and what was learned of it.
  private int[] pricedKey = {};
  private boolean pricedAlike;
  private double priced;

  /**
   * Limits a search to the words that a caller could use.
   *
   * @param margin how far below the best score a word may lie
   * @param leastLogPrior the log prior that a word needs, given its channel cost
   */
  public record Cutoff(double margin, DoubleUnaryOperator leastLogPrior) {}

  private Suggester(
      Vocabulary vocabulary, TypedWord typed, int top, int maxEdits, @Nullable Cutoff cutoff)
      throws IOException {
    this.vocabulary = vocabulary;
    this.typed = typed;
    this.logTotal = vocabulary.logTotal();
    this.top = top;
    this.maxEdits = maxEdits;
    this.cutoff = cutoff;
    this.priorWeight = typed.setting(Kind.PRIOR_WEIGHT);
    this.margin =
        Math.min(
            cutoff == null ? NO_LIMIT : cutoff.margin(),
            maxEdits == Fuzziness.AUTOMATIC ? typed.setting(Kind.MARGIN) : NO_LIMIT);
    this.farMargin =
        Math.min(
            margin, maxEdits == Fuzziness.AUTOMATIC ? typed.setting(Kind.MARGIN_FAR) : NO_LIMIT);
    for (Word word : vocabulary.find(typed.key())) {
      if (word.offered() || typed.isSpelt(word.text())) {
        Candidate candidate = score(typed.key(), word, 0);
        known.add(candidate);
        bestKnown = Math.max(bestKnown, candidate.score());
      }
    }
    if (known.size() > 1) {
      known.sort(
          Comparator.<Candidate, Boolean>comparing(c -> !typed.isSpelt(c.word().text()))
              .thenComparing(Candidate.BY_SCORE));
    }
    this.best = new TopScores(top - known.size());
  }

  /**
   * Returns the best {@code top} words: those with the typed key, then the others by score. With an
   * {@linkplain Fuzziness#AUTOMATIC automatic} budget, words that sound alike compete at any
   * distance, and a word beyond one edit is left out if it is far less likely than the best.
   */
  public static List<Candidate> suggest(
      Vocabulary vocabulary, TypedWord typed, int top, int maxEdits) throws IOException {
    return new Suggester(vocabulary, typed, top, maxEdits, null).search();
  }

  /** Returns the best {@code top} words, without looking for those beyond a cutoff. */
  public static List<Candidate> suggest(
      Vocabulary vocabulary, TypedWord typed, int top, int maxEdits, Cutoff cutoff)
      throws IOException {
    return new Suggester(vocabulary, typed, top, maxEdits, cutoff).search();
  }

  /** Returns every word within {@code edits}, nearest first. */
  public static List<Candidate> within(Vocabulary vocabulary, TypedWord typed, int edits)
      throws IOException {
    Suggester search = new Suggester(vocabulary, typed, Integer.MAX_VALUE, edits, null);
    if (edits > 0 && typed.key().length > 0) {
      vocabulary.near(typed, 1, edits, search);
    }
    search.known.addAll(Candidate.nearestFirst(search.near));
    return search.known;
  }

  /** Returns the edits that a typed word of this length is allowed by default. */
  static int budget(int letters) {
    return letters <= 2 ? 1 : letters <= 4 ? 2 : letters <= 6 ? 3 : 4;
  }

  private List<Candidate> search() throws IOException {
    if (known.size() < top && maxEdits != 0 && typed.key().length > 0) {
      addVariants();
      startRound(0, NO_LIMIT);
      vocabulary.near(typed, 1, 1, this);
      if (maxEdits != 1) {
        widen(maxEdits == Fuzziness.AUTOMATIC ? budget(typed.key().length) : maxEdits);
      }
    }
    return results();
  }

  /**
   * A word typed with ue for ü costs less than the floor of its edits, so the rounds may miss it.
   */
  private void addVariants() throws IOException {
    for (String variant : typed.variants()) {
      int[] key = Letters.of(Folding.key(variant));
      int edits = typed.editsTo(key);
      for (Word word : vocabulary.find(key)) {
        if (edits > 0
            && (maxEdits == Fuzziness.AUTOMATIC || edits <= maxEdits)
            && word.offered()
            && typed.isVariant(word.text())
            && !variants.contains(word)) {
          variants.add(word);
          Candidate candidate = score(key, word, edits);
          near.add(candidate);
          best.add(candidate.score());
        }
      }
    }
  }

  private void widen(int budget) throws IOException {
    startRound(typed.floor(2, true), margin);
    int most = maxEdits == Fuzziness.AUTOMATIC ? Integer.MAX_VALUE : maxEdits;
    soundAlikesDone = typed.sound().length == 0 || vocabulary.soundAlikes(typed, 2, most, this);
    for (int edits = 2; edits <= Math.min(budget, vocabulary.maxEdits()); edits++) {
      startRound(
          typed.floor(edits, !soundAlikesDone), soundAlikesDone && edits > 2 ? farMargin : margin);
      vocabulary.near(typed, edits, edits, this);
    }
  }

  private void startRound(double itsFloor, double itsMargin) {
    floor = itsFloor;
    roundMargin = itsMargin;
    raiseThreshold();
  }

  private void raiseThreshold() {
    threshold = Math.max(best.worst(), plausible(roundMargin));
    double logPrior = priorWeight == 0 ? -NO_LIMIT : (threshold + floor) / priorWeight;
    if (cutoff != null) {
      logPrior = Math.max(logPrior, cutoff.leastLogPrior().applyAsDouble(floor));
    }
    leastLevel = Level.atLeast(logPrior + logTotal);
  }

  /** Returns the score that a word needs if it is not to be junk beside the best. */
  private double plausible(double itsMargin) {
    return Math.max(best.best(), bestKnown - margin) - itsMargin;
  }

  @Override
  public int leastLevel() {
    return leastLevel;
  }

  /** A word has paid for its letters by the time it is read, unless it is hopeless. */
  @Override
  public boolean wants(int[] key, int level, int edits, boolean alike) {
    double logPrior = Level.logBound(level) - logTotal;
    double limit = priorWeight * logPrior - threshold + ROUNDING;
    if ((alike && soundAlikesDone)
        || (edits > 1 && !affords(logPrior, limit, typed.floor(edits, alike)))) {
      return false;
    }
    if (edits == 1 && limit < NO_LIMIT) {
      limit = typed.limitBesideSlip(key, logPrior, limit);
    }
    priced = typed.misspelling(key, edits, alike, limit);
    pricedAlike = alike;
    pricedKey = key;
    return priced <= limit;
  }

  private boolean affords(double logPrior, double limit, double cost) {
    return cost <= limit
        && (cutoff == null || logPrior + ROUNDING >= cutoff.leastLogPrior().applyAsDouble(cost));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // retrieval adds the very key that it asked about
  public void add(int[] key, Word word, int edits) {
    boolean alike = key == pricedKey ? pricedAlike : typed.soundsLike(key);
    if (word.offered() && !variants.contains(word) && !(soundAlikesDone && alike)) {
      double misspelt = key == pricedKey ? priced : typed.misspelling(key, edits, alike, NO_LIMIT);
      Candidate candidate = score(key, word, edits, alike, misspelt);
      if (candidate.score() >= threshold) {
        near.add(candidate);
        if (top < Integer.MAX_VALUE || farMargin < NO_LIMIT) {
          best.add(candidate.score());
          raiseThreshold();
        }
      }
    }
  }

  /** Scores a word that is the typed one in another spelling, and so no misspelling. */
  private Candidate score(int[] key, Word word, int edits) {
    return score(key, word, edits, edits > 2 && typed.soundsLike(key), 0);
  }

  private Candidate score(int[] key, Word word, int edits, boolean alike, double misspelt) {
    double logPrior = Level.logCount(word.count()) - logTotal;
    double cost = typed.cost(key, word.text(), edits, logPrior, misspelt);
    return new Candidate(word, edits, edits > 2 && !alike, cost, priorWeight * logPrior - cost);
  }

  private List<Candidate> results() {
    near.sort(Candidate.BY_SCORE);
    List<Candidate> results = known;
    for (Candidate candidate : near) {
      if (candidate.edits() == 1
          || candidate.score() >= plausible(candidate.far() ? farMargin : margin)) {
        results.add(candidate);
      }
    }
    return results.size() > top ? results.subList(0, top) : results;
  }
}
