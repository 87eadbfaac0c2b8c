package dev.graffe.search;

import dev.graffe.dictionary.Term;
import dev.graffe.search.Alternative.Kind;
import dev.graffe.search.TermCandidates.Relation;
import dev.graffe.text.Accents;
import dev.graffe.text.Codes;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.Tokens;
import dev.graffe.text.Umlauts;
import dev.graffe.trie.Level;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Finds the {@linkplain TermCandidates candidates} for one typed term in the dictionary: its own
 * forms, the terms that it starts or ends, its splits, and its corrections. The surest come first,
 * since they raise the count that the rest need, and so prune their walks.
 */
final class TermExpander {
  private final TermDictionary dictionary;
  private final SearchTerm typed;
  private final String spelling;
  private final int[] key;
  private final Fuzziness fuzziness;
  private final TermCandidates candidates;

  private TermExpander(
      TermDictionary dictionary, SearchTerm typed, String spelling, Fuzziness fuzziness) {
    this.dictionary = dictionary;
    this.typed = typed;
    this.spelling = spelling;
    this.key = Letters.of(typed.key());
    this.fuzziness = fuzziness;
    this.candidates = new TermCandidates(dictionary, key.length);
  }

  /**
   * Returns the candidates.
   *
   * @param open whether the term is still being typed
   */
  static TermCandidates expand(
      TermDictionary dictionary,
      SearchTerm typed,
      String spelling,
      boolean open,
      Fuzziness fuzziness)
      throws IOException {
    TermExpander expander = new TermExpander(dictionary, typed, spelling, fuzziness);
    switch (typed.kind()) {
      case LETTERS -> expander.expandLetters(open);
      case NUMBER -> expander.expandNumber(open);
      case BIGRAM -> expander.expandBigram();
    }
    return expander.candidates;
  }

  /** Returns the most typos that a term may have. */
  static int budget(SearchTerm term, Fuzziness fuzziness) {
    int[] key = Letters.of(term.key());
    boolean inCode =
        term.kind() == SearchTerm.Kind.NUMBER
            || (key.length < Codes.SHORTEST_WORD
                && Letters.hasDigit(Letters.of(term.word().key())));
    if (term.kind() == SearchTerm.Kind.BIGRAM
        || key.length > TypedWord.MAX_LETTERS
        || (inCode && !fuzziness.typosInCodes())) {
      return 0;
    }
    return fuzziness.budget(inCode ? key.length : Codes.correctableLetters(key));
  }

  private void expandLetters(boolean open) throws IOException {
    addOwnForms();
    int ownForms = candidates.size();
    if (open) {
      addCompletions(SearchWeights.LAST_PREFIX);
    } else if (key.length >= SearchWeights.SHORTEST_INNER_PREFIX) {
      addInnerPrefixes(key, SearchWeights.INNER_PREFIX);
    }
    boolean continued = candidates.size() > ownForms;
    if (key.length <= TypedWord.MAX_LETTERS) {
      addSplits();
      addSuffixes();
    }
    int budget = budget(typed, fuzziness);
    if (budget > 0) {
      addCorrections(budget);
    }
    if (budget > 0 && !candidates.isKnown() && !continued) {
      addMisspeltSplits();
      if (open && key.length >= SearchWeights.SHORTEST_MISSPELT_PREFIX) {
        addMisspeltPrefixes(
            Math.min(budget, key.length < SearchWeights.SHORTEST_PREFIX_WITH_TWO_TYPOS ? 1 : 2));
      }
    }
  }

  private void expandNumber(boolean open) throws IOException {
    addItself();
    if (open) {
      addCompletions(SearchWeights.NUMBER_PREFIX);
    } else if (!candidates.isKnown()) {
      // A finished 3 may be the version 3.11, but is not 36.
      addInnerPrefixes(Letters.of(typed.key() + '.'), SearchWeights.NUMBER_PREFIX);
    }
    if (!candidates.isKnown() && key.length >= SearchWeights.SHORTEST_SPLIT_NUMBER) {
      addSplits();
    }
    if (budget(typed, fuzziness) > 0) {
      addCorrections(budget(typed, fuzziness));
    }
  }

  /** A lone letter is the start of any bigram. */
  private void expandBigram() throws IOException {
    addItself();
    if (key.length == 1) {
      addCompletions(SearchWeights.LAST_PREFIX);
    }
  }

