/**
 * Reads data on typing errors, for training, evaluation and edit costs: typed and intended pairs,
 * accepted spellings and confusion matrices.
 */
@NullMarked
package dev.graffe.cli.input.typos;

import org.jspecify.annotations.NullMarked;
