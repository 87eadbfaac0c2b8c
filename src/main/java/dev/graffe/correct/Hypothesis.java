package dev.graffe.correct;

import org.jspecify.annotations.Nullable;

/**
 * A word hypothesis for a run of typed letters: an edge of the {@link Lattice}. Positions count the
 * letters of all the keys of a text.
 *
 * @param from its first letter
 * @param to the letter after its last
 * @param kind what it does to them
 * @param lexeme the word meant, or null if that is no known word
 * @param features what speaks for and against it, apart from its neighbours
 */
record Hypothesis(int from, int to, Kind kind, @Nullable Lexeme lexeme, Features features) {
  enum Kind {
    /** Leaves a whole typed word as it is. */
    KEEP,
    /** Puts a word in the place of an unknown one. */
    RESPELL,
    /** Puts a word in the place of a known one, or of several. */
    REPLACE,
    /** The first part of a typed word that is split. */
    FIRST_PART,
    /** A later part. */
    PART,
    /** A first part that is only a word before one that it is known to precede. */
    FIRST_FRAGMENT,
    /** A later part that is only a word after one that it is known to follow. */
    FRAGMENT,
    /**
     * Stands for a word that was not found. It is never a reading, but takes its share of the
     * probability.
     */
    ELSEWHERE
  }

  boolean startsChange() {
    return kind == Kind.RESPELL
        || kind == Kind.REPLACE
        || kind == Kind.FIRST_PART
        || kind == Kind.FIRST_FRAGMENT;
  }
}
