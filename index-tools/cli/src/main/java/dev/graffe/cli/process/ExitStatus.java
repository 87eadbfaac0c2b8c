package dev.graffe.cli.process;

/** The statuses with which a command exits. */
public final class ExitStatus {
  /** The command did all that it was asked. */
  public static final int DONE = 0;

  /** A file, an index or a query was refused, or a check failed. */
  public static final int BAD_DATA = 1;

  /** The command line itself is wrong. */
  public static final int BAD_USAGE = 2;

  private ExitStatus() {}
}
