package dev.graffe.search;

import dev.graffe.entry.InitialsFile;
import dev.graffe.language.Synonyms;
import dev.graffe.search.Alternative.Kind;
import dev.graffe.store.NameTerms;
import dev.graffe.text.Casing;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import dev.graffe.text.Token;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A query whose terms have been expanded into weighted alternatives. */
public final class ExpandedQuery {

  private final TermDictionary dictionary;
  private final Fuzziness fuzziness;
  private final boolean stillTyping;
  private final int findableWords;
  private final NameTerms.Exact exactNames;
  private final String typed;
  private final String text;
  private final List<SearchTerm> cut;
  private final List<TermCandidates> candidates = new ArrayList<>();
  private final List<QueryTerm> terms = new ArrayList<>();
  private final List<Equivalent> equivalents = new ArrayList<>();
  private final Set<String> sought = new HashSet<>();
  private final List<Double> importances = new ArrayList<>();

  /**
   * Expands a query.
   *
   * @param stillTyping whether a term at the very end may be any prefix
   * @throws IllegalArgumentException if it has too many words, or too long a word
   */
  ExpandedQuery(
      TermDictionary dictionary,
      Synonyms synonyms,
      String query,
      Fuzziness fuzziness,
      boolean stillTyping)
      throws IOException {
    this.dictionary = dictionary;
    this.fuzziness = fuzziness;
    this.stillTyping = stillTyping;
    this.typed = query;
    this.text =
        KeyboardLayouts.retype(query, fuzziness.tables().keyboards(), dictionary, stillTyping);
    this.cut = SearchTerms.ofQuery(text);
    this.exactNames = NameTerms.exact(text, SearchTerms.of(text));
    Fuzziness.checkWords((int) cut.stream().map(SearchTerm::word).distinct().count());
    expandEach();
    for (Equivalent join :
        new Joins(dictionary, fuzziness, text, cut)
            .find(i -> candidates.get(i).isKnown(), this::isOpen)) {
      cover(Kind.JOIN, join);
    }
    addSynonyms(synonyms);
    if (!stillTyping) {
      addAcronyms();
    }
    settleAnchors();
    this.findableWords = countFindableWords();
    terms.forEach(
        term -> term.alternatives().forEach(alternative -> sought.addAll(alternative.terms())));
  }

  private void expandEach() throws IOException {
    BitSet stopWords = new BitSet();
    for (int i = 0; i < cut.size(); i++) {
      stopWords.set(i, isStopWord(i));
    }
    if (stopWords.cardinality() == cut.size()) {
      stopWords.clear();
    }
    Set<String> earlier = new HashSet<>();
    boolean laterPhrase = false;
    for (int i = 0; i < cut.size(); i++) {
      SearchTerm term = cut.get(i);
      boolean endsPhrase = i + 1 == cut.size() || stopWords.get(i + 1);
      double importance =
          stopWords.get(i)
              ? SearchWeights.STOP_WORD
              : importance(term, i == 0, endsPhrase && !laterPhrase);
      laterPhrase |= endsPhrase && term.kind() == SearchTerm.Kind.LETTERS;
      candidates.add(TermExpander.expand(dictionary, term, spelling(i), isOpen(i), fuzziness));
      importances.add(importance);
      terms.add(
          new QueryTerm(
              term,
              !stopWords.get(i),
              !earlier.add(term.key()),
              candidates.get(i).alternatives(importance, stillTyping)));
    }
  }

  /** The a of <i>a4</i>, <i>usb-a</i> and <i>vitamin a</i> is no article. */
  private boolean isStopWord(int term) {
    Token token = cut.get(term).token();
    return token.equals(cut.get(term).word())
        && !text.startsWith("-", token.start() - 1)
        && !text.startsWith("-", token.end())
        && (token.length() > 1 || term + 1 < cut.size())
        && dictionary.language().isStopWord(spelling(term));
  }

  private static double importance(SearchTerm term, boolean first, boolean head) {
    boolean letters = term.kind() == SearchTerm.Kind.LETTERS;
    return (first ? SearchWeights.QUERY_FIRST : 1)
        * (letters && head ? SearchWeights.QUERY_HEAD : 1)
        * (letters
                && term.token().length() <= 2
                && Character.isLetter(term.key().charAt(term.key().length() - 1))
            ? SearchWeights.SHORT_TERM
            : 1);
  }

  private String spelling(int term) {
    return cut.get(term).token().in(text);
  }

  private boolean isOpen(int term) {
    return stillTyping && cut.get(term).token().end() == text.length();
  }

