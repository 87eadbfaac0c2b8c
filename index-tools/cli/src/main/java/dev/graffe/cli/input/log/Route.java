package dev.graffe.cli.input.log;

import java.util.Locale;

/** The kind of query that a logged request asked for. */
public enum Route {
  SEARCH,
  COMPLETE,
  SUGGEST,
  MATCH,
  CORRECT,
  OPENSEARCH;

  /** Returns its name in a log. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether its clients ask at each keystroke, whether or not they say so. */
  boolean isAsYouType() {
    return this == COMPLETE || this == OPENSEARCH;
  }
}
