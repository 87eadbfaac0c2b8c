package dev.graffe;

import dev.graffe.learn.CrossValidation;
import dev.graffe.learn.Typo;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Trainer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Learns an error model from raw queries, with no labels: an index corrects them, and the confident
 * corrections refine its model.
 *
 * <p>Retraining a model that fits already moves some answers up and as many down. So the base is
 * returned as it is, unless words that were held out show a gain. A typo counts once however often
 * it is added, and a word that may be unfinished does not count. The same queries give the same
 * model, in any order. A trainer holds each distinct typo in memory, and serves one thread.
 */
public final class LogTrainer {
  /** With fewer unrelated words, the standard error is itself too uncertain. */
  private static final int LEAST_STEMS = 30;

  /** The nats by which a held-out typo must become likelier, after two standard errors. */
  private static final double LEAST_LIKELIHOOD_GAIN = 0.15;

  /** Retraining a model that fits moves its share of right first words by up to about this. */
  private static final double LEAST_EXPECTED_GAIN = 0.0075;

  /** What became of the training. */
  public enum Verdict {
    /** The model is a new one. */
    LEARNED,
    /** Too few words have a confident correction. */
    TOO_FEW_TYPOS,
    /** The learned model did not predict held-out typos clearly better than the base. */
    NO_BETTER_FIT,
    /** It did, but it would mend hardly any first suggestion. */
    NO_BETTER_RANKING
  }

  /**
   * A model, and the evidence for it.
   *
   * @param model the learned model, or else the base itself
   * @param verdict which of the two it is, and why
   * @param corrections the confident corrections by typed word, without case or accents, in the
   *     order in which they were met
   * @param likelihoodGain by how many nats learning made a held-out typo likelier, on average; 0 if
   *     there were too few
   * @param expectedGain the share of held-out typos whose first suggestion the learned model
   *     expects to mend; 0 if there were too few
   */
  public record Result(
      ErrorModel model,
      Verdict verdict,
      Map<String, String> corrections,
      double likelihoodGain,
      double expectedGain) {
    /** Copies the corrections. */
    public Result {
      corrections = Collections.unmodifiableMap(new LinkedHashMap<>(corrections));
    }
  }

  private final ErrorModel base;
  private final FuzzyIndex index;
  private final TypoFinder finder;
  private final Map<List<String>, Typo> typos = new LinkedHashMap<>();

  private LogTrainer(ErrorModel base, FuzzyIndex index, SearchOptions options) {
    this.base = base;
    this.index = index;
    this.finder =
        new TypoFinder(
            index, options.withModel(base), Trainer.refining(base).ignoringLostEndings());
  }

  /**
   * Returns a trainer that starts from a model, usually {@code index.options().model()}. The index
   * must stay open until the training.
   *
   * @param options those to correct with, such as a background; their model is not used
   */
  public static LogTrainer refining(ErrorModel base, FuzzyIndex index, SearchOptions options) {
    return new LogTrainer(base, index, options);
  }

  /**
   * Corrects a query, and keeps its typos.
   *
   * @throws IllegalArgumentException if the index refuses the query
   */
  public void add(String query) {
    for (Typo typo : finder.typos(query)) {
      typos.merge(
          List.of(typo.typed(), typo.intended()),
          typo,
          (old, next) -> old.confident() ? old : next);
    }
  }

  /** Returns the learned model if it does better on held-out words, and otherwise the base. */
  public Result train() {
    List<Typo> all = List.copyOf(typos.values());
    Map<String, String> corrections = new LinkedHashMap<>();
    all.stream()
        .filter(Typo::confident)
        .forEach(typo -> corrections.putIfAbsent(typo.typed(), typo.intended()));
    if (CrossValidation.stems(all) < LEAST_STEMS) {
      return new Result(base, Verdict.TOO_FEW_TYPOS, corrections, 0, 0);
    }
    CrossValidation heldOut = new CrossValidation(all, base, this::rank);
    Verdict verdict = verdict(heldOut);
    return new Result(
        verdict == Verdict.LEARNED ? CrossValidation.train(all, base) : base,
        verdict,
        corrections,
        heldOut.likelihoodGain(),
        heldOut.expectedGain());
  }

  private static Verdict verdict(CrossValidation heldOut) {
    if (!(heldOut.likelihoodGain() - 2 * heldOut.standardError() >= LEAST_LIKELIHOOD_GAIN)) {
      return Verdict.NO_BETTER_FIT;
    }
    return heldOut.expectedGain() >= LEAST_EXPECTED_GAIN
        ? Verdict.LEARNED
        : Verdict.NO_BETTER_RANKING;
  }

  private Map<String, Double> rank(String typed, ErrorModel model) {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (Suggestion suggestion : index.suggest(typed, SearchOptions.defaults().withModel(model))) {
      scores.put(suggestion.text(), suggestion.score());
    }
    return scores;
  }
}
