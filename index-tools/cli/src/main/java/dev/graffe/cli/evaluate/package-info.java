/**
 * The {@code evaluate} command, which measures accuracy on typed texts and what was meant by them.
 * A {@code Task} says which kind of query is measured.
 */
@NullMarked
package dev.graffe.cli.evaluate;

import org.jspecify.annotations.NullMarked;
