package dev.graffe.cli.input.log;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One text that visitors searched for on one route, with how often, and how it went. */
public final class LoggedSearch {
  private final Route route;
  private final String query;
  private long count;
  private long failures;
  private long filteredFailures;
  private boolean recorded;
  private @Nullable Outcome failure;
  private @Nullable Instant failedAt;

  LoggedSearch(Route route, String query) {
    this.route = route;
    this.query = query;
  }

  void add(Request search) {
    count++;
    Outcome outcome = search.outcome();
    recorded |= outcome != null;
    if (outcome == null || !outcome.isFailure()) {
      return;
    }
    if (search.filtered()) {
      filteredFailures++;
      return;
    }
    failures++;
    Instant time = search.time();
    if (failedAt == null || time == null || !time.isBefore(failedAt)) {
      failure = outcome;
      failedAt = time;
    }
  }

  public Route route() {
    return route;
  }

  /** Returns the text, in lower case and with single spaces. */
  public String query() {
    return query;
  }

  /** Returns how often it was searched for. */
  public long count() {
    return count;
  }

  /** Tells whether the log ever says what it found. */
  public boolean isRecorded() {
    return recorded;
  }

  /** Returns how often it failed without a filter. */
  public long failures() {
    return failures;
  }

  /** Returns how often it failed with a filter, which may have been the cause. */
  public long filteredFailures() {
    return filteredFailures;
  }

  /** Returns the latest failure without a filter, if there was one. */
  public @Nullable Outcome failure() {
    return failure;
  }
}
