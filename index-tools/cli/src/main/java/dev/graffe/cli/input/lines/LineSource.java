package dev.graffe.cli.input.lines;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a text or the rows of a sheet, which a reader may look ahead in. */
public abstract class LineSource implements Closeable {
  private final String name;
  private final Report report;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private @Nullable BadRowException faultAhead;

  protected LineSource(String name, Report report) {
    this.name = name;
    this.report = report;
  }

  /**
   * Reads one more line, or returns null at the end.
   *
   * @throws BadRowException if the line is bad; the next call goes on after it
   */
  protected abstract @Nullable Line read() throws IOException;

  /** Returns the file's name as messages give it. */
  public final String name() {
    return name;
  }

  /** Returns what has been read and guessed so far. */
  public final Report report() {
    return report;
  }

  /**
   * Returns the next line, or null at the end.
   *
   * @throws BadRowException if the line is too long or is not text; the next call goes on after it
   */
  public final @Nullable Line next() throws IOException {
    Line line = nextIfSound();
    BadRowException fault = faultAhead;
    if (line == null && fault != null) {
      faultAhead = null;
      throw fault;
    }
    return line;
  }

  /** Returns the next line, or null at the end or before a bad line, which {@link #next} meets. */
  public final @Nullable Line nextIfSound() throws IOException {
    if (!ahead.isEmpty() || faultAhead != null) {
      return ahead.poll();
    }
    try {
      return read();
    } catch (BadRowException e) {
      faultAhead = e;
      return null;
    }
  }

  /** Puts back the lines that were last taken. */
  public final void unread(List<Line> taken) {
    for (int i = taken.size() - 1; i >= 0; i--) {
      ahead.push(taken.get(i));
    }
  }
}
