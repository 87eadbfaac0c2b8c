package dev.graffe.search;

import dev.graffe.entry.Occurrence;
import dev.graffe.store.Snapshot;
import dev.graffe.trie.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The ranking function, apart from the values of a query's alternatives. An entry's score is the
 * sum of:
 *
 * <ul>
 *   <li>for each typed term, its best alternative's value times the factor of its {@link
 *       Occurrence};
 *   <li>a bonus for each two typed neighbours that stand near each other in the entry too;
 *   <li>a bonus for missing no word;
 *   <li>a bonus for the share of a name that the query covers;
 *   <li>a bonus for a name that is exactly the query, which no other entry can make up;
 *   <li>the log of its prior, weighted, of which it {@linkplain #forfeited loses some} if it misses
 *       words.
 * </ul>
 *
 * <p>Length is normalised by a power law, which needs no average over the index. Immutable.
 */
public final class Similarity {
  private final float[] factors = new float[Occurrence.WITHOUT_POSITION + 1];
  private final float[] alone = new float[factors.length];
  private final boolean namesOnly;
  private final double logTotal;

  private final double greatestFactor;

  private Similarity(Snapshot snapshot, double lengthPower, boolean namesOnly) {
    this.namesOnly = namesOnly;
    this.logTotal = snapshot.logEntryTotal();

    List<Double> sources = new ArrayList<>(List.of(1.0, SearchWeights.ALIAS));
    sources.addAll(namesOnly ? List.of() : snapshot.manifest().settings().searchFields().values());
    double greatest = 0;
    for (int occurrence = 0; occurrence < factors.length; occurrence++) {
      if (Occurrence.source(occurrence) < sources.size()) {
        factors[occurrence] =
            (float)
                (saturated(sources.get(Occurrence.source(occurrence)))
                    * Math.pow(Math.max(1, Occurrence.length(occurrence)), -lengthPower)
                    * (Occurrence.isInName(occurrence)
                        ? 1
                        : Math.pow(
                            Math.max(1, Occurrence.length(occurrence) / SearchWeights.SHORT_FIELD),
                            -SearchWeights.LONG_FIELD))
                    * ((occurrence & Occurrence.PART) == 0 ? 1 : SearchWeights.PART)
                    * ((occurrence & Occurrence.ENDS_PHRASE) == 0 ? 1 : SearchWeights.ENDS_PHRASE));
        greatest = Math.max(greatest, factors[occurrence]);
        alone[occurrence] =
            Math.nextUp(
                (float)
                    (factors[occurrence]
                        * SearchWeights.FIRST_IN_TEXT
                        * (1 + coverage(1, occurrence))));
      }
    }
    this.greatestFactor = greatest * SearchWeights.FIRST_IN_TEXT;
  }

  /**
   * As in BM25F, a field's weight saturates, so two words in a light field beat one in the text.
   */
  private static double saturated(double weight) {
    return weight * (SearchWeights.SATURATION + 1) / (SearchWeights.SATURATION + weight);
  }

  /** Returns the ranking of {@code search}. */
  public static Similarity ofSearch(Snapshot snapshot) {
    return new Similarity(snapshot, SearchWeights.LENGTH, false);
  }

  /** Returns the ranking that finds candidates for {@code match}: by names alone, with no prior. */
  public static Similarity ofNames(Snapshot snapshot) {
    return new Similarity(snapshot, SearchWeights.MATCH_LENGTH, true);
  }

  /** Returns what a term is worth, given its inverse document frequency. */
  static double worth(double idf) {
    return SearchWeights.PER_TERM + Math.pow(idf, SearchWeights.IDF_POWER);
  }

  /** Returns a bound on what any occurrence multiplies a value by, where nothing else matches. */
  double mostAlone() {
    return greatestFactor * (1 + SearchWeights.COVERAGE);
  }

  /** Returns whether matches in searchable fields are ignored. */
  boolean namesOnly() {
    return namesOnly;
  }

  /**
   * Returns a bound on what an occurrence of some terms multiplies a value by, where nothing else
   * matches.
   */
  double mostAlone(int occurrence, int terms) {
    return terms > 1 ? mostAlone() : alone[occurrence & Occurrence.WITHOUT_POSITION];
  }

  /** Returns what an occurrence multiplies a value by, given whether the typed term is a repeat. */
  double factor(int occurrence, boolean repeats) {
    double factor =
        factors[occurrence & Occurrence.WITHOUT_POSITION]
            * (Occurrence.position(occurrence) == 1 ? SearchWeights.FIRST_IN_TEXT : 1);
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
    return distance == 2 || distance == 3 ? SearchWeights.NEAR : 0;
  }

  /** Returns how many terms of a name a match of an alternative covers. */
  static double covered(QueryTerm term, Alternative alternative, int occurrence) {
    boolean counted = term.repeats() && (occurrence & Occurrence.REPEATED) == 0;
    return counted ? 0 : alternative.covers();
  }

  /** Returns the bonus for covering some terms of a name, as a share of their score. */
  static double coverage(double covered, int occurrence) {
    double share = Math.min(1, covered / Occurrence.length(occurrence));
    return SearchWeights.COVERAGE * share * share;
  }

  /** Returns the bonus for a name that is the query, given its {@link NameTerms.Exact#degree}. */
  double exact(List<QueryTerm> terms, int degree) {
    double most = terms.stream().mapToDouble(QueryTerm::value).sum() * greatestFactor;
    double unreachable =
        most * (1 + SearchWeights.NEXT + SearchWeights.COVERAGE)
            + allWords(terms)
            - priorWeight(terms) * logPrior(0);
    return degree * unreachable;
  }

  /** Returns the log of an entry's probability before anything was typed. */
  public double logPrior(long weight) {
    return Level.logCount(weight) - logTotal;
  }

  /**
   * Returns how much that counts. It grows with what the typed terms are worth, so that weight and
   * words balance alike in an index of any size.
   */
  double priorWeight(List<QueryTerm> terms) {
    OptionalDouble mean = meanValue(terms);
    return namesOnly ? 0 : mean.isEmpty() ? 1 : SearchWeights.PRIOR * mean.getAsDouble();
  }

  /**
   * Returns how much of its log prior an entry loses: it keeps of the log of its weight only the
   * share of words that it has.
   */
  double forfeited(double logPrior, int words, int findableWords) {
    return words >= findableWords || logPrior + logTotal <= 0
        ? 0
        : (logPrior + logTotal) * (1 - (double) words / findableWords);
  }

  /** Returns the bonus for missing none of the words that any entry can match. */
  static double allWords(List<QueryTerm> terms) {
    return SearchWeights.ALL_WORDS * meanValue(terms).orElse(0);
  }

  private static OptionalDouble meanValue(List<QueryTerm> terms) {
    return terms.stream()
        .mapToDouble(term -> term.required() ? term.value() : 0)
        .filter(value -> value > 0)
        .average();
  }
}
