package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.cli.output.Json;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.lucene.util.IOFunction;

/** Every path, with its type and the parameters that it takes. */
final class Routes {
  static final String JSON = "application/json";
  private static final String ROUTE = "graffe.route";
  private static final String SVG = "image/svg+xml";
  private static final String SCRIPT = "text/javascript;charset=utf-8";
  private static final String SEARCH = "q typing log top max-edits model ";
  private static final String ENTRIES = SEARCH + "filter typos-in-codes ";

  private final Javalin app;
  private final Refresher refresher;

  Routes(Javalin app, Refresher refresher) {
    this.app = app;
    this.refresher = refresher;
  }

  static void install(
      Javalin app, Queries queries, Refresher refresher, Metrics metrics, IndexInfo info)
      throws IOException {
    Routes routes = new Routes(app, refresher);
    routes.query("/search", JSON, ENTRIES + "offset facet explain", queries::search);
    routes.query("/suggest", JSON, SEARCH + "within explain", queries::suggest);
    routes.query("/complete", JSON, ENTRIES + "explain", queries::complete);
    routes.query("/match", JSON, ENTRIES + "vote", queries::match);
    routes.query("/correct", JSON, SEARCH + "prose typos-in-codes", queries::correct);
    routes.query("/table.svg", SVG, "typed intended unfinished model", queries::table);
    routes.query("/opensearch", OpenSearch.SUGGESTIONS_TYPE, ENTRIES, queries::openSearch);
    routes.text(
        "/opensearch.xml",
        OpenSearch.DESCRIPTION_TYPE,
        http -> OpenSearch.description(http.host()));
    routes.text("/health", JSON, routes::health);
    routes.text("/metrics", Metrics.TYPE, http -> metrics.scrape());
    routes.text("/info", JSON, http -> info.json());
    routes.file("/openapi.json", JSON, "openapi.json");
    routes.file("/", "text/html;charset=utf-8", "page.html");
    routes.file("/page/style.css", "text/css;charset=utf-8", "page/style.css");
    routes.file("/page/icon.svg", SVG, "page/icon.svg");
    routes.script("graffe-search");
    for (String name :
        List.of(
            "api",
            "box-style",
            "correction",
            "element",
            "entry",
            "facets",
            "find",
            "listbox",
            "reason",
            "result",
            "search",
            "state")) {
      routes.script("page/" + name);
    }
  }

  /** Returns the route that took a request, from a fixed set whatever the request's path. */
  static String of(Context http) {
    return Objects.requireNonNullElse(http.attribute(ROUTE), "other");
  }

  private String health(Context http) throws IOException {
    boolean damaged = refresher.isDamaged();
    http.status(damaged ? HttpStatus.SERVICE_UNAVAILABLE : HttpStatus.OK);
    String status = damaged ? "damaged" : refresher.isStale() ? "stale" : "ok";
    return Json.object(json -> json.writeStringField("status", status));
  }

  private void query(String path, String type, String names, IOFunction<Parameters, String> body) {
    List<String> known = List.of(names.strip().split(" ", -1));
    text(path, type, http -> body.apply(new Parameters(http.queryString(), known)));
  }

  private void file(String path, String type, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(name), name)) {
      String content = new String(in.readAllBytes(), UTF_8);
      String version = '"' + UUID.nameUUIDFromBytes(content.getBytes(UTF_8)).toString() + '"';
      text(
          path,
          type,
          http -> {
            // Javalin answers 304 to a browser that has this version.
            http.header(Header.ETAG, version);
            return content;
          });
    }
  }

  /** Any site may load one, so that a box can say what is wrong when its queries are refused. */
  private void script(String name) throws IOException {
    String path = "/" + name + ".js";
    file(path, SCRIPT, name + ".js");
    app.after(path, http -> http.header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, "*"));
  }

  void text(String path, String type, IOFunction<Context, String> body) {
    Handler handler =
        http -> {
          http.attribute(ROUTE, path);
          http.result(answer(http, body).getBytes(UTF_8)).contentType(type);
        };
    app.get(path, handler);
    app.head(path, handler);
  }

  /** Javalin hands only exceptions to its handlers, and answers an error with an empty reply. */
  private String answer(Context http, IOFunction<Context, String> body)
      throws IOException, ExecutionException {
    long commit = refresher.commit();
    try {
      return body.apply(http);
    } catch (UncheckedIOException e) {
      refresher.reportDamage(commit);
      throw e;
    } catch (Error e) {
      // This is how Java reports a mapped file that has been cut short.
      if (e instanceof InternalError) {
        refresher.reportDamage(commit);
      }
      throw new ExecutionException(e);
    }
  }
}
