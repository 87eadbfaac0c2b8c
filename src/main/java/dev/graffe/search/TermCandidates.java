package dev.graffe.search;

import dev.graffe.dictionary.Term;
import dev.graffe.entry.InitialsFile;
import dev.graffe.search.Alternative.Kind;
import dev.graffe.search.Alternative.Strength;
import dev.graffe.trie.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one typed term may stand for in the index. Each candidate has a likelihood: the log of its
 * count, less the cost of typing it that way. The likeliest sets what the term is worth, so that a
 * rare near miss never outweighs the common word that was meant.
 */
final class TermCandidates {
  private final TermDictionary dictionary;
  private final int typedLetters;
  private final List<Candidate> candidates = new ArrayList<>();
  private double best = Double.NEGATIVE_INFINITY;
  private double entriesOfBest;
  private double logMeanWeightOfBest;
  private boolean known;
  private boolean common;
  private boolean complete = true;

  /**
   * How some terms relate to the typed one.
   *
   * @param kind the relation
   * @param share the share of an exact match that it earns
   * @param cost the cost of assuming it
   * @param edits its typos
   * @param typos their cost
   * @param hint whether it is too doubtful to count as a match
   */
  record Relation(Kind kind, double share, double cost, int edits, double typos, boolean hint) {
    static Relation of(Kind kind, double share, double cost) {
      return new Relation(kind, share, cost, 0, 0, false);
    }

    Relation withTypos(int count, double theirCost) {
      return new Relation(kind, share, cost, count, theirCost, hint);
    }

    Relation times(double factor) {
      return new Relation(kind, share * factor, cost, edits, typos, hint);
    }

    Relation asHint() {
      return new Relation(kind, share, cost, edits, typos, true);
    }
  }

  /** It is sure if it is the typed term in some form, or completes one that is being typed. */
  private record Candidate(
      Relation relation,
      List<String> terms,
      int letters,
      double likelihood,
      double entries,
      double logMeanWeight,
      boolean sure) {}

  TermCandidates(TermDictionary dictionary, int typedLetters) {
    this.dictionary = dictionary;
    this.typedLetters = typedLetters;
  }

  /** Adds the forms of one word, which share their statistics. */
  void addForms(Relation relation, String key, List<Term> forms) {
    double weight = 0;
    double entries = 0;
    for (Term form : forms) {
      weight += Math.exp(Level.logCount(form.weight()));
      entries += form.entries();
    }
    Relation inflected =
        relation.kind() == Kind.EXACT ? Relation.of(Kind.INFLECTION, 1, 0) : relation;
    for (Term form : forms) {
      known |= relation.edits() == 0;
      common |=
          relation.edits() == 0
              && entries
                  > Math.max(
                      SearchWeights.FEW_ENTRIES, SearchWeights.COMMON_SHARE * dictionary.entries());
      Relation its = form.key().equals(key) ? relation : inflected.times(SearchWeights.INFLECTION);
      add(its, List.of(form.key()), 0, Math.log(weight), entries, relation.edits() == 0);
    }
  }

  /** Adds a term that starts or ends with the typed one. */
  void addLonger(Relation relation, AffixSearch.Found found, boolean sure) {
    Term term = found.term();
    add(
        relation.withTypos(found.edits(), found.cost()),
        List.of(term.key()),
        found.letters(),
        Level.logCount(term.weight()),
        term.entries(),
        sure);
  }

  /**
   * Notes that there are more completions, of which one is the likeliest, and adds them all if it
   * can.
   */
  void addOtherCompletions(Relation relation, String prefix, Term likeliest) {
    complete = false;
    if (typedLetters <= InitialsFile.LONGEST) {
      add(
          Relation.of(Kind.INITIAL, relation.share(), relation.cost()),
          List.of(prefix),
          typedLetters,
          Level.logCount(likeliest.weight()),
          entriesOfBest,
          true);
    }
  }

