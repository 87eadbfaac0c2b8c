package dev.graffe.cli.serve;

import static dev.graffe.cli.serve.Serving.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServeRefreshTest {
  private static final int VERSIONS = 5;
  private static final int CLIENTS = 3;
  private static final String QUERY = "/complete?q=graffe&explain";

  @TempDir Path folder;

  private static void build(Path index, int version) throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      writer.add(Entry.of("giraffe", 100 + version));
      writer.add(Entry.of("gaffe", 50L * (version + 1)));
      writer.commit();
    }
  }

  /** Returns the command line's answer from an index of its own. */
  private String expected(int version) throws IOException {
    Path index = folder.resolve("version" + version);
    build(index, version);
    return Run.graffe("complete", "graffe", "--explain", "--json", "--index", index)
        .succeeds()
        .out()
        .strip();
  }

  @Test
  void underLoadEveryAnswerIsOfOneVersionAndNoneGoesBack() throws Exception {
    List<String> answers = new ArrayList<>();
    for (int version = 0; version < VERSIONS; version++) {
      answers.add(expected(version));
    }
    assertThat(answers).doesNotHaveDuplicates();
    Path index = folder.resolve("served");
    build(index, 0);
    AtomicBoolean done = new AtomicBoolean();
    AtomicIntegerArray seen =
        new AtomicIntegerArray(IntStream.generate(() -> -1).limit(CLIENTS).toArray());
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    try (Serving server = new Serving("--index", index)) {
      List<Future<?>> clients = new ArrayList<>();
      for (int i = 0; i < CLIENTS; i++) {
        int client = i;
        clients.add(
            pool.submit(
                () -> {
                  while (!done.get()) {
                    String body = server.get(QUERY).body();
                    int version = answers.indexOf(body);
                    assertThat(version)
                        .as(body)
                        .isNotNegative()
                        .isGreaterThanOrEqualTo(seen.get(client));
                    assertThat(server.get("/health").status()).isEqualTo(200);
                    seen.set(client, version);
                    Thread.sleep(1);
                  }
                  return null;
                }));
      }
      for (int version = 0; version < VERSIONS; version++) {
        int latest = version;
        build(index, latest);
        await(
            () ->
                clients.stream().anyMatch(Future::isDone)
                    || IntStream.range(0, CLIENTS).allMatch(client -> seen.get(client) == latest));
      }
      done.set(true);
      for (Future<?> client : clients) {
        client.get();
      }
      assertThat(server.err()).isEmpty();
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void outlivesALostIndexAndFollowsItsReturnAndItsUpdates() throws Exception {
    Path index = folder.resolve("served");
    build(index, 0);
    try (Serving server = new Serving("--index", index)) {
      IOUtils.rm(index);
      await(() -> server.get("/health").body().contains("stale"));
      assertThat(server.get(QUERY).body()).isEqualTo(expected(0));
      assertThat(server.err()).contains("still serving").hasLineCount(1);

      String rebuilt = expected(1);
      Files.move(folder.resolve("version1"), index);
      await(() -> server.get("/health").body().contains("ok"));
      assertThat(server.get(QUERY).body()).isEqualTo(rebuilt);

      try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(index)) {
        writer.add(Entry.of("okapi"));
        writer.commit();
      }
      await(() -> server.get("/suggest?q=okapy").body().contains("okapi"));
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be cut short there")
  void reportsAFileThatIsCutShortUntilTheNextCommit() throws Exception {
    Path index = folder.resolve("served");
    build(index, 0);
    try (Serving server = new Serving("--index", index)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(index, "*.stretches")) {
        Files.write(files.iterator().next(), new byte[0]);
      }
      await(() -> server.get("/health").status() == 503);
      await(() -> server.err().contains("cut short"));
      assertThat(server.get("/health").json().get("status").asText()).isEqualTo("damaged");
      assertThat(server.get("/metrics").body()).contains("graffe_index_damaged 1.0");

      String rebuilt = expected(1);
      IOUtils.rm(index);
      Files.move(folder.resolve("version1"), index);
      await(() -> server.get("/health").body().contains("ok"));
      assertThat(server.get(QUERY).body()).isEqualTo(rebuilt);
    }
  }
}
