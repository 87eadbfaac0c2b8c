package dev.graffe.cli.input.log;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of a log. One of a plain list has only a query.
 *
 * @param query the text, which is put in lower case and given single spaces
 * @param typing whether the client said that the visitor was still typing
 * @param filtered whether the request had a filter
 */
record Request(
    @Nullable Instant time,
    Route route,
    String query,
    @Nullable Outcome outcome,
    boolean typing,
    boolean filtered) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** A space at the end stays, since it is a keystroke. */
  Request {
    String lower = Normalizer.normalize(query, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    query = SPACES.matcher(lower).replaceAll(" ").stripLeading();
  }

  static Request of(String query) {
    return new Request(null, Route.SEARCH, query, null, false, false);
  }

  /** Tells whether it is known to be one of a series of keystrokes. */
  boolean isKeystroke() {
    return typing || route.isAsYouType();
  }
}
