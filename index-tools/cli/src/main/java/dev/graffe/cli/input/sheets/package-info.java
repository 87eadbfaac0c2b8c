/** Reads a sheet of an .xlsx workbook as lines of tab-separated cells. */
@NullMarked
package dev.graffe.cli.input.sheets;

import org.jspecify.annotations.NullMarked;
