package dev.graffe.correct;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best few ways to cover a text with hypotheses (Viterbi), and the probability of each
 * among all ways (the forward sum). Only a few hypotheses that end at one place are continued, so
 * time is linear in the hypotheses.
 */
final class Lattice {
  static final int PATHS = 5;
  static final int BEAM = 8;

  private static final double NEGLIGIBLE = 16;
  private static final Comparator<Path> BEST_FIRST =
      (a, b) -> Double.compare(b.score + b.lead, a.score + a.lead);

  /** Scores a hypothesis after another, or at the start of a phrase. Minus infinity forbids it. */
  interface Scorer {
    double score(@Nullable Hypothesis before, Hypothesis hypothesis) throws IOException;
  }

  /** A way to cover the text, and its probability. */
  record Cover(List<Hypothesis> hypotheses, double probability) {}

  /** Not a record, whose generated methods would recurse along a chain as long as the text. */
  private static final class Path {
    final @Nullable Hypothesis last;
    final @Nullable Path before;
    final double score;

    /** What counts for its rank, but not for its probability. */
    final double lead;

    Path(@Nullable Hypothesis last, @Nullable Path before, double score, double lead) {
      this.lead = lead;
      this.last = last;
      this.before = before;
      this.score = score;
    }
  }

  /** The best paths that end in one hypothesis, and the log of the sum over all that do. */
  private record Arrival(@Nullable Hypothesis hypothesis, List<Path> paths, double logSum) {}

  private Lattice() {}

  /**
   * Returns the best covers, best first.
   *
   * @param hypotheses in the order of their starts
   * @param breaks the positions at which a word does not depend on the one before
   * @param lead what a hypothesis adds to the rank of a cover, but not to its probability
   */
  static List<Cover> decode(
      List<Hypothesis> hypotheses,
      int length,
      BitSet breaks,
      ToDoubleFunction<Hypothesis> lead,
      Scorer scorer)
      throws IOException {

    Map<Integer, List<Arrival>> waiting = new HashMap<>();
    List<Arrival> here = List.of(new Arrival(null, List.of(new Path(null, null, 0, 0)), 0));
    int position = 0;
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.from() > position) {
        position = hypothesis.from();
        here = strongest(waiting.remove(position));
      }
      if (!here.isEmpty()) {
        Arrival arrival =
            arrive(here, hypothesis, breaks.get(position), lead.applyAsDouble(hypothesis), scorer);
        if (arrival.logSum() > Double.NEGATIVE_INFINITY) {
          waiting.computeIfAbsent(hypothesis.to(), end -> new ArrayList<>()).add(arrival);
        }
      }
    }
    return covers(length == 0 ? here : waiting.getOrDefault(length, List.of()));
  }

  private static List<Arrival> strongest(@Nullable List<Arrival> arrivals) {
    if (arrivals == null) {
      return List.of();
    }
    arrivals.sort((a, b) -> Double.compare(b.logSum(), a.logSum()));
    int kept = 1;
    while (kept < Math.min(BEAM, arrivals.size())
        && arrivals.get(kept).logSum() > arrivals.get(0).logSum() - NEGLIGIBLE) {
      kept++;
    }
    // An arrival without paths only adds to the sum, so it must not be all that is left.
    while (arrivals.get(kept - 1).paths().isEmpty() && kept < arrivals.size()) {
      kept++;
    }
    return arrivals.subList(0, kept);
  }

  private static Arrival arrive(
      List<Arrival> from, Hypothesis hypothesis, boolean afterBreak, double lead, Scorer scorer)
      throws IOException {
    List<Path> paths = new ArrayList<>();
    double logSum = Double.NEGATIVE_INFINITY;
    for (Arrival before : from) {
      double score = scorer.score(afterBreak ? null : before.hypothesis(), hypothesis);
      logSum = LogOdds.sum(logSum, before.logSum() + score);
      if (hypothesis.kind() != Hypothesis.Kind.ELSEWHERE && score > Double.NEGATIVE_INFINITY) {
        for (Path path : before.paths()) {
          paths.add(new Path(hypothesis, path, path.score + score, path.lead + lead));
        }
      }
    }
    return new Arrival(hypothesis, best(paths), logSum);
  }

  private static List<Path> best(List<Path> paths) {
    paths.sort(BEST_FIRST);
    return paths.size() > PATHS ? List.copyOf(paths.subList(0, PATHS)) : paths;
  }

  private static List<Cover> covers(List<Arrival> ends) {
    List<Path> paths = new ArrayList<>();
    double logSum = Double.NEGATIVE_INFINITY;
    for (Arrival end : ends) {
      paths.addAll(end.paths());
      logSum = LogOdds.sum(logSum, end.logSum());
    }
    List<Cover> covers = new ArrayList<>();
    for (Path path : best(paths)) {
      List<Hypothesis> hypotheses = new ArrayList<>();
      for (Path step = path; step != null && step.last != null; step = step.before) {
        hypotheses.add(step.last);
      }
      Collections.reverse(hypotheses);
      covers.add(new Cover(hypotheses, Math.min(1, Math.exp(path.score - logSum))));
    }
    return covers;
  }
}
