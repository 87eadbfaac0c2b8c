package dev.graffe.cli.batch;

import static dev.graffe.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.cli.Main;
import dev.graffe.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchTest {
  @TempDir static Path folder;
  private static String index;

  @BeforeAll
  static void build() {
    index = "--index=" + folder.resolve("index");
    piped("quick\t9\nbrown\t5\nfox\t3\n", "build", "-", index).succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"suggest", "complete", "match", "correct", "correct --json"})
  void aBatchEqualsItsLinesSentOneAtATime(String command) {
    List<String> words = List.of("qiuck", "brwon", "fxo", "", "bad\0", "zebra", "quick");
    List<String> lines =
        IntStream.range(0, 700).mapToObj(i -> words.get(i % 7) + " " + i + "\r\n").toList();
    String[] args = (command + " --top=2").split(" ");
    Run together = converse(args, List.of(String.join("", lines)), new ArrayList<>());
    assertThat(together).isEqualTo(converse(args, lines, new ArrayList<>()));
    assertThat(together.status()).isEqualTo(1);
    assertThat(together.err()).hasLineCount(100);
    assertThat(together.out()).containsSubsequence(" 0", " 350", " 699");
  }

  @ParameterizedTest
  @ValueSource(strings = {"correct", "correct --json", "suggest --json"})
  void everyWholeLineIsAnsweredBeforeMoreIsAwaited(String command) {
    List<Long> answered = new ArrayList<>();
    List<String> writes = List.of("qiuck\n", "fxo\r\n".repeat(500), "fxo\nbrw", "on\n");
    converse(command.split(" "), writes, answered).succeeds();
    assertThat(answered).containsExactly(0L, 1L, 501L, 502L, 503L);
  }

  /** Sends each text as one write, and notes the lines answered whenever the next is awaited. */
  private static Run converse(String[] command, List<String> writes, List<Long> answered) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in =
        new InputStream() {
          private byte[] sent = {};
          private int at;

          @Override
          public int read() {
            throw new AssertionError("reads come in blocks");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            if (at == sent.length) {
              answered.add(out.toString(UTF_8).lines().count());
              if (answered.size() > writes.size()) {
                return -1;
              }
              sent = writes.get(answered.size() - 1).getBytes(UTF_8);
              at = 0;
            }
            int count = Math.min(length, sent.length - at);
            System.arraycopy(sent, at, bytes, offset, count);
            at += count;
            return count;
          }
        };
    List<String> args = new ArrayList<>(List.of(command));
    args.add(index);
    int status = Main.run(args.toArray(String[]::new), in, out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void aClosedPipeEndsEndlessInput() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("reads come in blocks");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            for (int i = 0; i < length; i++) {
              bytes[offset + i] = (byte) "fxo\n".charAt(i % 4);
            }
            return length;
          }
        };
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(new String[] {"suggest", index}, endless, closed, err)).isZero();
    assertThat(err.size()).isZero();
  }

  @Test
  void aTaskThatEndsLastIsStillDeliveredFirst() throws IOException {
    List<Integer> delivered = new ArrayList<>();
    CompletableFuture<Integer> second = new CompletableFuture<>();
    try (OrderedExecutor work = new OrderedExecutor(2, () -> {})) {
      work.add(
          1000,
          () -> {
            int first = second.join() - 1;
            return () -> delivered.add(first);
          });
      work.add(
          1000,
          () -> {
            second.complete(2);
            return () -> delivered.add(2);
          });
      work.finish();
    }
    assertThat(delivered).containsExactly(1, 2);
  }

  @Test
  void fewTasksAreHeldAndAFailureComesInItsTurn() throws IOException {
    List<Integer> delivered = new ArrayList<>();
    try (OrderedExecutor work = new OrderedExecutor(2, () -> {})) {
      for (int i = 0; i < 5000; i++) {
        int number = i;
        work.add(9, () -> () -> delivered.add(number));
        assertThat(i - delivered.size()).isLessThan(200);
      }
      assertThatThrownBy(
              () -> {
                work.add(
                    9,
                    () -> {
                      throw new IllegalStateException("damaged");
                    });
                work.add(9, () -> () -> delivered.add(-1));
                work.finish();
              })
          .hasMessage("damaged");
    }
    assertThat(delivered).isEqualTo(IntStream.range(0, 5000).boxed().toList());
  }
}
