/**
 * The {@code serve} command: the HTTP server and its page. No other command loads Javalin or Jetty.
 */
@NullMarked
package dev.graffe.cli.serve;

import org.jspecify.annotations.NullMarked;
