package dev.graffe.cli.serve;

import dev.graffe.FuzzyIndex;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Refreshes an index to its latest commit twice a second. If a refresh fails, the previous commit
 * stays in service.
 */
final class Refresher implements AutoCloseable {
  private static final long PERIOD_MILLIS = 500;

  private final FuzzyIndex index;
  private final Consumer<String> warnings;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final ReadWriteLock commit = new ReentrantReadWriteLock();
  private volatile boolean stale;

  Refresher(FuzzyIndex index, Consumer<String> warnings) {
    this.index = index;
    this.warnings = warnings;
  }

  void start() {
    Future<?> unused =
        timer.scheduleWithFixedDelay(
            this::refresh, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void refresh() {
    commit.writeLock().lock();
    try {
      if (!timer.isShutdown()) {
        index.refresh();
        stale = false;
      }
    } catch (IOException | RuntimeException | InternalError e) {
      if (!stale) {
        warnings.accept("still serving the index as it was: " + e.getMessage());
      }
      stale = true;
    } finally {
      commit.writeLock().unlock();
    }
  }

  /** Tells whether the last try failed. */
  boolean isStale() {
    return stale;
  }

  /** Runs several queries that must agree, such as a search and its explanations. */
  <T> T atOneCommit(Supplier<T> queries) {
    commit.readLock().lock();
    try {
      return queries.get();
    } finally {
      commit.readLock().unlock();
    }
  }

  /** Waits for a refresh that is under way, and starts no other. */
  @Override
  public void close() {
    commit.writeLock().lock();
    try {
      timer.shutdown();
    } finally {
      commit.writeLock().unlock();
    }
  }
}
