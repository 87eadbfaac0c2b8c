package dev.graffe.cli.serve;

import dev.graffe.FuzzyIndex;
import dev.graffe.cli.options.CorrectionOptions;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Header;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.handler.StatisticsHandler;
import org.jspecify.annotations.Nullable;

/** A running, read-only HTTP server over an index and a log, which stay the caller's to close. */
final class Server implements AutoCloseable {
  /** Room for the longest query, at twelve bytes a character, and a browser's headers. */
  private static final int MAX_HEADER_BYTES = 16 * 1024;

  /** With the log's own limit, less than the ten seconds after which Docker kills. */
  private static final long STOP_MILLIS = 4000;

  private final Javalin app;
  private final Refresher refresher;
  private final String address;
  private final Consumer<String> warnings;

  private Server(Javalin app, Refresher refresher, String address, Consumer<String> warnings) {
    this.app = app;
    this.refresher = refresher;
    this.address = address;
    this.warnings = warnings;
  }

  /**
   * Starts to listen.
   *
   * @param link the template of a result's address
   * @param warnings takes a line, on any thread, for each failure that the server outlives
   * @throws IOException if the address cannot be had
   */
  static Server start(
      FuzzyIndex index,
      CorrectionOptions.Opened correction,
      AccessPolicy access,
      @Nullable String link,
      @Nullable LogWriter log,
      Consumer<String> warnings)
      throws IOException {
    correction.check(index);
    Refresher refresher = new Refresher(index, warnings);
    Metrics metrics = new Metrics(index, refresher);
    Queries queries = new Queries(index, correction, refresher, new QueryRecorder(metrics, log));
    Javalin app = Javalin.create(config -> configure(config, metrics));
    app.before(access::admit);
    Routes.install(app, queries, refresher, metrics, new IndexInfo(index, link));
    JsonErrorHandler.install(app, warnings);
    InetSocketAddress socket = access.socket();
    try {
      app.start(socket.getAddress().getHostAddress(), socket.getPort());
    } catch (JavalinException e) {
      throw new IOException(
          "cannot listen on "
              + access.host()
              + ":"
              + socket.getPort()
              + ": "
              + rootReason(e)
              + "; choose another --port or --host",
          e);
    }
    refresher.start();
    return new Server(app, refresher, "http://" + access.host() + ":" + app.port() + "/", warnings);
  }

  private static void configure(JavalinConfig config, Metrics metrics) {
    config.requestLogger.http(
        (http, millis) ->
            metrics.countRequest(Routes.of(http), http.statusCode(), millis / 1000.0));
    config.showJavalinBanner = false;
    config.startupWatcherEnabled = false;
    config.http.disableCompression();
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_HEADER_BYTES));
    // Javalin would take the method from this header, which a proxy's rules do not see.
    config.jetty.modifyHttpConfiguration(
        http ->
            http.addCustomizer(
                (connector, all, request) ->
                    request.setHttpFields(
                        HttpFields.build(request.getHttpFields())
                            .remove(Header.X_HTTP_METHOD_OVERRIDE))));
    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(new JsonErrorHandler()));
  }

  private static String rootReason(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()) : rootReason(cause);
  }

  /** Returns the URL of the page. */
  String address() {
    return address;
  }

  /** Takes no more requests, and lets those under way finish. */
  @Override
  public void close() {
    refresher.close();
    org.eclipse.jetty.server.Server jetty = app.jettyServer().server();
    jetty.setStopTimeout(STOP_MILLIS);
    // Jetty would close connections first, and still run a request that it can no longer answer.
    Future<?> unused = jetty.getChildHandlerByClass(StatisticsHandler.class).shutdown();
    try {
      app.stop();
    } catch (JavalinException e) {
      warnings.accept("stopped with requests unfinished after " + STOP_MILLIS / 1000 + " seconds");
    }
  }
}
