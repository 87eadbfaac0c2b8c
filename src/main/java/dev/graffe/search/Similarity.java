package dev.graffe.search;

import dev.graffe.store.Occurrence;
import dev.graffe.store.Snapshot;
import dev.graffe.trie.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The ranking function, apart from the values of a query's alternatives. An entry's score is the
 * sum of:
 *
 * <ul>
 *   <li>for each typed term, its best alternative's value times the factor of its {@link
 *       Occurrence};
 *   <li>a bonus for each two typed neighbours that stand near each other in the entry too;
 *   <li>a bonus for the share of a name that the query covers;
 *   <li>a bonus for a name that is exactly the query, which no other entry can make up;
 *   <li>the log of its prior, weighted.
 * </ul>
 *
 * <p>Length is normalised by a power law, which needs no average over the index. Immutable.
 */
public final class Similarity {
  private final double[] bySourceAndLength = new double[Occurrence.SOURCE_AND_LENGTH + 1];
  private final double[] byFlags = new double[16];
  private final double priorWeight;
  private final double logTotal;
  private final double greatestFactor;

  private Similarity(Snapshot snapshot, double nameLength, double priorWeight, boolean withFields) {
    this.priorWeight = priorWeight;
    this.logTotal = snapshot.logEntryTotal();
    List<Double> sources = new ArrayList<>(List.of(1.0, SearchWeights.ALIAS));
    sources.addAll(withFields ? snapshot.manifest().settings().searchFields().values() : List.of());
    double greatest = 0;
    for (int occurrence = 0; occurrence < bySourceAndLength.length; occurrence++) {
      if (Occurrence.source(occurrence) < sources.size()) {
        double exponent = Occurrence.isInName(occurrence) ? nameLength : SearchWeights.FIELD_LENGTH;
        double length =
            (SearchWeights.LENGTH_PIVOT + Math.max(1, Occurrence.length(occurrence)))
                / (SearchWeights.LENGTH_PIVOT + 1);
        bySourceAndLength[occurrence] =
            sources.get(Occurrence.source(occurrence)) * Math.pow(length, -exponent);
        greatest = Math.max(greatest, bySourceAndLength[occurrence]);
      }
    }
    for (int flags = 0; flags < byFlags.length; flags++) {
      int occurrence = flags << Occurrence.FLAGS_SHIFT;
      byFlags[flags] =
          ((occurrence & Occurrence.PART) == 0 ? 1 : SearchWeights.PART)
              * ((occurrence & Occurrence.REPEATED) == 0 ? 1 : SearchWeights.REPEATED)
              * ((occurrence & Occurrence.ENDS_PHRASE) == 0 ? 1 : SearchWeights.ENDS_PHRASE)
              * ((occurrence & Occurrence.LATER_PHRASE) == 0 ? 1 : SearchWeights.LATER_PHRASE);
    }
    this.greatestFactor = greatest * Arrays.stream(byFlags).max().orElseThrow();
  }

  /** Returns the ranking of {@code search}. */
  public static Similarity ofSearch(Snapshot snapshot) {
    return new Similarity(snapshot, SearchWeights.NAME_LENGTH, SearchWeights.PRIOR, true);
  }

  /** Returns the ranking that finds candidates for {@code match}: by names alone, with no prior. */
  public static Similarity ofNames(Snapshot snapshot) {
    return new Similarity(snapshot, SearchWeights.MATCH_LENGTH, 0, false);
  }

  /** Returns what an occurrence multiplies a value by, given whether the typed term is a repeat. */
  double factor(int occurrence, boolean repeats) {
    double factor =
        bySourceAndLength[occurrence & Occurrence.SOURCE_AND_LENGTH]
            * byFlags[Occurrence.flags(occurrence)];
    return repeats && (occurrence & Occurrence.REPEATED) == 0
        ? factor * SearchWeights.UNREPEATED
        : factor;
  }

  /**
   * Returns the bonus for where two typed neighbours occur, as a share of the lesser one's score.
   */
  static double proximity(int first, int second) {
    int distance = Occurrence.distance(first, second);
    if (distance == 0 || distance == 1) {
      return SearchWeights.NEXT;
    }
    return distance == -1
        ? SearchWeights.REVERSED
        : distance == 2 || distance == 3 ? SearchWeights.NEAR : 0;
  }

  /** Returns how many terms of a name a match of an alternative covers. */
  static double covered(QueryTerm term, Alternative alternative, int occurrence) {
    boolean counted = term.repeats() && (occurrence & Occurrence.REPEATED) == 0;
    return counted
        ? 0
        : alternative.confidence()
            * alternative.terms().size()
            * (alternative.kind() == Alternative.Kind.JOIN ? 0.5 : 1);
  }

  /** Returns the bonus for covering some terms of a name, as a share of their score. */
  static double coverage(double covered, int occurrence) {
    double share = Math.min(1, covered / Occurrence.length(occurrence));
    return SearchWeights.COVERAGE * share * share
        + (share > 0.7 ? SearchWeights.WHOLE_NAME * share : 0);
  }

  /**
   * Returns the bonus for a name that is the query, given its frequency among the {@link
   * NameTerms}.
   */
  double exact(List<QueryTerm> terms, int frequency) {
    double most = 0;
    for (QueryTerm term : terms) {
      most += term.alternatives().stream().mapToDouble(Alternative::value).max().orElse(0);
    }
    double unreachable =
        most
                * greatestFactor
                * (1 + SearchWeights.NEXT + SearchWeights.COVERAGE + SearchWeights.WHOLE_NAME)
            - prior(0);
    return frequency - 1 == Occurrence.TEXT ? 2 * unreachable : unreachable;
  }

  /** Returns the log of an entry's probability before anything was typed. */
  public double logPrior(long weight) {
    return Level.logCount(weight) - logTotal;
  }

  /** Returns how much that counts. */
  public double priorWeight() {
    return priorWeight;
  }

  double prior(long weight) {
    return priorWeight * logPrior(weight);
  }
}
