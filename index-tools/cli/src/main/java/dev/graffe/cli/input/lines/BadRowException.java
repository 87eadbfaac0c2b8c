package dev.graffe.cli.input.lines;

import java.io.IOException;

/** One row is malformed. Unlike after other read failures, the following rows can still be read. */
public final class BadRowException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LENGTH = 40;

  /** Names the file, the line (from 1) and the cause. */
  public BadRowException(String file, long line, String reason) {
    super(file + ": line " + line + ": " + reason);
  }

  /** Returns a value as a message shows it: in quotes, and cut if it is long. */
  public static String quote(String value) {
    return value.codePointCount(0, value.length()) <= QUOTED_LENGTH
        ? "'" + value + "'"
        : "'" + value.substring(0, value.offsetByCodePoints(0, QUOTED_LENGTH)) + "...'";
  }
}
