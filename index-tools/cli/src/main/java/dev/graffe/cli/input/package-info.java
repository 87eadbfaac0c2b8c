/**
 * The readers of every file that the tools take. {@code lines} decodes a file and {@code rows}
 * splits its lines into cells. On these, {@code entries}, {@code corpus} and {@code typos} have a
 * reader for each format.
 */
@NullMarked
package dev.graffe.cli.input;

import org.jspecify.annotations.NullMarked;