  private void addItself() throws IOException {
    Term term = dictionary.find(typed.key());
    candidates.addForms(
        Relation.of(Kind.EXACT, 1, 0), typed.key(), term == null ? List.of() : List.of(term));
  }

  private void addOwnForms() throws IOException {
    candidates.addForms(
        Relation.of(Kind.EXACT, 1, 0), typed.key(), dictionary.inflections(typed.key(), spelling));
    Relation other = Relation.of(Kind.VARIANT, SearchWeights.VARIANT, 0);
    for (String variant : Umlauts.variants(spelling)) {
      List<Term> forms = dictionary.inflections(Folding.key(variant), variant);
      forms.removeIf(term -> !hasAccentsOf(variant, term));
      candidates.addForms(other, Folding.key(variant), forms);
    }
    // Disney+ finds Disney where no entry has the plus, but C++ never finds C.
    int[] bare = Arrays.stream(key).filter(letter -> !Tokens.isSymbol(letter)).toArray();
    if (!candidates.isKnown() && bare.length < key.length && bare.length > 2) {
      String name = Letters.text(bare, 0, bare.length);
      candidates.addForms(other, name, dictionary.inflections(name, name));
    }
  }

  private static boolean hasAccentsOf(String variant, Term term) {
    return Accents.of(variant).notIn(Accents.of(term.spelling())) == 0;
  }

  private void addCompletions(double share) throws IOException {
    Relation prefix = Relation.of(Kind.PREFIX, share, SearchWeights.LAST_PREFIX_COST);
    AffixSearch search = AffixSearch.prefix(dictionary, key, AffixSearch.ANY_COUNT);
    search
        .first(SearchWeights.MOST_COMPLETIONS)
        .forEach(found -> candidates.addLonger(prefix, found, true));
    AffixSearch.Found next = search.next();
    if (next != null) {
      candidates.addOtherCompletions(prefix, typed.key(), next.term());
    }
    for (String variant : Umlauts.variants(spelling)) {
      int[] letters = Letters.of(Folding.key(variant));
      for (AffixSearch.Found found :
          AffixSearch.prefix(dictionary, letters, AffixSearch.ANY_COUNT)
              .first(SearchWeights.MOST_COMPLETIONS)) {
        if (hasAccentsOf(variant, found.term())) {
          candidates.addLonger(prefix.times(SearchWeights.VARIANT), found, true);
        }
      }
    }
  }

  private void addInnerPrefixes(int[] letters, double share) throws IOException {
    Relation prefix = Relation.of(Kind.PREFIX, share, SearchWeights.INNER_PREFIX_COST);
    AffixSearch.prefix(dictionary, letters, candidates.leastLogCount(prefix))
        .first(
            candidates.isKnown() ? SearchWeights.MOST_CANDIDATES : SearchWeights.MOST_COMPLETIONS)
        .forEach(found -> candidates.addLonger(prefix, found, false));
  }

  private void addMisspeltPrefixes(int edits) throws IOException {
    Relation prefix =
        Relation.of(Kind.PREFIX, SearchWeights.LAST_PREFIX, SearchWeights.MISSPELT_PREFIX_COST);
    TypedWord word = new TypedWord(key, Accents.of(""), fuzziness.tables(), false);
    for (AffixSearch.Found found :
        AffixSearch.misspeltPrefix(dictionary, word, edits).first(SearchWeights.MOST_CANDIDATES)) {
      if (isPlausible(found.cost())) {
        candidates.addLonger(prefix, found, false);
      }
    }
  }

