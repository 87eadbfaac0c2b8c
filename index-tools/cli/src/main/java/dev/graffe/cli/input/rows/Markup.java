package dev.graffe.cli.input.rows;

/** What running text is written in. */
public enum Markup {
  HTML,
  MARKDOWN,
  /** Plain text, in which tags and signs are text too. */
  NONE
}
