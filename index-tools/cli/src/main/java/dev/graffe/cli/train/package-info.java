/** The {@code train} command, which learns an error model from pairs of typed and intended text. */
@NullMarked
package dev.graffe.cli.train;

import org.jspecify.annotations.NullMarked;
