package dev.graffe.cli.serve;

import dev.graffe.FuzzyIndex;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.lucene.index.CorruptIndexException;

/**
 * Refreshes an index to its latest commit twice a second. If a refresh fails, the previous commit
 * stays in service.
 */
final class Refresher implements AutoCloseable {
  private static final long PERIOD_MILLIS = 500;

  private final FuzzyIndex index;
  private final Consumer<String> warnings;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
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

  private synchronized void refresh() {
    try {
      if (!timer.isShutdown()) {
        commit.addAndGet(index.refresh() ? 1 : 0);
        stale = false;
      }
    } catch (IOException | RuntimeException | Error e) {
      if (e instanceof CorruptIndexException) {
        reportDamage(commit.get());
      }
      if (!stale) {
        String cause = e instanceof NoSuchFileException ? " is missing" : "";
        warnings.accept("still serving the index as it was: " + e.getMessage() + cause);
      }
      stale = true;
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

  /**
   * Runs several queries that must agree, such as a search and its explanations, and runs them
   * again if the commit changed meanwhile. They hold no lock, which an error from a damaged file,
   * thrown at any later moment, could leave held.
   */
  <T> T atOneCommit(Supplier<T> queries) {
    while (true) {
      long before = commit.get();
      try {
        T answer = queries.get();
        if (isStill(before)) {
          return answer;
        }
      } catch (IllegalArgumentException e) {
        if (isStill(before)) {
          throw e;
        }
      }
    }
  }

  /** Waits for a refresh that is under way. */
  private synchronized boolean isStill(long earlier) {
    return commit.get() == earlier;
  }

  /** Waits for a refresh that is under way, and starts no other. */
  @Override
  public synchronized void close() {
    timer.shutdown();
  }
}
