/** Candidates for one typed word, ranked by a noisy channel: {@code suggest} and {@code within}. */
@NullMarked
package dev.graffe.words;

import org.jspecify.annotations.NullMarked;
