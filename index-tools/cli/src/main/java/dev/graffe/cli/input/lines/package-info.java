/**
 * Opens a file as decoded lines, whatever its compression and encoding, and records what was
 * detected for the summary.
 */
@NullMarked
package dev.graffe.cli.input.lines;

import org.jspecify.annotations.NullMarked;
