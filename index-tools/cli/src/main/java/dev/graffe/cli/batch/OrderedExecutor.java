package dev.graffe.cli.batch;

import java.io.Flushable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on all cores, and delivers their results on the caller's thread in the order of
 * submission. Tasks are submitted in chunks, since passing one to a thread costs about as much as a
 * query, and only a few chunks for each core are pending at once. Less than one chunk of work
 * starts no thread.
 */
final class OrderedExecutor implements AutoCloseable {
  private static final int CHUNK_SIZE = 128;
  private static final int CHUNKS_PER_THREAD = 4;

  /** The part of the work that any thread may do. */
  @FunctionalInterface
  interface Task {
    Delivery run() throws IOException;
  }

  /** The part that the caller's thread does, in order. */
  @FunctionalInterface
  interface Delivery {
    void run() throws IOException;
  }

  private final int threads;
  private final Flushable output;
  private final Deque<CompletableFuture<List<Delivery>>> pending = new ArrayDeque<>();
  private final List<Task> chunk = new ArrayList<>();
  private int chunkSize;
  private @Nullable ExecutorService pool;
  private volatile boolean closed;

  /** The output is flushed whenever no further result is ready. */
  OrderedExecutor(Flushable output) {
    this(Runtime.getRuntime().availableProcessors(), output);
  }

  OrderedExecutor(int threads, Flushable output) {
    this.threads = threads;
    this.output = output;
  }

  /** Adds a task for a text of this length. It may first wait for earlier results. */
  void add(int length, Task task) throws IOException {
    chunk.add(task);
    chunkSize += length + 1;
    if (chunkSize >= CHUNK_SIZE) {
      submit();
      while (pending.size() > threads * CHUNKS_PER_THREAD) {
        deliverOldest();
      }
    }
  }

  /** Delivers and flushes all that was added. More may be added afterwards. */
  void finish() throws IOException {
    if (pending.isEmpty()) {
      deliver(run(takeChunk()));
    } else {
      submit();
      while (!pending.isEmpty()) {
        deliverOldest();
      }
    }
    output.flush();
  }

  private List<Task> takeChunk() {
    List<Task> tasks = List.copyOf(chunk);
    chunk.clear();
    chunkSize = 0;
    return tasks;
  }

  private void submit() {
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads);
    }
    List<Task> tasks = takeChunk();
    pending.add(CompletableFuture.supplyAsync(() -> run(tasks), pool));
  }

  /** A failure is thrown in its turn, once the results before it are out. */
  private List<Delivery> run(List<Task> tasks) {
    List<Delivery> results = new ArrayList<>();
    try {
      for (int i = 0; i < tasks.size() && !closed; i++) {
        results.add(tasks.get(i).run());
      }
    } catch (IOException | RuntimeException | Error e) {
      results.add(
          () -> {
            output.flush();
            throw e;
          });
    }
    return results;
  }

  private void deliverOldest() throws IOException {
    if (!pending.element().isDone()) {
      output.flush();
    }
    deliver(pending.remove().join());
  }

  private static void deliver(List<Delivery> results) throws IOException {
    for (Delivery result : results) {
      result.run();
    }
  }

  /** Drops the tasks that have not begun, and waits for the others, which may be using an index. */
  @Override
  public void close() {
    closed = true;
    if (pool != null) {
      pool.shutdown();
      pending.forEach(CompletableFuture::join);
    }
  }
}