  /**
   * Many words end in another by chance, so a known word ends a compound only after a known word.
   */
  private void addSuffixes() throws IOException {
    if (key.length < SearchWeights.SHORTEST_COMPOUND_PART) {
      return;
    }
    Relation suffix = Relation.of(Kind.SUFFIX, SearchWeights.SUFFIX, SearchWeights.SUFFIX_COST);
    AffixSearch search = AffixSearch.suffix(dictionary, key, candidates.leastLogCount(suffix));
    for (AffixSearch.Found found : search.first(SearchWeights.MOST_COMPLETIONS)) {
      String whole = found.term().key();
      String head = whole.substring(0, whole.length() - typed.key().length());
      if (head.length() < SearchWeights.SHORTEST_COMPOUND_PART) {
        continue;
      }
      if (!candidates.isKnown() || isWord(head)) {
        candidates.addLonger(suffix, found, false);
      } else if (candidates.takesHints()) {
        candidates.addLonger(suffix.asHint(), found, false);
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
    Relation split = Relation.of(Kind.SPLIT, SearchWeights.SPLIT, SearchWeights.SPLIT_COST);
    for (int at = 1; at < key.length; at++) {
      String rest = Letters.text(key, at, key.length);
      Term first = dictionary.find(Letters.text(key, 0, at));
      if (first == null
          || Level.logCount(first.weight()) < candidates.leastLogCount(split)
          || (candidates.isKnown() && dictionary.find(rest) == null)) {
        continue;
      }
      for (Term second : dictionary.inflections(rest, rest)) {
        // Pairs are counted for whole words of names; any others are taken to meet by chance.
        double count = dictionary.pairCount(first.key(), second.key());
        double logCount =
            count > 0
                ? Math.log(count)
                : Level.logCount(first.weight())
                    + Level.logCount(second.weight())
                    - dictionary.logTotal();
        if (logCount >= candidates.leastLogCount(split) && (count > 0 || !candidates.isKnown())) {
          candidates.addSplit(
              split.times(second.key().equals(rest) ? 1 : SearchWeights.INFLECTION),
              first,
              second,
              logCount);
        }
      }
    }
  }

  /** One half must be right, and the two must be neighbours in some name. */
  private void addMisspeltSplits() throws IOException {
    Relation split =
        Relation.of(
            Kind.SPLIT, SearchWeights.SPLIT * SearchWeights.CORRECTION, SearchWeights.SPLIT_COST);
    for (int at = SearchWeights.SHORTEST_COMPOUND_PART; at <= key.length - 2; at++) {
      Term first = dictionary.find(Letters.text(key, 0, at));
      Term second =
          key.length - at < SearchWeights.SHORTEST_COMPOUND_PART
              ? null
              : dictionary.find(Letters.text(key, at, key.length));
      if ((first == null) == (second == null)) {
        continue;
      }
      TypedWord half =
          finished(
              first == null ? Arrays.copyOf(key, at) : Arrays.copyOfRange(key, at, key.length));
      for (Candidate found :
          Suggester.suggest(dictionary.vocabulary(), half, SearchWeights.MOST_CANDIDATES, 1)) {
        Term meant = Objects.requireNonNull(dictionary.find(found.word().key()));
        Term left = first == null ? meant : first;
        Term right = second == null ? meant : second;
        double count = dictionary.pairCount(left.key(), right.key());
        if (count > 0) {
          candidates.addSplit(split.withTypos(1, found.cost()), left, right, Math.log(count));
        }
      }
    }
  }

  private void addCorrections(int budget) throws IOException {
    boolean known = candidates.isKnown();
    Relation typo =
        Relation.of(
            Kind.CORRECTION,
            SearchWeights.CORRECTION,
            known ? SearchWeights.KNOWN_TYPO_COST : SearchWeights.TYPO_COST);
    double least = candidates.leastLogCount(typo);
    Suggester.Cutoff cutoff =
        new Suggester.Cutoff(
            Double.POSITIVE_INFINITY,
            typos ->
                isPlausible(typos)
                    ? least + typos - dictionary.logTotal()
                    : Double.POSITIVE_INFINITY);
    // The automatic budget also finds words that sound alike, which only an unknown word needs.
    int edits =
        fuzziness.maxEdits() != Fuzziness.AUTOMATIC
            ? budget
            : known || budget == 1 ? 1 : Fuzziness.AUTOMATIC;
    for (Candidate found :
        Suggester.suggest(
            dictionary.vocabulary(), finished(key), SearchWeights.MOST_CANDIDATES, edits, cutoff)) {
      String meant = found.word().key();
      if (found.edits() > 0
          && isPlausible(found.cost())
          && Level.logCount(found.word().count()) >= least + found.cost()) {
        candidates.addForms(
            typo.withTypos(found.edits(), found.cost()),
            meant,
            dictionary.inflections(meant, meant));
      }
    }
  }

  private TypedWord finished(int[] letters) {
    return new TypedWord(letters, Accents.of(""), fuzziness.tables(), true);
  }

  private boolean isPlausible(double typos) {
    return fuzziness.maxEdits() != Fuzziness.AUTOMATIC
        || typos <= SearchWeights.DEAREST_TYPO + SearchWeights.DEAREST_TYPO_PER_LETTER * key.length;
  }
}
