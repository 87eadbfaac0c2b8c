/**
 * The commands that compare two texts without an index: {@code distance}, {@code align} and {@code
 * wer}.
 */
@NullMarked
package dev.graffe.cli.compare;

import org.jspecify.annotations.NullMarked;
