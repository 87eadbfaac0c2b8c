package dev.graffe.cli.index;

import dev.graffe.Changes;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.process.Streams;
import java.io.Closeable;
import java.io.IOException;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows the progress of a build, an update or an upgrade on standard error, from its own thread. A
 * short run shows nothing.
 */
final class Progress implements Closeable {
  private final Timer timer = new Timer("progress", true);
  private final AtomicLong rows = new AtomicLong();
  private final Streams streams;
  private final boolean terminal;
  private volatile String phase = "reading";
  private @Nullable ProgressBar bar;
  private boolean closed;

  private Progress(Streams streams) {
    this.streams = streams;
    terminal = streams.isTerminal();
  }

  /** Starts a bar on a terminal, and elsewhere a plain line every ten seconds. */
  static Progress start(Streams streams) {
    Progress progress = new Progress(streams);
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            progress.show();
          }
        };
    progress.timer.schedule(
        task, progress.terminal ? 2_000 : 10_000, progress.terminal ? 250 : 10_000);
    return progress;
  }

  void countRow() {
    rows.incrementAndGet();
  }

  /** Commits, and says so meanwhile. */
  Changes commit(FuzzyIndexWriter writer) throws IOException {
    return write(writer::commit);
  }

  /** Writes the index, and says so meanwhile. */
  <T> T write(IOSupplier<T> writing) throws IOException {
    phase = "writing the index";
    return writing.get();
  }

  synchronized void show() {
    if (closed) {
      return;
    }
    if (!terminal) {
      long read = rows.get();
      streams.note(
          read == 0 ? phase : String.format(Locale.ROOT, "%s: %,d rows read", phase, read));
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(-1)
              .setStyle(ProgressBarStyle.ASCII)
              .hideEta()
              .continuousUpdate()
              .clearDisplayOnFinish()
              .setConsumer(new ConsoleProgressBarConsumer(System.err, 79))
              .build();
    }
    bar.stepTo(rows.get()).setExtraMessage(phase);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (bar != null) {
      bar.close();
    }
  }
}
