package dev.graffe.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;

/** A step that runs on a thread of its own. Closing waits for it, and throws what it threw. */
public final class SideTask implements Closeable {
  private final CompletableFuture<Optional<Throwable>> outcome = new CompletableFuture<>();

  private SideTask() {}

  /** Starts a step. */
  public static SideTask start(IORunnable step) {
    SideTask task = new SideTask();
    Thread thread = new Thread(() -> task.run(step), "graffe-build");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private void run(IORunnable step) {
    try {
      step.run();
      outcome.complete(Optional.empty());
    } catch (Throwable failure) {
      outcome.complete(Optional.of(failure));
    }
  }

  /** Waits even if interrupted, since the step may use what the caller is about to close. */
  @Override
  public void close() throws IOException {
    Optional<Throwable> failure = outcome.join();
    if (failure.isPresent()) {
      throw IOUtils.rethrowAlways(failure.get());
    }
  }
}
