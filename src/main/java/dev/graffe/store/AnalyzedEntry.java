package dev.graffe.store;

import dev.graffe.language.Language;
import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import dev.graffe.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An entry as ranked search sees it: its searchable texts cut into terms. A writer makes the
 * postings from it, and a query makes it again for a result, to highlight and explain.
 */
public final class AnalyzedEntry {
  /** The most letters of a prefix that has postings of its own. */
  public static final int INITIAL = 4;

  private static final Pattern PHRASE_BREAK = Pattern.compile("[,;:(\\[|]| [-–—] ");

  private final Language language;
  private final Predicate<String> kept;
  private final List<Text> texts = new ArrayList<>(2);
  private final Map<String, Found> found = new HashMap<>();

  /**
   * One searchable text.
   *
   * @param source its {@linkplain Occurrence#source source}
   * @param field the name of its field, or null for a name
   * @param text the text
   * @param terms its terms
   */
  public record Text(int source, @Nullable String field, String text, List<SearchTerm> terms) {}

  /** The occurrence of a term that weighs most so far. */
  private record Found(int occurrence, double weight, String spelling) {}

  /** Analyses an entry. One that is never offered has no terms. */
  public AnalyzedEntry(StoredEntry entry, Settings settings) {
    this(entry, settings, term -> true);
  }

  /** Analyses an entry, and keeps the occurrences of only some terms. */
  public AnalyzedEntry(StoredEntry entry, Settings settings, Predicate<String> kept) {
    this.kept = kept;
    this.language = settings.language();
    if (!entry.offered()) {
      return;
    }
    add(Occurrence.TEXT, null, entry.text(), 1, 1);
    int position = 1;
    for (String alias : entry.aliases()) {
      // The gap keeps the end of one alias from being a neighbour of the next one's start.
      position += add(Occurrence.ALIAS, null, alias, 1, position) + 3;
    }
    int source = Occurrence.FIRST_FIELD;
    for (Map.Entry<String, Double> field : settings.searchFields().entrySet()) {
      String value = entry.fields().get(field.getKey());
      if (value != null) {
        add(source, field.getKey(), value, field.getValue(), 1);
      }
      source++;
    }
  }

  /** Returns the number of terms in the text. */
  private int add(
      int source, @Nullable String field, String text, double weight, int firstPosition) {
    List<SearchTerm> terms = SearchTerms.of(text);
    texts.add(new Text(source, field, text, terms));

    for (int i = 0; i < terms.size(); i++) {
      SearchTerm term = terms.get(i);
      List<Token> parts = SearchTerms.parts(text, term);
      if (parts.isEmpty() && !kept.test(term.key())) {
        continue;
      }
      int occurrence = Occurrence.of(source, terms.size(), firstPosition + i);
      if (i < Occurrence.LAST_POSITION && endsPhrase(text, terms, i)) {
        occurrence |= Occurrence.ENDS_PHRASE;
      }
      add(text, term.token(), occurrence, weight);
      for (Token part : parts) {
        add(text, part, occurrence | Occurrence.PART, weight / 2);
      }
    }
    return terms.size();
  }

  /** What follows a number is a unit, even if it is spelt like a stop word. */
  private boolean endsPhrase(String text, List<SearchTerm> terms, int index) {
    if (index + 1 == terms.size()) {
      return true;
    }
    Token term = terms.get(index).token();
    Token next = terms.get(index + 1).token();
    return terms.get(index).kind() == SearchTerm.Kind.LETTERS
        && next.start() > term.end()
        && ((next.start() > term.end() + 1
                && PHRASE_BREAK.matcher(text).region(term.end(), next.start()).find())
            || language.isStopWord(next.in(text)));
  }

  private void add(String text, Token term, int occurrence, double weight) {
    Found earlier = found.get(term.key());
    int repeated = earlier == null ? 0 : Occurrence.REPEATED;
    found.put(
        term.key(),
        earlier == null || weight > earlier.weight()
            ? new Found(occurrence | repeated, weight, term.in(text))
            : new Found(earlier.occurrence() | repeated, earlier.weight(), earlier.spelling()));
  }

  /** Returns its text, then its aliases, then the searchable fields that it has. */
  public List<Text> texts() {
    return texts;
  }

  /** Returns its distinct terms. */
  public Set<String> terms() {
    return found.keySet();
  }

  /** Returns the {@link Occurrence} of a term, or 0 if the entry lacks it. */
  public int occurrence(String term) {
    Found where = found.get(term);
    return where == null ? 0 : where.occurrence();
  }

  /** Returns one of its terms in lower case and with its accents, as a stemmer needs it. */
  public String form(String term) {
    String spelling = Objects.requireNonNull(found.get(term)).spelling();
    return Folding.isAscii(spelling) || !Folding.key(spelling).equals(term)
        ? term
        : Folding.form(spelling);
  }

  /** Returns the terms that stand for its whole names, each with its frequency. */
  public Map<String, Integer> nameTerms() {
    Map<String, Integer> terms = new HashMap<>(4);
    for (Text name : texts) {
      if (name.field() == null) {
        NameTerms.add(name.text(), name.terms(), name.source() == Occurrence.ALIAS, terms);
      }
    }
    return terms;
  }

  /** Returns the first one to {@link #INITIAL} letters of the terms of its names. */
  public Set<String> initials() {
    Set<String> initials = new HashSet<>();
    for (Text name : texts) {
      for (SearchTerm term : name.field() == null ? name.terms() : List.<SearchTerm>of()) {
        addInitials(term.key(), initials);
        SearchTerms.parts(name.text(), term).forEach(part -> addInitials(part.key(), initials));
      }
    }
    return initials;
  }

  private static void addInitials(String term, Set<String> initials) {
    for (int end = 0, letters = 0; end < term.length() && letters < INITIAL; letters++) {
      end = term.offsetByCodePoints(end, 1);
      initials.add(term.substring(0, end));
    }
  }
}
