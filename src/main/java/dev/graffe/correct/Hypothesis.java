package dev.graffe.correct;

import dev.graffe.trie.Word;
import org.jspecify.annotations.Nullable;

/**
 * A word hypothesis for a run of typed letters: an edge of the {@link Lattice}. Positions count the
 * letters of all the keys of a text.
 *
 * @param from its first letter
 * @param to the letter after its last
 * @param word the word meant, or null for letters that are right as typed but are no known word
 * @param key that word's key
 * @param kept whether it leaves a whole typed word as it is
 * @param cost the price of the typos and spaces that it assumes, or of being unknown
 */
record Hypothesis(int from, int to, @Nullable Word word, String key, boolean kept, double cost) {}
