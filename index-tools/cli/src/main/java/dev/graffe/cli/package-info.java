/**
 * The entry point of the {@code graffe} command. Each subcommand is a class in the package of its
 * subject, and a line in {@code Main}.
 */
@NullMarked
package dev.graffe.cli;

import org.jspecify.annotations.NullMarked;
