package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.graffe.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A run of {@code graffe serve} on a free port, in this process. */
final class Serving implements AutoCloseable {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Thread thread;
  final URI address;

  record Response(int status, String head, String body) {
    JsonNode json() throws IOException {
      assertThat(head).containsPattern("Content-Type: application/.*json");
      return new ObjectMapper().readTree(body);
    }

    void refuses(int expected, String reason) throws IOException {
      assertThat(status).as(body).isEqualTo(expected);
      assertThat(json().get("error").asText()).contains(reason).doesNotContain("Exception");
    }
  }

  Serving(Object... options) throws Exception {
    String[] args =
        Stream.concat(Stream.of("serve", "--port", "0"), Arrays.stream(options))
            .map(Object::toString)
            .toArray(String[]::new);
    thread = new Thread(() -> Main.run(args, InputStream.nullInputStream(), out, err));
    thread.start();
    await(() -> out.toString(UTF_8).endsWith("\n") || !thread.isAlive());
    assertThat(out.toString(UTF_8)).as(err()).matches("Listening on http://127.0.0.1:\\d+/\n");
    address = URI.create(out.toString(UTF_8).replace("Listening on ", "").strip());
  }

  static void await(Callable<Boolean> condition) throws Exception {
    Instant limit = Instant.now().plus(Duration.ofMinutes(1));
    while (!condition.call()) {
      assertThat(Instant.now()).as("the wait never ended").isBefore(limit);
      Thread.sleep(10);
    }
  }

  String err() {
    return err.toString(UTF_8);
  }

  Response get(String target) throws IOException {
    return send("GET " + target, "Host: " + address.getAuthority());
  }

  /** Sends a request as it is written, which an HTTP client would not. */
  Response send(String request, String... headers) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(60_000);
      String text = request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
      socket.getOutputStream().write(text.getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Response(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
