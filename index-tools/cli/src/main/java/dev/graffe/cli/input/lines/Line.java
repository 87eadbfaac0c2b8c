package dev.graffe.cli.input.lines;

import java.math.BigDecimal;
import java.util.Map;

/**
 * A line of a file, or a row of a sheet.
 *
 * @param number its place in the file, from 1
 * @param text its text as written, without the line ending
 * @param fractions the values of the cells that a sheet saved as numbers with a fraction, by their
 *     text; unlike typed ones, they leave no doubt about the decimal mark
 */
public record Line(long number, String text, Map<String, BigDecimal> fractions) {
  /** Creates a line of text. */
  public Line(long number, String text) {
    this(number, text, Map.of());
  }
}
