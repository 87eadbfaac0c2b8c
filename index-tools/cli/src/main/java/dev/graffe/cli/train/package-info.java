/** The {@code train} command, which learns an error model from pairs of texts or from a log. */
@NullMarked
package dev.graffe.cli.train;

import org.jspecify.annotations.NullMarked;
