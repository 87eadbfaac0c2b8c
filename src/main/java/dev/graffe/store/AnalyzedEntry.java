package dev.graffe.store;

import dev.graffe.entry.Occurrence;
import dev.graffe.entry.StoredEntry;
import dev.graffe.language.Language;
import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import dev.graffe.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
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

  private static final Pattern PHRASE_BREAK = Pattern.compile("[,;:(\\[|]| [-–—] ");

  private final StoredEntry entry;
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
    this.entry = entry;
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
    if (earlier != null
        && weight > earlier.weight()
        && Occurrence.isAnywhereInName(earlier.occurrence())
        && !Occurrence.isInName(occurrence)) {
      repeated |= Occurrence.ALSO_IN_NAME;
    }
    found.put(
        term.key(),
        earlier == null || weight > earlier.weight()
            ? new Found(occurrence | repeated, weight, term.in(text))
            : new Found(earlier.occurrence() | repeated, earlier.weight(), earlier.spelling()));
  }

  /** Returns the entry. */
  public StoredEntry entry() {
    return entry;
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

  /**
   * Returns the terms that stand for its whole names beside its identity, with their frequencies.
   */
  public Map<String, Integer> nameTerms(String identity) {
    Map<String, Integer> terms = new HashMap<>(4);
    for (Text name : texts) {
      if (name.field() == null) {
        NameTerms.add(
            name.text(), name.terms(), name.source() == Occurrence.ALIAS, identity, terms);
      }
    }
    return terms;
  }

  /** Returns whether a term of one of its names starts with some letters. */
  public boolean hasInitial(String initial) {
    for (Text name : texts) {
      for (SearchTerm term : name.field() == null ? name.terms() : List.<SearchTerm>of()) {
        if (term.key().startsWith(initial)
            || SearchTerms.parts(name.text(), term).stream()
                .anyMatch(part -> part.key().startsWith(initial))) {
          return true;
        }
      }
    }
    return false;
  }
}
