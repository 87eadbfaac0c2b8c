package dev.graffe.cli.evaluate;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.typos.Pair;
import dev.graffe.model.ErrorModel;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Runs a ranked query for every pair, on all cores, and scores the answers. The result does not
 * depend on the number of cores.
 */
final class RankingEvaluator {
  private static final int TOP = 5;

  /** Prior weights are tried in hundredths: a coarse grid, then a fine one around the best. */
  private static final int HEAVIEST = 200;

  private static final int COARSE_STEP = 25;
  private static final int FINE_STEP = 5;

  /** Absent from the first five, then frequent, then near: the misses a user would mind most. */
  private static final Comparator<QueryResult> WORST_FIRST =
      Comparator.<QueryResult, Boolean>comparing(result -> result.rank() > 0)
          .thenComparingLong(result -> -result.pair().count())
          .thenComparingInt(result -> -result.rank())
          .thenComparingInt(QueryResult::distance);

  private final Task task;
  private final FuzzyIndex index;
  private final SearchOptions options;
  private final List<Pair> pairs;

  private record Trial(ErrorModel model, double mrr) {}

  /** Takes at least one pair, each with a count above 0. */
  RankingEvaluator(Task task, FuzzyIndex index, SearchOptions options, List<Pair> pairs) {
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
  RankingEvaluation evaluate(ErrorModel model, int misses) {
    List<QueryResult> results = results(model);
    SearchOptions everything =
        options
            .withModel(ErrorModel.parse(model.toText() + "margin 1000\n"))
            .withTop(Integer.MAX_VALUE);
    List<QueryResult> worst =
        results.stream()
            .filter(each -> each.rank() != 1)
            .sorted(WORST_FIRST)
            .limit(misses)
            .toList();
    return new RankingEvaluation(
        task,
        results,
        worst.parallelStream().map(result -> diagnose(result, everything)).toList(),
        model.priorWeight());
  }

  /** Returns the model with the prior weight of the best MRR. In a tie its own weight stays. */
  ErrorModel tunePrior(ErrorModel model) {
    Trial best = new Trial(model, Accuracy.of(results(model)).mrr());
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
    double mrr = Accuracy.of(results(model)).mrr();
    return mrr > best.mrr() ? new Trial(model, mrr) : best;
  }

  private List<QueryResult> results(ErrorModel model) {
    SearchOptions search = options.withModel(model);
    return pairs.parallelStream().map(pair -> ask(pair, pair.typed(), search)).toList();
  }

  private QueryResult ask(Pair pair, String query, SearchOptions search) {
    return QueryResult.of(pair, task.answers(index, query, search));
  }

  private Miss diagnose(QueryResult result, SearchOptions everything) {
    Pair pair = result.pair();
    int rank = result.rank() > 0 ? result.rank() : ask(pair, pair.typed(), everything).rank();
    if (rank > 0) {
      return new Miss(result, Miss.Cause.RANKING, rank);
    }
    boolean known = ask(pair, pair.intended(), everything.withMaxEdits(0)).rank() > 0;
    return new Miss(result, known ? Miss.Cause.RETRIEVAL : Miss.Cause.NOT_IN_INDEX, 0);
  }
}
