package dev.graffe.cli.serve;

import dev.graffe.FuzzyIndex;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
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
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final AtomicLong commit = new AtomicLong();
  private final AtomicLong damaged = new AtomicLong(-1);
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
    lock.writeLock().lock();
    try {
      if (!timer.isShutdown()) {
        commit.addAndGet(index.refresh() ? 1 : 0);
        stale = false;
      }
    } catch (IOException | RuntimeException | Error e) {
      if (!stale) {
        warnings.accept("still serving the index as it was: " + e.getMessage());
      }
      stale = true;
    } finally {
      lock.writeLock().unlock();
    }
  }

  /** Tells whether the last try failed. */
  boolean isStale() {
    return stale;
  }

  /** Returns a number that rises with each commit that is put in service. */
  long commit() {
    return commit.get();
  }

  /** Says that a query could not read the files of a {@link #commit}. */
  void reportDamage(long ofCommit) {
    damaged.accumulateAndGet(ofCommit, Math::max);
  }

  /** Tells whether that has been said of the commit in service. */
  boolean isDamaged() {
    return damaged.get() == commit.get();
  }

  /** Runs several queries that must agree, such as a search and its explanations. */
  <T> T atOneCommit(Supplier<T> queries) {
    lock.readLock().lock();
    try {
      return queries.get();
    } finally {
      lock.readLock().unlock();
    }
  }

  /** Waits for a refresh that is under way, and starts no other. */
  @Override
  public void close() {
    lock.writeLock().lock();
    try {
      timer.shutdown();
    } finally {
      lock.writeLock().unlock();
    }
  }
}
