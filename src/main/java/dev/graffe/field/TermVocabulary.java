package dev.graffe.field;

import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.store.WordPairs;
import dev.graffe.words.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A vocabulary that comes from a field's terms, and so has counts and nothing more. */
interface TermVocabulary extends Vocabulary {
  /** The factor of Heaps' law, by which a text's length gives its different words. */
  double HEAPS_FACTOR = 20;

  /** Several segments do not know how many terms they share, so this is an estimate. */
  @Override
  default long size() {
    return (long) (HEAPS_FACTOR * Math.exp(logTotal() / 2));
  }

  /** Even without tries a word may be this far from the typed one, though its stem is near. */
  @Override
  default int maxEdits() {
    return LevenshteinAutomaton.MAX_EDITS;
  }

  @Override
  default boolean isOpen() {
    return false;
  }

  @Override
  default @Nullable WordPairs pairs() {
    return null;
  }

  @Override
  default double letterCost(int[] key) {
    return Double.NaN;
  }
}
