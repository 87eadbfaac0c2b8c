/** Levenshtein automata, and their intersection with a trie. */
@NullMarked
package dev.graffe.automaton;

import org.jspecify.annotations.NullMarked;
