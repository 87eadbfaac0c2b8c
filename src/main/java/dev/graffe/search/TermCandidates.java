package dev.graffe.search;

import dev.graffe.search.Alternative.Kind;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.text.Accents;
import dev.graffe.text.Codes;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.Umlauts;
import dev.graffe.trie.Level;
import dev.graffe.trie.Term;
import dev.graffe.trie.Word;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one typed term may stand for, within the index. Each candidate has a likelihood: the log of
 * its count, less the cost of typing it that way. The likeliest sets what the term is worth, so
 * that a rare near miss never outweighs the common word that was meant.
 */
final class TermCandidates {
  private final TermDictionary dictionary;
  private final SearchTerm typed;
  private final String spelling;
  private final int[] key;
  private final Fuzziness fuzziness;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private double best = Double.NEGATIVE_INFINITY;
  private double entriesOfBest;
  private boolean known;
  private boolean complete = true;

  private record Candidate(
      Kind kind,
      List<String> terms,
      int letters,
      int edits,
      double typos,
      double likelihood,
      double entries,
      double share) {}

  /**
   * Finds the candidates.
   *
   * @param open whether the term is still being typed
   */
  TermCandidates(
      TermDictionary dictionary,
      SearchTerm typed,
      String spelling,
      boolean open,
      Fuzziness fuzziness)
      throws IOException {
    this.dictionary = dictionary;
    this.typed = typed;
    this.spelling = spelling;
    this.key = Letters.of(typed.key());
    this.fuzziness = fuzziness;
    boolean letters = typed.kind() == SearchTerm.Kind.LETTERS;
    addOwnForms(letters);
    known = !candidates.isEmpty();
    boolean continued =
        addPrefixes(open || (typed.kind() == SearchTerm.Kind.BIGRAM && key.length == 1));
    if (letters && key.length <= TypedWord.MAX_LETTERS) {
      addSplits();
      addSuffixes();
    } else if (!known
        && typed.kind() == SearchTerm.Kind.NUMBER
        && key.length >= SearchWeights.SHORTEST_SPLIT_NUMBER) {
      addSplits();
    }
    if (budget() > 0) {
      addCorrections();
      if (open && !known && !continued && key.length >= SearchWeights.SHORTEST_MISSPELT_PREFIX) {
        addMisspeltPrefixes();
      }
    }
  }

  /** Returns whether the index has the term itself, in any form. */
  boolean isKnown() {
    return known;
  }

  /** Returns false if it has more completions than are listed. */
  boolean isComplete() {
    return complete;
  }

  /** Returns how many entries have the likeliest candidate, or 0 if there is none. */
  double entries() {
    return entriesOfBest;
  }

  /** Returns the most typos that the term may have. */
  int budget() {
    boolean inCode =
        typed.kind() == SearchTerm.Kind.NUMBER
            || (key.length < Codes.SHORTEST_WORD
                && Letters.hasDigit(Letters.of(typed.word().key())));
    int letters =
        inCode && fuzziness.typosInCodes()
            ? key.length
            : inCode ? 0 : Codes.correctableLetters(key);
    if (typed.kind() == SearchTerm.Kind.BIGRAM || key.length > TypedWord.MAX_LETTERS) {
      return 0;
    } else if (fuzziness.maxEdits() != Fuzziness.AUTOMATIC) {
      return Math.max(0, Math.min(fuzziness.maxEdits(), letters - 1));
    }
    return letters < 3 ? 0 : letters < 5 ? 1 : letters < 8 ? 2 : 3;
  }

  private void addOwnForms(boolean letters) throws IOException {
    if (!letters) {
      Term term = dictionary.find(typed.key());
      addForms(Kind.EXACT, term == null ? List.of() : List.of(term), typed.key(), 0, 0, 0, 1);
      return;
    }
    addForms(Kind.EXACT, dictionary.inflections(typed.key(), spelling), typed.key(), 0, 0, 0, 1);
    for (String variant : Umlauts.variants(spelling)) {
      String other = Folding.key(variant);
      List<Term> forms = dictionary.inflections(other, variant);
      forms.removeIf(term -> !hasAccentsOf(variant, term));
      addForms(Kind.VARIANT, forms, other, 0, 0, 0, SearchWeights.VARIANT);
    }
    String bare = typed.key().replace("+", "").replace("#", "").replace(".", "");
    if (candidates.isEmpty() && bare.length() < typed.key().length() && bare.length() > 2) {
      addForms(
          Kind.VARIANT, dictionary.inflections(bare, bare), bare, 0, 0, 0, SearchWeights.VARIANT);
    }
  }

  private static boolean hasAccentsOf(String variant, Term term) {
    return Accents.of(variant).notIn(Accents.of(term.spelling())) == 0;
  }

