package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.cli.output.Json;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.jspecify.annotations.Nullable;

/** Answers every failure with a JSON error, even a request too malformed to reach a route. */
final class JsonErrorHandler extends ErrorHandler {
  /**
   * Answers the failures of the routes. The cause of an unexpected one is for the warnings only.
   */
  static void install(Javalin app, Consumer<String> warnings) {
    app.exception(
        HttpResponseException.class,
        (e, http) ->
            refuse(
                http,
                e.getStatus(),
                e.getStatus() == 404 ? "no such route: see /openapi.json" : e.getMessage()));
    app.exception(IllegalArgumentException.class, (e, http) -> refuse(http, 400, e.getMessage()));
    app.exception(
        Exception.class,
        (e, http) -> {
          warnings.accept(
              http.path() + " failed: " + (e instanceof ExecutionException ? e.getCause() : e));
          refuse(http, 500, "the server failed; its standard error says why");
        });
  }

  private static void refuse(Context http, int status, @Nullable String reason) {
    http.status(status).contentType(Routes.JSON).result(body(status, reason));
  }

  private static byte[] body(int status, @Nullable String reason) {
    String error = Objects.requireNonNullElse(reason, HttpStatus.getMessage(status));
    try {
      return Json.object(json -> json.writeStringField("error", error)).getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public ByteBuffer badMessageError(int status, @Nullable String reason, HttpFields.Mutable head) {
    AccessPolicy.HEADERS.forEach(head::put);
    head.put("Content-Type", Routes.JSON);
    return ByteBuffer.wrap(body(status, reason));
  }

  @Override
  public boolean errorPageForMethod(String method) {
    return true;
  }

  @Override
  public void handle(
      String target, Request base, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    base.setHandled(true);
    AccessPolicy.HEADERS.forEach(response::setHeader);
    response.setContentType(Routes.JSON);
    response.getOutputStream().write(body(response.getStatus(), null));
  }
}
