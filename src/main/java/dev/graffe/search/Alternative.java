package dev.graffe.search;

import dev.graffe.entry.Occurrence;
import dev.graffe.store.NameTerms;
import java.util.List;

/**
 * One way in which an entry may match a typed term.
 *
 * @param kind how it relates to what was typed
 * @param terms the terms that the entry must all have; mostly one
 * @param letters how many letters of the term a prefix or a suffix matches, and otherwise 0
 * @param edits the typos that it forgives
 * @param value what it is worth in an entry's text
 * @param confidence how surely it is what was meant, from 0 to 1
 * @param covers how many terms of a name it accounts for, times that confidence
 * @param strength what a match of it does for an entry
 */
record Alternative(
    Kind kind,
    List<String> terms,
    int letters,
    int edits,
    double value,
    double confidence,
    double covers,
    Strength strength) {
  /** What a match does for an entry, beside adding to its score. */
  enum Strength {
    /** Nothing: the typed word is still missing. */
    HINT,
    /**
     * The typed word is not missing, but the entry is a result only if something else anchors it.
     */
    MATCH,
    /** It also makes the entry a result. */
    ANCHOR
  }

  /** How terms relate to what was typed. */
  enum Kind {
    EXACT("as typed"),
    INFLECTION("another form"),
    VARIANT("another spelling"),
    CORRECTION("a typo"),
    PREFIX("cut short"),
    /** Any term of a name that starts with the letters. It has postings of its own. */
    INITIAL("cut short"),
    SUFFIX("the end of a compound"),
    SPLIT("a space is missing"),
    JOIN("a space is extra"),
    SYNONYM("a synonym"),
    ACRONYM("initials");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  /**
   * Returns the occurrence of a phrase's next term, or 0 if it cannot follow the one before. Only
   * one occurrence of each term is known, so a repeated term gets the benefit of the doubt.
   */
  static int follow(int before, int next) {
    int distance = Occurrence.distance(before, next);
    boolean unknown =
        Occurrence.source(before) == Occurrence.source(next) && distance == Integer.MAX_VALUE;
    return distance == 0 || distance == 1 || unknown || ((before | next) & Occurrence.REPEATED) != 0
        ? next
        : 0;
  }

  /** Returns whether its postings have occurrences. Those of initials and acronyms do not. */
  boolean hasOccurrences() {
    return kind != Kind.INITIAL && !NameTerms.isAcronymTerm(terms.get(0));
  }

  /** Returns it as an anchor, or as none. A hint stays a hint. */
  Alternative anchoring(boolean anchors) {
    return strength == Strength.HINT
        ? this
        : new Alternative(
            kind,
            terms,
            letters,
            edits,
            value,
            confidence,
            covers,
            anchors ? Strength.ANCHOR : Strength.MATCH);
  }

  boolean anchors() {
    return strength == Strength.ANCHOR;
  }
}
