package dev.graffe.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.ThreadInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a stream of items over some threads, in chunks and in no order. Few items wait at a time,
 * and a short stream is worked on the caller's thread alone.
 */
public final class Workers<T> implements Closeable {
  private static final int CHUNK_BYTES = 1 << 17;
  private static final int CHUNKS_PER_THREAD = 2;

  /** With less memory than this for each, more threads would only spill more. */
  private static final long LEAST_BUDGET = 4 << 20;

  /** One thread's share of the work. */
  public interface Worker<T> {
    /** Takes an item. */
    void accept(T item) throws IOException;

    /** Is called on the same thread, after its last item. */
    void finish() throws IOException;
  }

  private final int threads;
  private final Supplier<Worker<T>> factory;

  /** An empty chunk ends a thread. */
  private final BlockingQueue<List<T>> queue = new LinkedBlockingQueue<>();

  private final Semaphore room;
  private final List<SideTask> started = new ArrayList<>();
  private @Nullable Worker<T> own;
  private List<T> chunk = new ArrayList<>();
  private long chunkBytes;

  /** Whether a thread has failed, or the caller has given up. */
  private volatile boolean abandoned;

  /** Prepares some threads. The factory is called on the caller's. */
  public Workers(int threads, Supplier<Worker<T>> factory) {
    this.threads = threads;
    this.factory = factory;
    this.room = new Semaphore(CHUNKS_PER_THREAD * threads);
  }

  /** Returns how many threads should share tables of {@code budget} bytes. */
  public static int threadsFor(long budget) {
    return (int)
        Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), budget / LEAST_BUDGET));
  }

  /** Adds an item of roughly some size on the heap. */
  public void add(T item, int bytes) throws IOException {
    chunk.add(item);
    chunkBytes += bytes;
    if (chunkBytes >= CHUNK_BYTES) {
      dispatch(threads > 1);
    }
  }

  private void dispatch(boolean toThreads) throws IOException {
    if (toThreads) {
      if (started.size() < threads) {
        Worker<T> worker = factory.get();
        started.add(SideTask.start(() -> serve(worker)));
      }
      room.acquireUninterruptibly();
      if (abandoned) {
        close();
      }
      queue.add(chunk);
    } else {
      own = own == null ? factory.get() : own;
      work(own, chunk);
    }
    chunk = new ArrayList<>();
    chunkBytes = 0;
  }

  private void serve(Worker<T> worker) throws IOException {
    boolean done = false;
    try {
      for (List<T> next = queue.take(); !next.isEmpty() && !abandoned; next = queue.take()) {
        room.release();
        work(worker, next);
      }
      if (!abandoned) {
        worker.finish();
      }
      done = true;
    } catch (InterruptedException e) {
      throw new ThreadInterruptedException(e);
    } finally {
      if (!done) {
        abandoned = true;
        room.release();
      }
    }
  }

  private void work(Worker<T> worker, List<T> items) throws IOException {
    for (T item : items) {
      worker.accept(item);
    }
  }

  /** Does what is left, waits for every thread, and throws what any of them threw. */
  public void finish() throws IOException {
    if (!chunk.isEmpty()) {
      dispatch(!started.isEmpty());
    }
    if (own != null) {
      own.finish();
    }
    endThreads();
  }

  private void endThreads() throws IOException {
    started.forEach(thread -> queue.add(List.of()));
    try {
      IOUtils.close(started);
    } finally {
      started.clear();
    }
  }

  /** Drops the items that wait, waits for every thread, and throws what any of them threw. */
  @Override
  public void close() throws IOException {
    abandoned = true;
    endThreads();
  }
}
