/**
 * Reads the entries of an index from word lists, tables, JSON Lines, exports and Hunspell
 * dictionaries. {@link dev.graffe.cli.input.entries.EntryFile} detects the format and calls its
 * reader.
 */
@NullMarked
package dev.graffe.cli.input.entries;

import org.jspecify.annotations.NullMarked;
