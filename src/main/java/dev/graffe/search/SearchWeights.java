package dev.graffe.search;

import dev.graffe.text.SearchTerm;

/** Every weight of {@code search} beside the error model. */
public final class SearchWeights {
  static double MARGIN = 4,
      LAST_PREFIX_COST = 2,
      INNER_PREFIX_COST = 5,
      MISSPELT_PREFIX_COST = 3,
      SUFFIX_COST = 4,
      SPLIT_COST = 2,
      TYPO_COST = 1,
      KNOWN_TYPO_COST = 2,
      DEAREST_TYPO = 6,
      DEAREST_TYPO_PER_LETTER = 1.2,
      DOUBTFUL_PER_LETTER = 1.3,
      INFLECTION = 0.92,
      VARIANT = 0.95,
      CORRECTION = 0.9,
      LAST_PREFIX = 0.8,
      INNER_PREFIX = 0.7,
      NUMBER_PREFIX = 0.5,
      SUFFIX = 0.6,
      SPLIT = 0.9,
      JOIN = 0.9,
      SYNONYM = 0.85,
      ACRONYM = 0.6,
      BEHIND = 0.1,
      TYPO_PER_LETTER = 0.1,
      RARER_THAN_BEST = 1,
      PER_TERM = 1,
      IDF_POWER = 1,
      STOP_WORD = 0.3,
      NUMBER = 1,
      SHORT_TERM = 1,
      QUERY_HEAD = 1,
      QUERY_LATER = 1,
      ALIAS = 0.9,
      NAME_LENGTH = 0.2,
      FIELD_LENGTH = 0.2,
      PART = 0.7,
      REPEATED = 1,
      ENDS_PHRASE = 1,
      LATER_PHRASE = 1,
      UNREPEATED = 0.3,
      NEXT = 1,
      NEAR = 0.3,
      REVERSED = 0.3,
      COVERAGE = 0.5,
      PRIOR = 0.5,
      MATCH_LENGTH = 0.5,
      LENGTH_PIVOT = 3,
      WHOLE_NAME = 0.1,
      ALL_WORDS = 0;
  static final int MOST_COMPLETIONS = 24,
      MOST_CANDIDATES = 6,
      SHORTEST_INNER_PREFIX = 3,
      SHORTEST_COMPOUND_PART = 3,
      SHORTEST_MISSPELT_PREFIX = 4,
      LONG_PREFIX = 8,
      SHORTEST_SPLIT_NUMBER = 5;

  private SearchWeights() {}

  /** Returns what a term is worth, given its inverse document frequency. */
  static double worth(double idf) {
    return PER_TERM + 5 * Math.pow(idf / 5, IDF_POWER);
  }

  /** Returns how much a typed term counts, by its kind and its place in the query. */
  static double importance(SearchTerm term, boolean endsPhrase, boolean laterPhrase) {
    double kind =
        switch (term.kind()) {
          case NUMBER -> NUMBER;
          case BIGRAM -> 1;
          case LETTERS ->
              (term.token().length() <= 2 ? SHORT_TERM : 1)
                  * (endsPhrase && !laterPhrase ? QUERY_HEAD : 1);
        };
    return kind * (laterPhrase ? QUERY_LATER : 1);
  }
}
