package dev.graffe.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.List;

/** A client of one node. Bodies are JSON in which strings may have single quotes. */
record Rest(int port) {
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

  /** A reply, and the time from sending the request to its last byte. */
  record Reply(int status, JsonNode body, long nanos) {}

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String quoted(String text) {
    return JSON.getNodeFactory().textNode(text).toString();
  }

  Reply send(String method, String path, String body) {
    return exchange(method, path, body.isEmpty() ? "" : json(body).toString());
  }

  /** Returns the body of a reply, which must be a success. */
  JsonNode ok(String method, String path, String body) {
    Reply reply = send(method, path, body);
    assertThat(reply.status).as("%s %s: %s", method, path, reply.body).isBetween(200, 201);
    return reply.body;
  }

  /** Searches indices, after which may come a query string. Every shard must answer. */
  JsonNode search(String indices, String body) {
    JsonNode reply = ok("POST", "/" + indices.replaceFirst("\\?|$", "/_search$0"), body);
    assertThat(reply.at("/_shards/successful"))
        .as("%s", reply)
        .isEqualTo(reply.at("/_shards/total"));
    return reply;
  }

  /** Returns the entries that a suggester gives for a text. */
  JsonNode suggest(String indices, String text, String suggester) {
    return search(indices, "{'suggest':{'s':{'text':%s,%s}}}".formatted(quoted(text), suggester))
        .at("/suggest/s");
  }

  /** Returns the texts of an entry's options. */
  static List<String> options(JsonNode entry) {
    assertThat(entry.has("options")).as("an entry: %s", entry).isTrue();
    return entry.get("options").findValuesAsText("text");
  }

  /** Returns the ids of the documents that a query matches, the best first. */
  List<String> hits(String indices, String query) {
    return search(indices, "{'size':100,'query':" + query + "}")
        .at("/hits/hits")
        .findValuesAsText("_id");
  }

  /** Creates an index that has no replicas, unless further settings say so. */
  void create(String index, int shards, String settings, String mappings) {
    ObjectNode all =
        ((ObjectNode) json("{'number_of_replicas':0}")).put("number_of_shards", shards);
    all.setAll((ObjectNode) json(settings));
    ok("PUT", "/" + index, "{'settings':%s,'mappings':%s}".formatted(all, mappings));
    awaitGreen(index);
  }

  void awaitGreen(String index) {
    ok("GET", "/_cluster/health/" + index + "?wait_for_status=green&timeout=90s", "");
  }

  /** Adds documents that have a title, with ids that count up, and makes them searchable. */
  void addTitles(String index, int firstId, List<String> titles) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < titles.size(); i++) {
      lines.append(
          "{\"index\":{\"_id\":\"%d\"}}\n{\"title\":%s}\n"
              .formatted(firstId + i, quoted(titles.get(i))));
    }
    Reply reply =
        exchange(
            "POST",
            "/" + index + "/_bulk?refresh&filter_path=errors,items.*.error",
            lines.toString());
    assertThat(reply.body).isEqualTo(json("{'errors':false}"));
  }

  private Reply exchange(String method, String path, String body) {
    try {
      long start = System.nanoTime();
      HttpURLConnection http =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
      http.setRequestMethod(method);
      http.setReadTimeout(120_000);
      http.setRequestProperty("Accept", "application/json");
      if (!body.isEmpty()) {
        http.setRequestProperty("Content-Type", "application/json");
        http.setDoOutput(true);
        http.getOutputStream().write(body.getBytes(UTF_8));
      }
      int status = http.getResponseCode();
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        byte[] reply = in.readAllBytes();
        long nanos = System.nanoTime() - start;
        return new Reply(status, JSON.readTree(reply), nanos);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
