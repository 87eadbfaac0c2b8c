/** Reads relevance judgments, for evaluation: searches, and the entries that each should find. */
@NullMarked
package dev.graffe.cli.input.searches;

import org.jspecify.annotations.NullMarked;
