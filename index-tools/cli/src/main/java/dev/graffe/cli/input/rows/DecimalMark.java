package dev.graffe.cli.input.rows;

/** The sign between a number's whole part and its fraction. The other one groups digits. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
