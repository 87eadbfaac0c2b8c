package dev.graffe.store;

import dev.graffe.entry.StoredEntry;
import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerm;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * The terms that stand for a whole name. Each starts with a sign that no other term starts with.
 */
public final class NameTerms {
  private static final int FEWEST_INITIALS = 2;
  private static final int MOST_INITIALS = 8;

  /**
   * A fingerprint has this many characters of seven bits. That is enough, since an entry that
   * shares one by chance must also be a result of the query to gain by it.
   */
  private static final int FINGERPRINT = 5;

  // The flags in the frequency of a fingerprint.
  private static final int IN_ALIAS = 2;
  private static final int PLAIN = 4;

  /** The frequency for which an {@linkplain Exact#identity identity} stands. */
  public static final int OF_IDENTITY = 1 | PLAIN;

  private NameTerms() {}

  /**
   * The terms that a name shares with a query that is the same.
   *
   * @param terms one that ignores case, accents and punctuation; and unless the name is plain, one
   *     that ignores only case
   * @param identity that of an entry without an id whose text is plain and the same, which needs no
   *     other term; or nothing
   * @param plain whether the name has no accents or punctuation
   */
  public record Exact(List<String> terms, String identity, boolean plain) {
    /**
     * Returns how fully a posting of one of these terms matches. A name that is the query to the
     * letter has twice the sum of one that is not, and a text twice that of an alias.
     */
    public int degree(int frequency) {
      return ((frequency & IN_ALIAS) == 0 ? 2 : 1) * (plain && (frequency & PLAIN) != 0 ? 2 : 1);
    }
  }

  /**
   * Adds the terms of a name that an earlier one has not given, each with its frequency, unless the
   * entry's identity stands for them.
   */
  static void add(
      String name,
      List<SearchTerm> terms,
      boolean alias,
      String identity,
      Map<String, Integer> to) {
    Exact exact = exact(name, terms);
    for (int i = identity.equals(exact.identity()) ? 1 : 0; i < exact.terms().size(); i++) {
      to.putIfAbsent(
          exact.terms().get(i), 1 | (alias ? IN_ALIAS : 0) | (exact.plain() ? PLAIN : 0));
    }
    String acronym = acronym(name, terms);
    if (acronym != null) {
      to.put(acronymTerm(acronym), 1);
    }
  }

  /** Returns the terms of a name or a query as a whole, given its own. */
  public static Exact exact(String name, List<SearchTerm> terms) {
    StringJoiner keys = new StringJoiner(" ");
    terms.forEach(term -> keys.add(term.key()));
    String literal = Folding.form(Folding.strip(name));
    boolean plain = literal.equals(keys.toString());
    if (terms.isEmpty()) {
      return new Exact(List.of(), "", plain);
    }
    return new Exact(
        plain
            ? List.of(fingerprint(literal))
            : List.of(fingerprint(keys.toString()), fingerprint(literal)),
        StoredEntry.identityOfForm(keys.toString()),
        plain);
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

  /** Returns whether a term in UTF-8 is one of these, of either kind. */
  static boolean isNameTerm(BytesRef term) {
    return term.bytes[term.offset] == '=' || term.bytes[term.offset] == '^';
  }
}
