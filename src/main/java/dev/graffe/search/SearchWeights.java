package dev.graffe.search;

/**
 * Every weight of {@code search} beside the error model. Costs are in nats; shares and factors
 * multiply what a match is worth.
 *
 * <p>They were fitted together, by coordinate ascent on hit rate and nDCG, to the shop's and the
 * package catalogue's searches that docs/figures.md names, and to 50 more model-labelled package
 * searches. Those marked <i>set</i> are judgements that the data does not decide. No weight is
 * about a particular word.
 */
final class SearchWeights {
  // Which candidates a typed term gets

  /** A candidate is dropped if it is this much less likely than the best. */
  static final double MARGIN = 7;

  /**
   * Set: where the index has the typed term, one this much less likely than the best is only a
   * hint.
   */
  static final double KNOWN_MARGIN = 3;

  /** A typed term gets no hints if this share of the entries, and {@link #FEW_ENTRIES}, have it. */
  static final double COMMON_SHARE = 0.005;

  static final int FEW_ENTRIES = 20;

  /** The cost of the last term being unfinished. */
  static final double LAST_PREFIX_COST = 2;

  /** The cost of any other term being cut short. */
  static final double INNER_PREFIX_COST = 3.5;

  /**
   * Set: the cost of the last term being both unfinished and misspelt, beside that of its typos.
   */
  static final double MISSPELT_PREFIX_COST = 4;

  /** The cost of a term being the end of a compound. */
  static final double SUFFIX_COST = 2;

  /** The cost of a missing space. */
  static final double SPLIT_COST = 2;

  /** The cost of a term that the index lacks being misspelt, beside that of its typos. */
  static final double TYPO_COST = 1;

  /** The same for a term that the index has. */
  static final double KNOWN_TYPO_COST = 2;

  /** Typos may cost this much, and {@link #DEAREST_TYPO_PER_LETTER} for each typed letter. */
  static final double DEAREST_TYPO = 6;

  static final double DEAREST_TYPO_PER_LETTER = 1.2;

  /** Set: a correction whose typos cost more for each letter brings no results of its own. */
  static final double DOUBTFUL_PER_LETTER = 1.3;

  /** Set: the most completions of the last term, and the most compounds that a term ends. */
  static final int MOST_COMPLETIONS = 24;

  /** Set: the most candidates of any other kind. */
  static final int MOST_CANDIDATES = 6;

  // Set: the fewest letters that each kind of candidate needs.
  static final int SHORTEST_INNER_PREFIX = 3;
  static final int SHORTEST_COMPOUND_PART = 3;
  static final int SHORTEST_MISSPELT_PREFIX = 4;
  static final int SHORTEST_PREFIX_WITH_TWO_TYPOS = 8;
  static final int SHORTEST_SPLIT_NUMBER = 5;

  // The share of an exact match that each kind of alternative earns

  static final double INFLECTION = 0.95;
  static final double CORRECTION = 0.9;
  static final double LAST_PREFIX = 0.75;
  static final double INNER_PREFIX = 0.7;
  static final double NUMBER_PREFIX = 0.5;
  static final double SUFFIX = 0.6;
  static final double SPLIT = 0.9;
  static final double JOIN = 0.7;

  /** Set: another spelling of an umlaut, or a name without its symbols. */
  static final double VARIANT = 0.95;

  /** Set. */
  static final double SYNONYM = 0.85;

  /** Set: an acronym, which only {@code match} looks for. */
  static final double ACRONYM = 0.6;

  /** A share falls by this rate for each nat that its candidate is less likely than the best. */
  static final double BEHIND = 0.1;

  /** And by this rate for each nat that its typos cost for each letter. */
  static final double TYPO_PER_LETTER = 0.17;

  /**
   * And, with a typo, by this rate for each nat that its entries are on average heavier than the
   * best one's. Chosen on misspellings of a word list, of cities and of package names.
   */
  static final double HEAVIER = 0.1;

  // What a typed term is worth

  /** A term is worth this much, and its inverse document frequency to {@link #IDF_POWER}. */
  static final double PER_TERM = 0.8;

  static final double IDF_POWER = 0.85;

  /**
   * No candidate's inverse document frequency counts as more than this above the likeliest one's.
   */
  static final double RARER_THAN_BEST = 1;

  static final double STOP_WORD = 0.4;

  /** A term of one or two letters, which is mostly a unit. */
  static final double SHORT_TERM = 0.6;

  /** The query's first term, which is often a brand or a product's name. */
  static final double QUERY_FIRST = 1.14;

  /** The last term of the query's first phrase, which is often what is sought. */
  static final double QUERY_HEAD = 1.1;

  // What an occurrence in an entry multiplies that by

  /** Set: the weight of an alias, where the text has 1. */
  static final double ALIAS = 0.6;

  /** Set: the k1 of BM25F, by which a field's weight saturates. The packages would take it to 0. */
  static final double SATURATION = 0.25;

  /** The factor is the number of terms in the name or field, to minus this power. */
  static final double LENGTH = 0.1;

  /**
   * Set: a field with more terms than this is also divided by how many times more, to {@link
   * #LONG_FIELD}.
   */
  static final double SHORT_FIELD = 6;

  static final double LONG_FIELD = 0.3;

  /** The same as {@link #LENGTH} when {@code match} looks for candidates. */
  static final double MATCH_LENGTH = 0.35;

  static final double FIRST_IN_TEXT = 1.07;
  static final double ENDS_PHRASE = 1.1;

  /** Set: the term is only a part of a word, as in camelCase. */
  static final double PART = 0.7;

  /** The query repeats a term that the entry has once. */
  static final double UNREPEATED = 0.3;

  // What an entry earns as a whole

  /** Typed neighbours are neighbours in the entry: this share of the lesser one's score. */
  static final double NEXT = 0.45;

  /** One or two terms lie between them. */
  static final double NEAR = 0.15;

  /**
   * The query covers a whole name: this share of its score there, and less by the square for less.
   */
  static final double COVERAGE = 0.45;

  /** The entry misses no word: this share of a mean typed term. */
  static final double ALL_WORDS = 0.3;

  /** Each nat of an entry's weight is worth this share of a mean typed term. */
  static final double PRIOR = 0.2;

  private SearchWeights() {}
}
