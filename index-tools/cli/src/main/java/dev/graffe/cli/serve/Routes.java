package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.IOFunction;

/** Every path, with its type and the parameters that it takes. */
final class Routes {
  static final String JSON = "application/json";
  private static final String SVG = "image/svg+xml";
  private static final String SCRIPT = "text/javascript;charset=utf-8";
  private static final String SEARCH = "q top max-edits model ";
  private static final String ENTRIES = SEARCH + "filter typos-in-codes ";

  private final Javalin app;

  private Routes(Javalin app) {
    this.app = app;
  }

  static void install(Javalin app, Queries queries) throws IOException {
    Routes routes = new Routes(app);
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
    routes.text("/health", JSON, http -> queries.health());
    routes.file("/openapi.json", JSON, "openapi.json");
    routes.file("/", "text/html;charset=utf-8", "page.html");
    routes.file("/page/style.css", "text/css;charset=utf-8", "style.css");
    routes.file("/page/icon.svg", SVG, "icon.svg");
    for (String script : List.of("search.js", "reason.js", "element.js")) {
      routes.file("/page/" + script, SCRIPT, script);
    }
  }

  private void query(String path, String type, String names, IOFunction<Parameters, String> body) {
    List<String> known = List.of(names.strip().split(" ", -1));
    text(path, type, http -> body.apply(new Parameters(http.queryString(), known)));
  }

  private void file(String path, String type, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(name), name)) {
      String content = new String(in.readAllBytes(), UTF_8);
      text(path, type, http -> content);
    }
  }

  private void text(String path, String type, IOFunction<Context, String> body) {
    Handler handler = http -> http.result(body.apply(http).getBytes(UTF_8)).contentType(type);
    app.get(path, handler);
    app.head(path, handler);
  }
}
