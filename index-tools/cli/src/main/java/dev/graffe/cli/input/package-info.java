/**
 * The readers of every file that the tools take. {@code lines} decodes a file, {@code sheets} gives
 * a workbook's rows as lines, and {@code rows} splits lines into cells. On these, {@code entries},
 * {@code corpus}, {@code typos}, {@code searches} and {@code log} have a reader for each format.
 */
@NullMarked
package dev.graffe.cli.input;

import org.jspecify.annotations.NullMarked;
