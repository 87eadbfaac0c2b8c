package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.FuzzyIndex;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;

/** What the server counts, for Prometheus. No label holds a client's text. Thread-safe. */
final class Metrics {
  static final String TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Counter requests =
      Counter.builder()
          .name("graffe_requests_total")
          .help("Requests, by route and HTTP status.")
          .labelNames("route", "status")
          .withoutExemplars()
          .register(registry);
  private final Histogram durations =
      Histogram.builder()
          .name("graffe_request_duration_seconds")
          .help("The time to answer a request.")
          .labelNames("route")
          .classicOnly()
          .classicUpperBounds(0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5)
          .withoutExemplars()
          .register(registry);
  private final Counter searches =
      Counter.builder()
          .name("graffe_searches_total")
          .help("Finished searches, by whether the first result has every word.")
          .labelNames("outcome")
          .withoutExemplars()
          .register(registry);

  Metrics(FuzzyIndex index, Refresher refresher) {
    List.of("found", "partial", "empty").forEach(searches::initLabelValues);
    gauge("graffe_index_entries", "The entries in service.", () -> entries(index));
    gauge(
        "graffe_index_stale",
        "1 while the latest commit cannot be read.",
        () -> refresher.isStale() ? 1 : 0);
    gauge(
        "graffe_index_damaged",
        "1 while the commit in service cannot be read.",
        () -> refresher.isDamaged() ? 1 : 0);
    counter("graffe_index_refreshes_total", "New commits put in service.", refresher::commit);
    JvmMemoryMetrics.builder().register(registry);
    JvmGarbageCollectorMetrics.builder().register(registry);
    ProcessMetrics.builder().register(registry);
  }

  private static double entries(FuzzyIndex index) {
    return (double) index.stats().entries();
  }

  void watch(LogWriter log) {
    gauge(
        "graffe_log_failing",
        "1 while the query log cannot be written.",
        () -> log.isFailing() ? 1 : 0);
    counter("graffe_log_dropped_lines_total", "Queries that the log has lost.", log::dropped);
  }

  private void gauge(String name, String help, DoubleSupplier value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .callback(sample -> sample.call(value.getAsDouble()))
        .register(registry);
  }

  private void counter(String name, String help, DoubleSupplier value) {
    CounterWithCallback.builder()
        .name(name)
        .help(help)
        .callback(sample -> sample.call(value.getAsDouble()))
        .register(registry);
  }

  void countRequest(String route, int status, double seconds) {
    requests.labelValues(route, Integer.toString(status)).inc();
    durations.labelValues(route).observe(seconds);
  }

  void countQuery(AnsweredQuery query) {
    if (query.route().equals("search") && !query.typing()) {
      boolean empty = query.total().orElse(0) == 0;
      searches.labelValues(empty ? "empty" : query.missing().isEmpty() ? "found" : "partial").inc();
    }
  }

  String scrape() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(text, registry.scrape());
    return text.toString(UTF_8);
  }
}
