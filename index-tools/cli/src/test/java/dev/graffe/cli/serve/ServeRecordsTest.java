package dev.graffe.cli.serve;

import static dev.graffe.cli.serve.Serving.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the server keeps of its work: the query log and the metrics. */
class ServeRecordsTest {
  @TempDir static Path index;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      writer.add(Entry.of("Compact Drill", 120).withTag("customer", "4711"));
      writer.add(Entry.of("Hammer Drill", 45));
      writer.commit();
    }
  }

  /** Returns the log of some requests, each line without its time, which must be a whole minute. */
  private List<String> logOf(String... targets) throws Exception {
    Path log = folder.resolve("queries.jsonl");
    try (Serving server = new Serving("--index", index, "--log", log)) {
      for (String target : targets) {
        server.send(
            "GET " + target,
            "Host: localhost",
            "User-Agent: Browser",
            "Cookie: visitor=1",
            "X-Forwarded-For: 192.0.2.1");
      }
    }
    return Files.readAllLines(log).stream()
        .map(line -> line.replace('"', '\''))
        .map(line -> line.replaceFirst("^\\{'time':'[0-9-]{10}T\\d\\d:\\d\\d:00Z',", "{"))
        .toList();
  }

  @Test
  void logsEachQueryAndNothingOfWhoAsked() throws Exception {
    assertThat(
            logOf(
                "/search?q=cheap+drill&top=1",
                "/search?q=dri&typing&filter=customer=4711",
                "/search?q=zzzz%0A%1B%5C",
                "/complete?q=ham",
                "/suggest?q=hamer",
                "/match?q=zzzz",
                "/correct?q=hamer",
                "/opensearch?q=drill"))
        .containsExactly(
            "{'route':'search','query':'cheap drill','total':2,'missing':['cheap']}",
            "{'route':'search','query':'dri','total':1,'typing':true,'filtered':true}",
            "{'route':'search','query':'zzzz\\n\\u001B\\\\','total':0}",
            "{'route':'complete','query':'ham','total':1}",
            "{'route':'suggest','query':'hamer','total':1}",
            "{'route':'match','query':'zzzz','total':0}",
            "{'route':'correct','query':'hamer'}",
            "{'route':'opensearch','query':'drill','total':2}");
  }

  @Test
  void logsOnlyWhatAVisitorAskedAndWasAnswered() throws Exception {
    assertThat(
            logOf(
                "/search?q=drill&offset=1",
                "/search?q=drill&log=false",
                "/search?q=+&facet=customer",
                "/search?q=drill&facet=nope",
                "/search?q=drill&typing=maybe",
                "/match?q=drill&vote=nope",
                "/health"))
        .isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsReportedOnceAndStopsNoSearch() throws Exception {
    Serving server = new Serving("--index", index, "--log", "/dev/full");
    try (server) {
      assertThat(server.get("/search?q=drill").status()).isEqualTo(200);
      await(() -> server.get("/metrics").body().contains("graffe_log_failing 1.0"));
      assertThat(server.get("/search?q=hammer").json().get("total").asInt()).isEqualTo(1);
    }
    assertThat(server.err()).hasLineCount(1).startsWith("graffe: cannot write the log /dev/full: ");
  }

  @Test
  void countsRequestsByAFixedSetOfLabels() throws Exception {
    try (Serving server = new Serving("--index", index)) {
      for (String query : List.of("drill", "hammer", "cheap+drill", "zzzz", "dri&typing", "a&b")) {
        server.get("/search?q=" + query);
      }
      server.get("/private-path");
      server.send("POST /search", "Host: localhost");
      Serving.Response metrics = server.get("/metrics");
      assertThat(metrics.head()).containsPattern("Content-Type: text/plain; ?version=0.0.4");
      assertThat(metrics.body()).doesNotContain("private", "graffe_log").contains("jvm_memory");
      assertThat(metrics.body().lines())
          .contains(
              "graffe_requests_total{route=\"/search\",status=\"200\"} 5.0",
              "graffe_requests_total{route=\"/search\",status=\"400\"} 1.0",
              "graffe_requests_total{route=\"other\",status=\"404\"} 1.0",
              "graffe_requests_total{route=\"other\",status=\"405\"} 1.0",
              "graffe_request_duration_seconds_count{route=\"/search\"} 6",
              "graffe_searches_total{outcome=\"found\"} 2.0",
              "graffe_searches_total{outcome=\"partial\"} 1.0",
              "graffe_searches_total{outcome=\"empty\"} 1.0",
              "graffe_index_entries 2.0",
              "graffe_index_stale 0.0");
    }
  }
}