  /** Adds two terms in a row. */
  void addSplit(Relation relation, Term first, Term second, double logCount) {
    Term rarer = first.entries() <= second.entries() ? first : second;
    double entries =
        rarer.entries() * Math.min(1, Math.exp(logCount - Level.logCount(rarer.weight())));
    add(relation, List.of(first.key(), second.key()), 0, logCount, entries, false);
  }

  private void add(
      Relation relation,
      List<String> terms,
      int letters,
      double logCount,
      double entries,
      boolean sure) {
    double likelihood = logCount - relation.cost() - relation.typos();
    double logMeanWeight = logCount - Math.log(Math.max(1, entries));
    candidates.add(
        new Candidate(relation, terms, letters, likelihood, entries, logMeanWeight, sure));
    if (likelihood > best && !relation.hint()) {
      best = likelihood;
      entriesOfBest = entries;
      logMeanWeightOfBest = logMeanWeight;
    }
  }

  /** Returns the log count that a candidate of some kind needs. */
  double leastLogCount(Relation relation) {
    double margin =
        takesHints()
            ? SearchWeights.MARGIN
            : relation.kind() == Kind.CORRECTION ? 0 : SearchWeights.KNOWN_MARGIN;
    return best - margin + relation.cost();
  }

  /** Returns false for a common term, which is hardly ever typed for another. */
  boolean takesHints() {
    return !common;
  }

  /** Returns whether the index has the typed term itself, in any form. */
  boolean isKnown() {
    return known;
  }

  int size() {
    return candidates.size();
  }

  /** Returns false if the term has more completions than are listed. */
  boolean isComplete() {
    return complete;
  }

  /** Returns how many entries have the likeliest candidate, or 0 if there is none. */
  double entries() {
    return entriesOfBest;
  }

  /**
   * Returns the alternatives, given how much the typed term counts in its query.
   *
   * @param withPrior whether entries are also ranked by their weight, as a search box's are
   */
  List<Alternative> alternatives(double importance, boolean withPrior) {
    Map<List<Object>, Alternative> byPostings = new LinkedHashMap<>();
    for (Candidate candidate : candidates) {
      if (candidate.sure() || best - candidate.likelihood() <= SearchWeights.MARGIN) {
        List<Object> postings =
            List.of(candidate.relation().kind() == Kind.INITIAL, candidate.terms());
        byPostings.merge(
            postings, alternative(candidate, importance, withPrior), TermCandidates::stronger);
      }
    }
    return new ArrayList<>(byPostings.values());
  }

  private static Alternative stronger(Alternative first, Alternative second) {
    int order = second.strength().compareTo(first.strength());
    return order > 0 || (order == 0 && second.value() > first.value()) ? second : first;
  }

  private Alternative alternative(Candidate candidate, double importance, boolean withPrior) {
    Relation relation = candidate.relation();
    boolean own = candidate.sure() && candidate.letters() == 0;
    double behind = own ? 0 : Math.max(0, best - candidate.likelihood());
    double perLetter = relation.typos() / typedLetters;
    // Its likelihood has counted the weight of its entries, and their prior will count it again.
    double heavier =
        withPrior && relation.edits() > 0
            ? Math.max(0, candidate.logMeanWeight() - logMeanWeightOfBest)
            : 0;
    double confidence =
        relation.share()
            * Math.exp(
                -SearchWeights.BEHIND * behind
                    - SearchWeights.HEAVIER * heavier
                    - SearchWeights.TYPO_PER_LETTER * perLetter);
    double idf =
        Math.min(
            dictionary.idf(entriesOfBest) + SearchWeights.RARER_THAN_BEST,
            dictionary.idf(candidate.entries()));
    Strength strength =
        relation.hint()
                || (known
                    && !candidate.sure()
                    && behind > (relation.edits() == 0 ? SearchWeights.KNOWN_MARGIN : 0))
            ? Strength.HINT
            : perLetter > SearchWeights.DOUBTFUL_PER_LETTER ? Strength.MATCH : Strength.ANCHOR;
    return new Alternative(
        relation.kind(),
        candidate.terms(),
        candidate.letters(),
        relation.edits(),
        importance * Similarity.worth(idf) * confidence,
        confidence,
        confidence * candidate.terms().size(),
        strength);
  }
}
