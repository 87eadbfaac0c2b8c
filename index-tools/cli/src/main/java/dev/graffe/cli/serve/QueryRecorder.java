package dev.graffe.cli.serve;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Tells the metrics and the log of each query that a visitor asked. Thread-safe. */
final class QueryRecorder {
  private final Metrics metrics;
  private final @Nullable LogWriter log;

  QueryRecorder(Metrics metrics, @Nullable LogWriter log) {
    this.metrics = metrics;
    this.log = log;
    if (log != null) {
      metrics.watch(log);
    }
  }

  void record(String route, Parameters given, int results) throws IOException {
    record(route, given, OptionalLong.of(results), List.of());
  }

  /** Passes over a later page, which repeats a search, and a listing, which has no words. */
  void record(String route, Parameters given, OptionalLong total, List<String> missing)
      throws IOException {
    String query = given.optional("q").orElse("");
    AnsweredQuery answered =
        new AnsweredQuery(route, query, total, missing, given.flag("typing"), given.isFiltered());
    if (given.flag("log", true) && given.offset() == 0 && !query.isBlank()) {
      metrics.countQuery(answered);
      if (log != null) {
        log.append(answered.json(Instant.now()));
      }
    }
  }
}
