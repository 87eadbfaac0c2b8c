/** Spelling correction of a whole text, by a word lattice and a bigram model: {@code correct}. */
@NullMarked
package dev.graffe.correct;

import org.jspecify.annotations.NullMarked;
