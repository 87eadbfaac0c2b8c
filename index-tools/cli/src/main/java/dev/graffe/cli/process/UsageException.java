package dev.graffe.cli.process;

/** The command line is wrong, as opposed to the data: the exit status is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