  /** Adds the forms of one word, which share their statistics. */
  private void addForms(
      Kind kind, List<Term> forms, String own, int edits, double typos, double cost, double share) {
    double weight = 0;
    double entries = 0;
    for (Term form : forms) {
      weight += Math.max(0.5, (double) form.weight());
      entries += form.entries();
    }
    for (Term form : forms) {
      boolean isOwn = form.key().equals(own);
      add(
          new Candidate(
              isOwn || kind != Kind.EXACT ? kind : Kind.INFLECTION,
              List.of(form.key()),
              0,
              edits,
              typos,
              Math.log(weight) - typos - cost,
              entries,
              share * (isOwn ? 1 : SearchWeights.INFLECTION)));
    }
  }

  private void add(Candidate candidate) {
    if (seen.add(candidate.kind() + String.join(" ", candidate.terms()))) {
      candidates.add(candidate);
      if (candidate.likelihood() > best) {
        best = candidate.likelihood();
        entriesOfBest = candidate.entries();
      }
    }
  }

  private void add(Kind kind, AffixSearch.Found found, double cost, double share) {
    Term term = found.term();
    double likelihood = Level.logCount(term.weight()) - found.cost() - cost;
    add(
        new Candidate(
            kind,
            List.of(term.key()),
            found.letters(),
            found.edits(),
            found.cost(),
            likelihood,
            term.entries(),
            share));
  }

  /** Returns the log count that a candidate needs, given its cost. */
  private double leastLogCount(double cost) {
    return best - SearchWeights.MARGIN + cost;
  }

  /** Returns whether any term starts with the typed one. */
  private boolean addPrefixes(boolean open) throws IOException {
    boolean number = typed.kind() == SearchTerm.Kind.NUMBER;
    if (!open && (number ? known : key.length < SearchWeights.SHORTEST_INNER_PREFIX)) {
      return false;
    }
    double cost = open ? SearchWeights.LAST_PREFIX_COST : SearchWeights.INNER_PREFIX_COST;
    double share =
        number
            ? SearchWeights.NUMBER_PREFIX
            : open ? SearchWeights.LAST_PREFIX : SearchWeights.INNER_PREFIX;
    int most = open ? SearchWeights.MOST_COMPLETIONS : SearchWeights.MOST_CANDIDATES;
    int before = candidates.size();
    AffixSearch search =
        AffixSearch.prefix(dictionary, key, open ? Double.NEGATIVE_INFINITY : leastLogCount(cost));
    AffixSearch.Found found = search.next();
    for (int i = 0; found != null && i < most; i++, found = search.next()) {
      // A finished 3 may be the version 3.11, but is not 36.
      if (open || !number || found.term().key().startsWith(typed.key() + '.')) {
        add(Kind.PREFIX, found, cost, share);
      }
    }
    if (open && found != null) {
      complete = false;
      if (key.length <= AnalyzedEntry.INITIAL) {
        double likelihood = Level.logCount(found.term().weight()) - cost;
        add(
            new Candidate(
                Kind.INITIAL,
                List.of(typed.key()),
                key.length,
                0,
                0,
                likelihood,
                entriesOfBest,
                share));
      }
    }
    if (open) {
      addVariantPrefixes(cost, share);
    }
    return candidates.size() > before;
  }

  private void addVariantPrefixes(double cost, double share) throws IOException {
    for (String variant : Umlauts.variants(spelling)) {
      AffixSearch search =
          AffixSearch.prefix(
              dictionary, Letters.of(Folding.key(variant)), Double.NEGATIVE_INFINITY);
      for (AffixSearch.Found found : search.first(SearchWeights.MOST_CANDIDATES)) {
        if (hasAccentsOf(variant, found.term())) {
          add(Kind.PREFIX, found, cost, share * SearchWeights.VARIANT);
        }
      }
    }
  }

  private void addMisspeltPrefixes() throws IOException {
    TypedWord word = new TypedWord(key, Accents.of(""), fuzziness.tables(), false);
    int edits = Math.min(budget(), key.length < SearchWeights.LONG_PREFIX ? 1 : 2);
    double cost = SearchWeights.MISSPELT_PREFIX_COST + SearchWeights.TYPO_COST;
    for (AffixSearch.Found found :
        AffixSearch.misspeltPrefix(dictionary, word, edits).first(SearchWeights.MOST_CANDIDATES)) {
      if (Level.logCount(found.term().weight()) >= leastLogCount(cost + found.cost())
          && isPlausible(found.cost())) {
        add(Kind.PREFIX, found, cost, SearchWeights.LAST_PREFIX);
      }
    }
  }

  /** Any word ends some other, so a known word ends a compound only after another known word. */
  private void addSuffixes() throws IOException {
    if (key.length < SearchWeights.SHORTEST_COMPOUND_PART) {
      return;
    }
    AffixSearch search =
        AffixSearch.suffix(dictionary, key, leastLogCount(SearchWeights.SUFFIX_COST));
    for (AffixSearch.Found found : search.first(SearchWeights.MOST_COMPLETIONS)) {
      String whole = found.term().key();
      String head = whole.substring(0, whole.length() - typed.key().length());
      if (head.length() >= SearchWeights.SHORTEST_COMPOUND_PART && (!known || isWord(head))) {
        add(Kind.SUFFIX, found, SearchWeights.SUFFIX_COST, SearchWeights.SUFFIX);
      }
    }
  }

