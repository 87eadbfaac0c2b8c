package dev.graffe.search;

import dev.graffe.dictionary.Term;
import dev.graffe.text.Accents;
import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Finds the terms that two or three typed terms make if the gaps between them are extra. */
final class Joins {
  private static final int MOST_JOINED = 3;

  private final TermDictionary dictionary;
  private final Fuzziness fuzziness;
  private final String text;
  private final List<SearchTerm> typed;
  private final List<Equivalent> found = new ArrayList<>();

  Joins(TermDictionary dictionary, Fuzziness fuzziness, String text, List<SearchTerm> typed) {
    this.dictionary = dictionary;
    this.fuzziness = fuzziness;
    this.text = text;
    this.typed = typed;
  }

  /** Returns the joins, given which typed terms the index has and which are still being typed. */
  List<Equivalent> find(IntPredicate known, IntPredicate open) throws IOException {
    for (int first = 0; first < typed.size(); first++) {
      String key = typed.get(first).key();
      for (int last = first + 1;
          last < Math.min(typed.size(), first + MOST_JOINED) && joins(last);
          last++) {
        key = key.concat(typed.get(last).key());
        boolean whole = addForms(first, last + 1, key);
        if (open.test(last)) {
          addCompletions(first, last + 1, key);
        }
        if (!whole && last == first + 1 && !(known.test(first) && known.test(last))) {
          addCorrection(first, key);
        }
      }
    }
    return found;
  }

  /** Numbers join only across a hyphen, as in a telephone number. */
  private boolean joins(int second) {
    SearchTerm before = typed.get(second - 1);
    SearchTerm after = typed.get(second);
    return before.kind() == after.kind()
        && (after.kind() == SearchTerm.Kind.LETTERS
            || (after.kind() == SearchTerm.Kind.NUMBER
                && text.charAt(before.token().end()) == '-'));
  }

  /** Returns whether the index has the join in some form. */
  private boolean addForms(int first, int end, String key) throws IOException {
    int before = found.size();
    if (end - first > 2 && dictionary.find(key) == null) {
      return false;
    }
    for (Term form : dictionary.inflections(key, key)) {
      boolean own = form.key().equals(key);
      if (!isFormOfFirst(first, form)) {
        add(first, end, form, 0, 0, own ? 1 : SearchWeights.INFLECTION);
      }
    }
    return found.size() > before;
  }

  /** The s of "door s" starts another word, and is not the ending of <i>doors</i>. */
  private boolean isFormOfFirst(int first, Term join) {
    return dictionary
        .language()
        .stem(join.key())
        .equals(dictionary.language().stem(typed.get(first).key()));
  }

  private void addCompletions(int first, int end, String key) throws IOException {
    AffixSearch search = AffixSearch.prefix(dictionary, Letters.of(key), AffixSearch.ANY_COUNT);
    for (AffixSearch.Found longer : search.first(SearchWeights.MOST_CANDIDATES)) {
      if (!isFormOfFirst(first, longer.term())) {
        add(first, end, longer.term(), longer.letters(), 0, SearchWeights.LAST_PREFIX);
      }
    }
  }

  /**
   * Each half needs a budget of its own, or a typo in the join would be a way to drop a short word.
   */
  private void addCorrection(int first, String key) throws IOException {
    int[] letters = Letters.of(key);
    if (letters.length <= TypedWord.MAX_LETTERS
        && TermExpander.budget(typed.get(first), fuzziness) > 0
        && TermExpander.budget(typed.get(first + 1), fuzziness) > 0) {
      TypedWord word = new TypedWord(letters, Accents.of(""), fuzziness.tables(), true);
      for (Candidate meant : Suggester.suggest(dictionary.vocabulary(), word, 1, 1)) {
        Term term = Objects.requireNonNull(dictionary.find(meant.word().key()));
        add(first, first + 2, term, 0, meant.edits(), SearchWeights.CORRECTION);
      }
    }
  }

  private void add(int first, int end, Term term, int letters, int edits, double share) {
    found.add(
        new Equivalent(
            first,
            end,
            List.of(term.key()),
            letters,
            SearchWeights.JOIN * share,
            edits,
            term.entries()));
  }
}
