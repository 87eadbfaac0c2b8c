package dev.graffe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class WorkersTest {
  private final AtomicLong total = new AtomicLong();

  private Workers.Worker<Integer> adder(int failing) {
    return new Workers.Worker<>() {
      private long own;

      @Override
      public void accept(Integer item) throws IOException {
        if (item == failing) {
          throw new IOException("the disk is full");
        }
        own += item;
      }

      @Override
      public void finish() {
        total.addAndGet(own);
      }
    };
  }

  private void add(int threads, int items, int failing) throws IOException {
    try (Workers<Integer> workers = new Workers<>(threads, () -> adder(failing))) {
      for (int item = 1; item <= items; item++) {
        workers.add(item, 10_000);
      }
      workers.finish();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 500", "4, 0", "4, 3", "4, 20", "4, 5000"})
  void workEveryItemOnce(int threads, int items) throws IOException {
    add(threads, items, -1);
    assertThat(total).hasValue(items * (items + 1L) / 2);
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "3, 1", "3, 2500", "3, 5000"})
  void throwWhatAWorkerThrew(int threads, int failing) {
    assertThatThrownBy(() -> add(threads, 5000, failing))
        .isInstanceOf(IOException.class)
        .hasMessage("the disk is full");
  }
}
