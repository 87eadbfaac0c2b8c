package dev.graffe.cli.serve;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The address on which the server listens, and the hosts and origins that it accepts. Immutable.
 */
final class AccessPolicy {
  /** The headers of every reply. */
  static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-cache");

  private static final String ANY = "*";
  private static final String METHODS = "GET, HEAD";
  private static final Pattern ORIGIN =
      Pattern.compile("\\*|[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?");
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

  private final String host;
  private final InetSocketAddress socket;
  private final List<String> origins;

  /**
   * Takes the values of the command's options.
   *
   * @throws IllegalArgumentException if one is bad; the message names its option
   */
  AccessPolicy(String host, int port, List<String> origins) {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException("--port must be from 0 to 65535, not " + port);
    }
    this.origins = origins.stream().map(AccessPolicy::origin).toList();
    this.socket = new InetSocketAddress(resolve(host), port);
    this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }

  private static InetAddress resolve(String host) {
    if (host.isBlank()) {
      throw new IllegalArgumentException("--host is empty");
    }
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("--host '" + host + "' is no known name or address", e);
    }
  }

  /** Returns an origin as browsers send it. */
  private static String origin(String given) {
    String origin =
        given
            .toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
    if (!ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException(
          "--allow-origin '" + given + "' is not an origin, as https://shop.example is");
    }
    return origin;
  }

  /** Returns the host as it stands in a URL. */
  String host() {
    return host;
  }

  InetSocketAddress socket() {
    return socket;
  }

  /** Sets the headers of the reply, and refuses a request that is not to be answered. */
  void admit(Context http) {
    HEADERS.forEach(http::header);
    if (socket.getAddress().isLoopbackAddress() && !isOwnName(http.req().getServerName())) {
      // Any site can point a name of its own at 127.0.0.1, and would then be the same origin.
      throw new ForbiddenResponse("the Host header must name this machine, as localhost does");
    }
    if (share(http) && isPreflight(http)) {
      http.header("Access-Control-Allow-Methods", METHODS).header("Access-Control-Max-Age", "600");
      // No header of a request changes the answer, so a page may add any.
      String wanted = http.header("Access-Control-Request-Headers");
      if (wanted != null) {
        http.header("Access-Control-Allow-Headers", wanted);
      }
      http.status(HttpStatus.NO_CONTENT).skipRemainingHandlers();
    } else if (http.method() != HandlerType.GET && http.method() != HandlerType.HEAD) {
      http.header("Allow", METHODS);
      throw new MethodNotAllowedResponse("the server only reads: use GET");
    }
  }

  private boolean isOwnName(String name) {
    return name.equalsIgnoreCase(host) || LOOPBACK.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  private static boolean isPreflight(Context http) {
    return http.method() == HandlerType.OPTIONS
        && http.header("Access-Control-Request-Method") != null;
  }

  /** Lets the request's origin read the reply if it may, and returns whether it may. */
  private boolean share(Context http) {
    if (origins.contains(ANY)) {
      http.header("Access-Control-Allow-Origin", ANY);
      return true;
    }
    if (!origins.isEmpty()) {
      http.header("Vary", "Origin");
    }
    String origin = http.header("Origin");
    if (origin == null || !origins.contains(origin)) {
      return false;
    }
    http.header("Access-Control-Allow-Origin", origin);
    return true;
  }
}
