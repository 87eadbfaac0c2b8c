package dev.graffe.learn;

import dev.graffe.channel.CostTables;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Trainer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Tries self-training on words that it has not seen. The typos are dealt into folds by their
 * intended word's stem, and each fold is judged by a model that was trained on the others.
 *
 * <p>Agreement with the corrections would prove nothing, as the base model made them. Two other
 * things are measured: whether the learned model predicts the typos better, and how many first
 * suggestions it expects to mend. The second is its own estimate, and means something only where
 * the first holds.
 */
public final class CrossValidation {
  private static final int FOLDS = 5;

  /** Samples that keep the work bounded: of stems for the likelihood, and of typos for ranks. */
  private static final int MOST_STEMS = 600;

  private static final int MOST_RANKED = 5000;

  /** So that a flood of typos of one word does not fill the sample. */
  private static final int MOST_OF_A_STEM = 10;

  /** Ranks the words that a typed one may stand for. */
  @FunctionalInterface
  public interface Ranker {
    /** Returns the likeliest words with their scores, in the order of their ranks. */
    Map<String, Double> rank(String typed, ErrorModel model);
  }

  private final List<Double> logRatios = new ArrayList<>();
  private double mended;
  private int ranked;

  /** Measures. There must be some dozens of {@link #stems}, so that every fold has a few. */
  public CrossValidation(List<Typo> typos, ErrorModel base, Ranker ranker) {
    List<List<Typo>> stems = byStem(typos);
    TypoLikelihood likelihood = new TypoLikelihood(typos);
    for (int fold = 0; fold < FOLDS; fold++) {
      List<Typo> seen = new ArrayList<>();
      List<List<Typo>> heldOut = new ArrayList<>();
      for (int i = 0; i < stems.size(); i++) {
        if (i % FOLDS == fold) {
          heldOut.add(stems.get(i));
        } else {
          seen.addAll(stems.get(i));
        }
      }
      ErrorModel learned = train(seen, base);
      heldOut.stream()
          .flatMap(stem -> stem.stream().filter(Typo::confident).limit(1))
          .limit(MOST_STEMS / FOLDS)
          .map(typo -> likelihood.logRatio(typo, CostTables.of(learned), CostTables.of(base)))
          .forEach(logRatios::add);
      heldOut.stream()
          .flatMap(stem -> stem.stream().limit(MOST_OF_A_STEM))
          .limit(MOST_RANKED / FOLDS)
          .forEach(
              typo -> compare(ranker.rank(typo.typed(), base), ranker.rank(typo.typed(), learned)));
    }
  }

  /** Returns how many unrelated words have a confident typo. */
  public static long stems(List<Typo> typos) {
    return typos.stream().filter(Typo::confident).map(Typo::stem).distinct().count();
  }

  /** Returns the base as the confident typos refine it. Each counts once. */
  public static ErrorModel train(List<Typo> typos, ErrorModel base) {
    Trainer trainer = Trainer.refining(base).ignoringLostEndings();
    typos.stream()
        .filter(Typo::confident)
        .forEach(typo -> trainer.add(typo.typed(), typo.intended()));
    return trainer.train();
  }

  /** Shuffles the stems and the typos of each, in a way that their order does not affect. */
  private static List<List<Typo>> byStem(List<Typo> typos) {
    Map<String, List<Typo>> groups = new TreeMap<>();
    typos.stream()
        .sorted(Comparator.comparing(Typo::typed).thenComparing(Typo::intended))
        .forEach(typo -> groups.computeIfAbsent(typo.stem(), key -> new ArrayList<>()).add(typo));
    List<List<Typo>> stems = new ArrayList<>(groups.values());
    Random random = new Random(0);
    Collections.shuffle(stems, random);
    stems.forEach(stem -> Collections.shuffle(stem, random));
    return stems;
  }

  private void compare(Map<String, Double> before, Map<String, Double> after) {
    ranked++;
    if (before.isEmpty() || after.isEmpty()) {
      return;
    }
    double best = Collections.max(after.values());
    double total = after.values().stream().mapToDouble(score -> Math.exp(score - best)).sum();
    double now = after.values().iterator().next();
    double then = after.getOrDefault(before.keySet().iterator().next(), Double.NEGATIVE_INFINITY);
    mended += (Math.exp(now - best) - Math.exp(then - best)) / total;
  }

  /** Returns by how many nats the learned model makes a typo likelier, on average. */
  public double likelihoodGain() {
    return logRatios.stream().mapToDouble(ratio -> ratio).average().orElse(0);
  }

  /** Returns the standard error of that mean. Each stem gave one typo, so they are independent. */
  public double standardError() {
    double mean = likelihoodGain();
    double squares = logRatios.stream().mapToDouble(ratio -> Math.pow(ratio - mean, 2)).sum();
    return Math.sqrt(squares / (logRatios.size() - 1) / logRatios.size());
  }

  /** Returns the share of typos whose first suggestion the learned model expects to mend. */
  public double expectedGain() {
    return mended / ranked;
  }
}
