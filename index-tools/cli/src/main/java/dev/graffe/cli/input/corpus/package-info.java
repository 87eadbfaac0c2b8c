/** Reads the sources of word and bigram counts: running text, and tables of word pairs. */
@NullMarked
package dev.graffe.cli.input.corpus;

import org.jspecify.annotations.NullMarked;