  private void addSynonyms(Synonyms synonyms) throws IOException {
    if (synonyms.rules().isEmpty()) {
      return;
    }
    SynonymMatcher matcher = new SynonymMatcher(synonyms, dictionary, fuzziness);
    for (int i = 0; i < cut.size(); i++) {
      TermCandidates own = candidates.get(i);
      matcher.addTerm(
          cut.get(i).key(),
          spelling(i),
          own.isKnown() ? 0 : TermExpander.budget(cut.get(i), fuzziness),
          isOpen(i),
          terms.get(i).alternatives());
    }
    for (Equivalent meaning : matcher.meanings()) {
      equivalents.add(meaning);
      cover(Kind.SYNONYM, meaning);
    }
  }

  /** A whole name may be the acronym of an entry's, or an entry's name the acronym of this. */
  private void addAcronyms() {
    for (int i = 0; i < cut.size(); i++) {
      if (cut.size() == 1 || Casing.of(spelling(i)) == Casing.UPPER) {
        coverByAcronym(i, i + 1, NameTerms.acronymTerm(cut.get(i).key()));
      }
    }
    String acronym = NameTerms.acronym(text, cut);
    if (acronym != null) {
      coverByAcronym(0, cut.size(), acronym);
    }
  }

  private void coverByAcronym(int first, int end, String term) {
    cover(Kind.ACRONYM, new Equivalent(first, end, List.of(term), 0, SearchWeights.ACRONYM, 0, 1));
  }

  /** Gives each of a run of typed terms an alternative that stands for them all. */
  private void cover(Kind kind, Equivalent run) {
    double covers = run.confidence() * run.terms().size() / (run.end() - run.first());
    for (int i = run.first(); i < run.end(); i++) {
      double worth = Similarity.worth(dictionary.idf(Math.max(entries(i), run.entries())));
      Alternative alternative =
          new Alternative(
              kind,
              run.terms(),
              run.letters(),
              i == run.first() ? run.edits() : 0,
              importances.get(i) * worth * run.confidence(),
              run.confidence(),
              covers,
              Alternative.Strength.ANCHOR);
      terms.get(i).alternatives().add(alternative);
    }
  }

  /** Stop words and doubtful corrections bring results of their own only if nothing else can. */
  private void settleAnchors() {
    boolean anchored = false;
    for (QueryTerm term : terms) {
      anchored |= term.required() && term.alternatives().stream().anyMatch(Alternative::anchors);
    }
    for (QueryTerm term : terms) {
      if (!anchored || !stillTyping) {
        term.alternatives().replaceAll(alternative -> alternative.anchoring(term.required()));
      } else if (!term.required()) {
        term.alternatives().replaceAll(alternative -> alternative.anchoring(false));
      }
    }
  }

  /** Returns the query, with any word that was typed on the wrong keyboard typed again. */
  public String text() {
    return text;
  }

  /**
   * Returns about how many entries have what one of its terms most likely means, or 0 if nothing.
   */
  public double entries(int term) {
    return candidates.get(term).entries();
  }

  /** Returns the whole words that its terms may stand for, apart from themselves. */
  public List<Equivalent> equivalents() {
    List<Equivalent> all = new ArrayList<>(equivalents);
    for (int i = 0; i < terms.size(); i++) {
      for (Alternative each : terms.get(i).alternatives()) {
        if (each.kind() == Kind.CORRECTION
            || each.kind() == Kind.INFLECTION
            || each.kind() == Kind.VARIANT) {
          all.add(
              new Equivalent(
                  i, i + 1, each.terms(), 0, each.confidence(), each.edits(), entries(i)));
        }
      }
    }
    return all;
  }

  /** Returns the dictionary in which it was expanded. */
  public TermDictionary dictionary() {
    return dictionary;
  }

  /** Returns how many words have alternatives for all their terms, and are no stop words. */
  int findableWords() {
    return findableWords;
  }

  private int countFindableWords() {
    Map<Token, Boolean> findable = new HashMap<>();
    for (QueryTerm term : terms) {
      findable.merge(
          term.typed().word(),
          term.required() && !term.alternatives().isEmpty(),
          Boolean::logicalAnd);
    }
    return Collections.frequency(findable.values(), true);
  }

  /** Returns the terms of all alternatives. */
  Set<String> sought() {
    return sought;
  }

  List<QueryTerm> terms() {
    return terms;
  }

  /** Returns a word of the query as it was typed, on whichever keyboard. */
  String typed(Token word) {
    return word.in(typed);
  }

  /** Returns the terms of the names that are exactly the query. */
  NameTerms.Exact exactNames() {
    return exactNames;
  }

  /** Returns whether every completion of the last term was sought. */
  boolean isComplete(boolean hasFields) {
    for (int i = 0; i < cut.size(); i++) {
      boolean byInitial = !hasFields && cut.get(i).token().length() <= InitialsFile.LONGEST;
      if (!candidates.get(i).isComplete() && !byInitial) {
        return false;
      }
    }
    return true;
  }
}
