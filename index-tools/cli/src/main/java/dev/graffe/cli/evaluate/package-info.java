/**
 * The {@code evaluate} command, which measures accuracy on pairs of typed and intended text. A
 * {@code Task} says which kind of query is measured.
 */
@NullMarked
package dev.graffe.cli.evaluate;

import org.jspecify.annotations.NullMarked;
