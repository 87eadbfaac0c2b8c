package dev.graffe.store;

import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerm;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * The terms that stand for a whole name. Each starts with a sign that no other term starts with.
 */
public final class NameTerms {
  private static final int FEWEST_INITIALS = 2;
  private static final int MOST_INITIALS = 8;

  /** A fingerprint has this many characters of seven bits. */
  private static final int FINGERPRINT = 7;

  private NameTerms() {}

  static List<String> of(String name, List<SearchTerm> terms) {
    List<String> all = new ArrayList<>(exact(name, terms));
    String acronym = acronym(name, terms);
    if (acronym != null) {
      all.add(acronymTerm(acronym));
    }
    return all;
  }

  /**
   * Returns the terms that a name shares with a query that is the same apart from case and
   * punctuation: one that ignores accents, and one that does not if the name has any.
   */
  public static List<String> exact(String name, List<SearchTerm> terms) {
    StringBuilder keys = new StringBuilder();
    StringBuilder forms = new StringBuilder();
    boolean ascii = Folding.isAscii(name);
    for (SearchTerm term : terms) {
      keys.append(term.key()).append(' ');
      String spelling = term.token().in(name);
      forms
          .append(ascii || Folding.isAscii(spelling) ? term.key() : Folding.form(spelling))
          .append(' ');
    }
    if (terms.isEmpty()) {
      return List.of();
    }
    return keys.compareTo(forms) == 0
        ? List.of(fingerprint(keys))
        : List.of(fingerprint(keys), fingerprint(forms));
  }

  private static String fingerprint(CharSequence text) {
    BytesRef bytes = new BytesRef(text);
    long hash =
        ((long) StringHelper.murmurhash3_x86_32(bytes, 1) << 32)
            ^ StringHelper.murmurhash3_x86_32(bytes, 2);
    StringBuilder term = new StringBuilder("=");
    for (int i = 0; i < FINGERPRINT; i++, hash >>>= 7) {
      term.append((char) (hash & 127));
    }
    return term.toString();
  }

  /**
   * Returns the first letters of a name's words, or null if it has too few or too many. Where some
   * words have capitals, the others are left out, as <i>of</i> is from <i>MIT</i>.
   */
  public static @Nullable String acronym(String name, List<SearchTerm> terms) {
    StringBuilder all = new StringBuilder();
    StringBuilder capitals = new StringBuilder();
    for (SearchTerm term : terms) {
      if (term.kind() != SearchTerm.Kind.LETTERS) {
        return null;
      }
      all.appendCodePoint(term.key().codePointAt(0));
      if (Character.isUpperCase(name.codePointAt(term.token().start()))) {
        capitals.appendCodePoint(term.key().codePointAt(0));
      }
    }
    StringBuilder letters = capitals.length() >= FEWEST_INITIALS ? capitals : all;
    return letters.length() >= FEWEST_INITIALS && letters.length() <= MOST_INITIALS
        ? letters.toString()
        : null;
  }

  /** Returns the term of the names that have an acronym. */
  public static String acronymTerm(String acronym) {
    return '^' + acronym;
  }

  /** Returns whether a term is such a one. */
  public static boolean isAcronymTerm(String term) {
    return term.charAt(0) == '^';
  }
}
