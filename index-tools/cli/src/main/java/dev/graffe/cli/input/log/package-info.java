/** Reads logs of queries, and turns their requests into the searches that visitors made. */
@NullMarked
package dev.graffe.cli.input.log;

import org.jspecify.annotations.NullMarked;
