/**
 * The commands that write and maintain an index: {@code build}, {@code update}, {@code inspect} and
 * {@code check}.
 */
@NullMarked
package dev.graffe.cli.index;

import org.jspecify.annotations.NullMarked;
