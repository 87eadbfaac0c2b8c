package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Appends lines to a file from a thread of its own, so that no disk can hold up a caller. The file
 * is opened anew for each batch, which lets it be rotated by a rename. While it cannot be written,
 * lines wait up to a limit, and later ones are dropped. Thread-safe.
 */
final class LogWriter implements AutoCloseable {
  static final int MAX_WAITING_BYTES = 8 << 20;
  private static final long PERIOD_MILLIS = 200;
  private static final long CLOSE_MILLIS = 5000;

  private final Path path;
  private final Consumer<String> warnings;
  private final Thread writer = new Thread(this::writeUntilClosed, "graffe-log");
  private final CountDownLatch closing = new CountDownLatch(1);
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private final AtomicBoolean failing = new AtomicBoolean();
  private final AtomicLong dropped = new AtomicLong();

  /** The lines that the writer has taken, and not yet written. */
  private ByteBuffer batch = ByteBuffer.allocate(0);

  private LogWriter(Path path, Consumer<String> warnings) {
    this.path = path;
    this.warnings = warnings;
  }

  /**
   * Starts to write.
   *
   * @param warnings takes one line, on any thread, each time that the file ceases to be writable
   */
  static LogWriter open(Path path, Consumer<String> warnings) {
    LogWriter log = new LogWriter(path, warnings);
    log.writer.setDaemon(true);
    log.writer.start();
    return log;
  }

  /** Takes a line that has no line break, and never waits for the file. */
  void append(String line) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    synchronized (waiting) {
      if (waiting.size() + bytes.length <= MAX_WAITING_BYTES) {
        waiting.writeBytes(bytes);
        return;
      }
    }
    dropped.incrementAndGet();
    fail("it does not keep up");
  }

  /** Tells whether a failure has been reported, and nothing written since. */
  boolean isFailing() {
    return failing.get();
  }

  /** Returns how many lines found no room to wait. */
  long dropped() {
    return dropped.get();
  }

  private void writeUntilClosed() {
    // With nothing to write, this creates the file or says why it cannot.
    write();
    try {
      boolean last;
      do {
        last = closing.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        if (!batch.hasRemaining() || write()) {
          batch = takeWaiting();
          if (batch.hasRemaining()) {
            write();
          }
        }
      } while (!last);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private ByteBuffer takeWaiting() {
    synchronized (waiting) {
      ByteBuffer lines = ByteBuffer.wrap(waiting.toByteArray());
      waiting.reset();
      return lines;
    }
  }

  /** Writes the batch and returns true, or leaves it at the start of its first unfinished line. */
  private boolean write() {
    try (SeekableByteChannel file = Files.newByteChannel(path, CREATE, APPEND)) {
      if (endsInsideALine()) {
        file.write(ByteBuffer.wrap(new byte[] {'\n'}));
      }
      while (batch.hasRemaining()) {
        file.write(batch);
      }
    } catch (IOException e) {
      while (batch.position() > 0 && batch.get(batch.position() - 1) != '\n') {
        batch.position(batch.position() - 1);
      }
      fail(reason(e));
      return false;
    }
    failing.set(false);
    return true;
  }

  /** A crash or a full disk leaves part of a line, which must not swallow the next. */
  private boolean endsInsideALine() {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      ByteBuffer last = ByteBuffer.allocate(1);
      return file.position(Math.max(0, file.size() - 1)).read(last) == 1 && last.get(0) != '\n';
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException e ? e.getReason() : failure.getMessage());
  }

  private void fail(String reason) {
    if (!failing.getAndSet(true)) {
      warnings.accept("cannot write the log " + path + ": " + reason + "; searches go on");
    }
  }

  /** Writes the lines that wait, but gives up on a file that blocks. */
  @Override
  public void close() {
    closing.countDown();
    try {
      writer.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (writer.isAlive()) {
      fail("it does not keep up");
    }
  }
}
