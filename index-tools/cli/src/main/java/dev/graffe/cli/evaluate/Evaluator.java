package dev.graffe.cli.evaluate;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.typos.Pair;
import dev.graffe.model.ErrorModel;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Asks an index about every pair, on all cores. The result does not depend on their number. */
final class Evaluator {
  private static final int TOP = 5;

  /** Prior weights are tried in hundredths: a coarse grid, then a fine one around the best. */
  private static final int HEAVIEST = 200;

  private static final int COARSE_STEP = 25;
  private static final int FINE_STEP = 5;

  /** Absent from the first five, then frequent, then near: the misses a user would mind most. */
  private static final Comparator<Outcome> WORST_FIRST =
      Comparator.<Outcome, Boolean>comparing(outcome -> outcome.rank() > 0)
          .thenComparingLong(outcome -> -outcome.pair().count())
          .thenComparingInt(outcome -> -outcome.rank())
          .thenComparingInt(Outcome::distance);

  private final Task task;
  private final FuzzyIndex index;
  private final SearchOptions options;
  private final List<Pair> pairs;

  private record Trial(ErrorModel model, double mrr) {}

  /** Takes at least one pair, each with a count above 0. */
  Evaluator(Task task, FuzzyIndex index, SearchOptions options, List<Pair> pairs) {
    this.task = task;
    this.index = index;
    this.options = options.withTop(TOP);
    this.pairs = List.copyOf(pairs);
  }

  /** Returns the form in which texts are compared: without case, but with accents. */
  static String caseless(String text) {
    return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  /** Measures a model, and finds the cause of its worst misses. */
  Evaluation evaluate(ErrorModel model, int misses) {
    List<Outcome> outcomes = outcomes(model);
    SearchOptions everything =
        options
            .withModel(ErrorModel.parse(model.toText() + "margin 1000\n"))
            .withTop(Integer.MAX_VALUE);
    List<Outcome> worst =
        outcomes.stream()
            .filter(each -> each.rank() != 1)
            .sorted(WORST_FIRST)
            .limit(misses)
            .toList();
    return new Evaluation(
        task,
        outcomes,
        worst.parallelStream().map(outcome -> diagnose(outcome, everything)).toList(),
        model.priorWeight());
  }

  /** Returns the model with the prior weight of the best MRR. In a tie its own weight stays. */
  ErrorModel tunePrior(ErrorModel model) {
    Trial best = new Trial(model, Accuracy.of(outcomes(model)).mrr());
    for (int weight = 0; weight <= HEAVIEST; weight += COARSE_STEP) {
      best = better(best, weight);
    }
    int centre = (int) Math.round(best.model().priorWeight() * 100);
    for (int offset = FINE_STEP; offset < COARSE_STEP; offset += FINE_STEP) {
      best = better(better(best, centre - offset), centre + offset);
    }
    return best.model();
  }

  private Trial better(Trial best, int hundredths) {
    if (hundredths < 0 || hundredths > HEAVIEST) {
      return best;
    }
    ErrorModel model = best.model().withPriorWeight(hundredths / 100.0);
    double mrr = Accuracy.of(outcomes(model)).mrr();
    return mrr > best.mrr() ? new Trial(model, mrr) : best;
  }

  private List<Outcome> outcomes(ErrorModel model) {
    SearchOptions search = options.withModel(model);
    return pairs.parallelStream().map(pair -> ask(pair, pair.typed(), search)).toList();
  }

  private Outcome ask(Pair pair, String query, SearchOptions search) {
    return Outcome.of(pair, task.answers(index, query, search));
  }

  private Miss diagnose(Outcome outcome, SearchOptions everything) {
    Pair pair = outcome.pair();
    int rank = outcome.rank() > 0 ? outcome.rank() : ask(pair, pair.typed(), everything).rank();
    if (rank > 0) {
      return new Miss(outcome, Miss.Cause.RANKING, rank);
    }
    boolean known = ask(pair, pair.intended(), everything.withMaxEdits(0)).rank() > 0;
    return new Miss(outcome, known ? Miss.Cause.RETRIEVAL : Miss.Cause.NOT_IN_INDEX, 0);
  }
}