  /** A compound may have a linking letter after its first part, as <i>Arbeitszimmer</i> does. */
  private boolean isWord(String head) throws IOException {
    return dictionary.find(head) != null
        || (head.length() > SearchWeights.SHORTEST_COMPOUND_PART + 1
            && dictionary.find(head.substring(0, head.length() - 1)) != null);
  }

  private void addSplits() throws IOException {
    for (int at = 1; at < key.length; at++) {
      Term first = dictionary.find(Letters.text(key, 0, at));
      String rest = Letters.text(key, at, key.length);
      if (first == null || (known && dictionary.find(rest) == null)) {
        continue;
      }
      for (Term second : dictionary.inflections(rest, rest)) {
        double logCount = dictionary.logCount(first, second);
        if (logCount >= leastLogCount(SearchWeights.SPLIT_COST)) {
          Term rarer = first.entries() <= second.entries() ? first : second;
          double entries =
              rarer.entries() * Math.min(1, Math.exp(logCount - Level.logCount(rarer.weight())));
          double share =
              SearchWeights.SPLIT * (second.key().equals(rest) ? 1 : SearchWeights.INFLECTION);
          add(
              new Candidate(
                  Kind.SPLIT,
                  List.of(first.key(), second.key()),
                  0,
                  0,
                  0,
                  logCount - SearchWeights.SPLIT_COST,
                  entries,
                  share));
        }
      }
    }
  }

  private void addCorrections() throws IOException {
    TypedWord word = new TypedWord(key, Accents.of(""), fuzziness.tables(), true);
    double cost = known ? SearchWeights.KNOWN_TYPO_COST : SearchWeights.TYPO_COST;
    double least = leastLogCount(cost);
    Suggester.Cutoff cutoff =
        new Suggester.Cutoff(
            Double.POSITIVE_INFINITY,
            typos ->
                isPlausible(typos)
                    ? least + typos - dictionary.logTotal()
                    : Double.POSITIVE_INFINITY);
    int edits =
        fuzziness.maxEdits() == Fuzziness.AUTOMATIC && !known && budget() > 1
            ? Fuzziness.AUTOMATIC
            : budget();
    for (dev.graffe.words.Candidate found :
        Suggester.suggest(
            dictionary.vocabulary(), word, SearchWeights.MOST_CANDIDATES, edits, cutoff)) {
      Word meant = found.word();
      if (found.edits() > 0
          && isPlausible(found.cost())
          && Level.logCount(meant.count()) >= leastLogCount(cost + found.cost())
          && !seen.contains(Kind.INFLECTION + meant.key())) {
        addForms(
            Kind.CORRECTION,
            dictionary.inflections(meant.key(), meant.key()),
            meant.key(),
            found.edits(),
            found.cost(),
            cost,
            SearchWeights.CORRECTION);
      }
    }
  }

  private boolean isPlausible(double typos) {
    return fuzziness.maxEdits() != Fuzziness.AUTOMATIC
        || typos <= SearchWeights.DEAREST_TYPO + SearchWeights.DEAREST_TYPO_PER_LETTER * key.length;
  }

  /** Returns the best alternative for each term, given how much this kind of typed term counts. */
  List<Alternative> alternatives(double importance) {
    double ceiling = dictionary.idf(entriesOfBest) + SearchWeights.RARER_THAN_BEST;
    Map<List<String>, Alternative> byTerms = new LinkedHashMap<>();
    List<Alternative> alternatives = new ArrayList<>();
    for (Candidate candidate : candidates) {
      boolean own =
          candidate.kind() == Kind.EXACT
              || candidate.kind() == Kind.INFLECTION
              || candidate.kind() == Kind.VARIANT;
      double behind = own ? 0 : best - candidate.likelihood();
      if (behind > SearchWeights.MARGIN
          && candidate.kind() != Kind.PREFIX
          && candidate.kind() != Kind.INITIAL
          && candidate.kind() != Kind.CORRECTION) {
        continue;
      }
      double perLetter = candidate.typos() / key.length;
      double confidence =
          candidate.share()
              * Math.exp(
                  -SearchWeights.BEHIND * behind - SearchWeights.TYPO_PER_LETTER * perLetter);
      double worth = SearchWeights.worth(Math.min(ceiling, dictionary.idf(candidate.entries())));
      Alternative alternative =
          new Alternative(
              candidate.kind(),
              candidate.terms(),
              candidate.letters(),
              candidate.edits(),
              importance * worth * confidence,
              confidence,
              perLetter <= SearchWeights.DOUBTFUL_PER_LETTER);
      if (candidate.kind() == Kind.INITIAL) {
        alternatives.add(alternative);
      } else {
        byTerms.merge(candidate.terms(), alternative, (a, b) -> b.value() > a.value() ? b : a);
      }
    }
    alternatives.addAll(0, byTerms.values());
    return alternatives;
  }
}
