package dev.graffe.cli.process;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jline.utils.Signals;

/**
 * Holds back the signals that end a process until a command has tidied up. A shutdown hook could
 * not choose the exit status, and JLine's would wait for the thread that reads keys.
 */
public final class StopSignals implements AutoCloseable {
  /** A shell reports a process that a signal ended by this plus the signal's number. */
  private static final int BY_SIGNAL = 128;

  private final List<Runnable> restorers = new ArrayList<>();
  private final BlockingQueue<Integer> received = new ArrayBlockingQueue<>(1);
  private boolean taken;

  public StopSignals() {
    hold("HUP", 1);
    hold("INT", 2);
    hold("TERM", 15);
  }

  private void hold(String name, int number) {
    Object before = Signals.register(name, () -> received.offer(number));
    restorers.add(() -> Signals.unregister(name, before));
  }

  /** Waits for one. The caller then ends the process, and any further one is ignored. */
  public void take() throws InterruptedException {
    received.take();
    taken = true;
  }

  public boolean hasOne() {
    return !received.isEmpty();
  }

  /** Lets them through again, and ends the process if one has come and none was taken. */
  @Override
  @SuppressWarnings("SystemExitOutsideMain") // as the signal would have
  public void close() {
    restorers.forEach(Runnable::run);
    if (hasOne() && !taken) {
      System.exit(BY_SIGNAL + received.remove());
    }
  }
}
