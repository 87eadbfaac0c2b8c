package dev.graffe.cli.serve;

import static dev.graffe.cli.serve.Serving.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LogWriterTest {
  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  @Test
  void keepsEveryLineOfManyThreadsWhole() throws Exception {
    Path path = folder.resolve("log");
    List<String> lines =
        IntStream.range(0, 20_000).mapToObj(i -> i + " é😀".repeat(i % 20)).toList();
    try (LogWriter log = LogWriter.open(path, warnings::add)) {
      lines.parallelStream().forEach(log::append);
    }
    assertThat(Files.readAllLines(path).stream().sorted().toList())
        .isEqualTo(lines.stream().sorted().toList());
    assertThat(warnings).isEmpty();
  }

  @Test
  void startsANewLineAfterATornOne() throws Exception {
    Path path = Files.writeString(folder.resolve("log"), "whole\ntor");
    try (LogWriter log = LogWriter.open(path, warnings::add)) {
      log.append("next");
    }
    assertThat(Files.readString(path)).isEqualTo("whole\ntor\nnext\n");
  }

  @Test
  void followsARotation() throws Exception {
    Path path = folder.resolve("log");
    try (LogWriter log = LogWriter.open(path, warnings::add)) {
      log.append("old");
      await(() -> Files.exists(path) && Files.size(path) > 0);
      Files.move(path, folder.resolve("log.1"));
      log.append("new");
    }
    assertThat(Files.readString(folder.resolve("log.1"))).isEqualTo("old\n");
    assertThat(Files.readString(path)).isEqualTo("new\n");
  }

  @Test
  void keepsLinesUntilTheFileCanBeWritten() throws Exception {
    Path path = folder.resolve("later/log");
    try (LogWriter log = LogWriter.open(path, warnings::add)) {
      log.append("first");
      await(log::isFailing);
      log.append("second");
      Files.createDirectory(path.getParent());
      await(() -> !log.isFailing());
    }
    assertThat(Files.readAllLines(path)).containsExactly("first", "second");
    assertThat(warnings)
        .containsExactly("cannot write the log " + path + ": no such folder; searches go on");
  }

  /** A pipe with no reader blocks whoever opens it, as a hung disk does. */
  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFileThatBlocksHoldsUpNoCaller() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    try (LogWriter log = LogWriter.open(pipe, warnings::add)) {
      for (int i = 0; i < LogWriter.MAX_WAITING_BYTES / 1024 + 3; i++) {
        log.append("x".repeat(1023));
      }
      assertThat(log.dropped()).isEqualTo(3);
    }
    assertThat(warnings).singleElement().asString().contains("does not keep up");
  }
}
