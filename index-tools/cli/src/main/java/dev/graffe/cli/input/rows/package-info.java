/**
 * Splits lines into cells and parses counts. It detects separators, header rows and decimal marks,
 * and stops at or skips bad rows.
 */
@NullMarked
package dev.graffe.cli.input.rows;

import org.jspecify.annotations.NullMarked;
