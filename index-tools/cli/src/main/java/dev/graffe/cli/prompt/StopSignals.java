package dev.graffe.cli.prompt;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.Signals;

/**
 * Holds back the signals that end a process until the terminal is as it was. JLine's own hook would
 * wait for the thread that reads keys.
 */
final class StopSignals implements AutoCloseable {
  /** A shell reports a process that a signal ended by this plus the signal's number. */
  private static final int BY_SIGNAL = 128;

  private final List<Runnable> restorers = new ArrayList<>();
  private volatile int received;

  StopSignals() {
    hold("HUP", 1);
    hold("INT", 2);
    hold("TERM", 15);
  }

  private void hold(String name, int number) {
    Object before = Signals.register(name, () -> received = number);
    restorers.add(() -> Signals.unregister(name, before));
  }

  boolean hasOne() {
    return received != 0;
  }

  /** Lets them through again, and ends the process if one has come. */
  @Override
  @SuppressWarnings("SystemExitOutsideMain") // as the signal would have
  public void close() {
    restorers.forEach(Runnable::run);
    if (hasOne()) {
      System.exit(BY_SIGNAL + received);
    }
  }
}
