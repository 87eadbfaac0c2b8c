package dev.graffe.search;

import dev.graffe.language.Synonyms;
import dev.graffe.search.Alternative.Kind;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.NameTerms;
import dev.graffe.text.Accents;
import dev.graffe.text.Casing;
import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import dev.graffe.text.Token;
import dev.graffe.trie.Term;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A query whose terms have been expanded into weighted alternatives. */
public final class ExpandedQuery {
  private static final int MOST_JOINED = 3;

  private final TermDictionary dictionary;
  private final Fuzziness fuzziness;
  private final boolean stillTyping;
  private final String typed;
  private final String text;
  private final List<SearchTerm> cut;
  private final List<TermCandidates> candidates = new ArrayList<>();
  private final List<QueryTerm> terms = new ArrayList<>();
  private final List<Equivalent> equivalents = new ArrayList<>();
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
    Fuzziness.checkWords((int) cut.stream().map(SearchTerm::word).distinct().count());
    expandEach();
    addJoins();
    addSynonyms(synonyms);
    if (!stillTyping) {
      addAcronyms();
    }
    settleAnchors();
  }

  private void expandEach() throws IOException {
    BitSet stopWords = new BitSet();
    for (int i = 0; i < cut.size(); i++) {
      // The a of a4 is no article.
      stopWords.set(
          i,
          cut.get(i).token().equals(cut.get(i).word())
              && dictionary.language().isStopWord(spelling(i)));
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
              candidates.get(i).alternatives(importance)));
    }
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

  private void addJoins() throws IOException {
    for (int first = 0; first < cut.size(); first++) {
      StringBuilder key = new StringBuilder(cut.get(first).key());
      boolean allKnown = candidates.get(first).isKnown();
      for (int last = first + 1;
          last < Math.min(cut.size(), first + MOST_JOINED) && joins(last);
          last++) {
        allKnown &= candidates.get(last).isKnown();
        addJoin(first, last + 1, key.append(cut.get(last).key()).toString(), allKnown);
      }
    }
  }

  /** Numbers join only across a hyphen, as in a telephone number. */
  private boolean joins(int second) {
    SearchTerm before = cut.get(second - 1);
    SearchTerm after = cut.get(second);
    return before.kind() == after.kind()
        && (after.kind() == SearchTerm.Kind.LETTERS
            || (after.kind() == SearchTerm.Kind.NUMBER
                && text.charAt(before.token().end()) == '-'));
  }

  private void addJoin(int first, int end, String key, boolean allKnown) throws IOException {
    List<Term> forms =
        end - first > 2 && dictionary.find(key) == null
            ? List.of()
            : dictionary.inflections(key, key);
    for (Term form : forms) {
      double confidence =
          SearchWeights.JOIN * (form.key().equals(key) ? 1 : SearchWeights.INFLECTION);
      // The stem of "door s" or "light in g" is that of the first word alone.
      if (form.key().length() > cut.get(first).key().length() + 1 || form.key().equals(key)) {
        cover(first, end, Kind.JOIN, List.of(form.key()), 0, 0, confidence, form.entries());
      }
    }
    int[] letters = Letters.of(key);
    if (isOpen(end - 1)) {
      for (AffixSearch.Found found :
          AffixSearch.prefix(dictionary, letters, AffixSearch.ANY_COUNT)
              .first(SearchWeights.MOST_CANDIDATES)) {
        cover(
            first,
            end,
            Kind.JOIN,
            List.of(found.term().key()),
            found.letters(),
            0,
            SearchWeights.JOIN * SearchWeights.LAST_PREFIX,
            found.term().entries());
      }
    }
    if (forms.isEmpty()
        && !allKnown
        && end - first == 2
        && fuzziness.maxEdits() != 0
        && letters.length <= TypedWord.MAX_LETTERS
        && cut.get(first).kind() == SearchTerm.Kind.LETTERS) {
      addMisspeltJoin(first, end, letters);
    }
  }

  /** A join with a typo must not be a way to drop a short word. */
  private void addMisspeltJoin(int first, int end, int[] letters) throws IOException {
    if (Math.min(cut.get(first).token().length(), cut.get(end - 1).token().length()) > 2) {
      TypedWord word = new TypedWord(letters, Accents.of(""), fuzziness.tables(), true);
      for (Candidate found : Suggester.suggest(dictionary.vocabulary(), word, 1, 1)) {
        Term term = Objects.requireNonNull(dictionary.find(found.word().key()));
        cover(
            first,
            end,
            Kind.JOIN,
            List.of(term.key()),
            0,
            found.edits(),
            SearchWeights.JOIN * SearchWeights.CORRECTION,
            term.entries());
      }
    }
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
      cover(
          meaning.first(),
          meaning.end(),
          Kind.SYNONYM,
          meaning.terms(),
          0,
          meaning.edits(),
          meaning.confidence(),
          meaning.entries());
    }
  }

  /** A whole name may be the acronym of an entry's, or an entry's name the acronym of this. */
  private void addAcronyms() {
    for (int i = 0; i < cut.size(); i++) {
      if (cut.size() == 1 || Casing.of(spelling(i)) == Casing.UPPER) {
        cover(
            i,
            i + 1,
            Kind.ACRONYM,
            List.of(NameTerms.acronymTerm(cut.get(i).key())),
            0,
            0,
            SearchWeights.ACRONYM,
            1);
      }
    }
    String acronym = NameTerms.acronym(text, cut);
    if (acronym != null) {
      cover(0, cut.size(), Kind.ACRONYM, List.of(acronym), 0, 0, SearchWeights.ACRONYM, 1);
    }
  }

  /** Gives each of a run of typed terms an alternative that stands for them all. */
  private void cover(
      int first,
      int end,
      Kind kind,
      List<String> keys,
      int letters,
      int edits,
      double confidence,
      double entries) {
    for (int i = first; i < end; i++) {
      TermCandidates own = candidates.get(i);
      double worth = Similarity.worth(dictionary.idf(own.entries() > 0 ? own.entries() : entries));
      worth = Math.min(worth, Similarity.worth(dictionary.idf(entries)));
      terms
          .get(i)
          .alternatives()
          .add(
              new Alternative(
                  kind,
                  keys,
                  letters,
                  i == first ? edits : 0,
                  importances.get(i) * worth * confidence,
                  confidence,
                  confidence * keys.size() / (end - first),
                  Alternative.Strength.ANCHOR));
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
              new Equivalent(i, i + 1, each.terms(), each.confidence(), each.edits(), entries(i)));
        }
      }
    }
    return all;
  }

  /** Returns the dictionary in which it was expanded. */
  public TermDictionary dictionary() {
    return dictionary;
  }

  List<QueryTerm> terms() {
    return terms;
  }

  /** Returns a word of the query as it was typed, on whichever keyboard. */
  String typed(Token word) {
    return word.in(typed);
  }

  /** Returns the terms of the names that are exactly the query. */
  List<String> exactNames() {
    return NameTerms.exact(text, SearchTerms.of(text));
  }

  /** Returns whether every completion of the last term was sought. */
  boolean isComplete(boolean hasFields) {
    for (int i = 0; i < cut.size(); i++) {
      boolean byInitial = !hasFields && cut.get(i).token().length() <= AnalyzedEntry.INITIAL;
      if (!candidates.get(i).isComplete() && !byInitial) {
        return false;
      }
    }
    return true;
  }
}
