package dev.graffe.cli.input.log;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;

/**
 * Turns requests into searches. A log does not say who asked, so each request continues the recent
 * {@link KeystrokeRun} that it fits best, or starts one. Where two visitors type the same letters
 * it does not matter which run is whose.
 */
final class Keystrokes {
  /** Times are cut to the minute, so the next keystroke may be logged one minute later. */
  private static final long PAUSE_SECONDS = 60;

  /** The most runs that are open at once, which bounds the work for a request. */
  private static final int MOST_OPEN = 500;

  /** The same where there are no times to end a run. */
  private static final int MOST_OPEN_UNTIMED = 50;

  private final Consumer<Request> searches;

  /** The latest first. */
  private final Deque<KeystrokeRun> open = new ArrayDeque<>();

  Keystrokes(Consumer<Request> searches) {
    this.searches = searches;
  }

  void add(Request request) {
    while (!open.isEmpty() && isOver(open.getLast(), request)) {
      open.removeLast().end().forEach(searches);
    }
    KeystrokeRun best = null;
    int least = KeystrokeRun.UNRELATED;
    // Only a request that is not marked as typing can do better, by submitting a run's own text.
    int enough = request.typing() ? KeystrokeRun.NEXT_LETTER : 0;
    for (Iterator<KeystrokeRun> runs = open.iterator(); runs.hasNext() && least > enough; ) {
      KeystrokeRun run = runs.next();
      int gap = run.gap(request);
      if (gap < least) {
        best = run;
        least = gap;
      }
    }
    if (best == null) {
      if (request.query().length() == 1) {
        open.forEach(run -> run.notice(request));
      }
      best = new KeystrokeRun(request);
    } else {
      open.remove(best);
      if (best.add(request)) {
        searches.accept(request);
      }
    }
    open.addFirst(best);
  }

  /** Rotated files may come in any order, so time may also jump back. */
  private boolean isOver(KeystrokeRun oldest, Request request) {
    Instant then = oldest.time();
    Instant now = request.time();
    if (then == null || now == null) {
      return open.size() > MOST_OPEN_UNTIMED;
    }
    return open.size() > MOST_OPEN
        || Math.abs(now.getEpochSecond() - then.getEpochSecond()) > PAUSE_SECONDS;
  }

  /** Ends every run. */
  void finish() {
    while (!open.isEmpty()) {
      open.removeLast().end().forEach(searches);
    }
  }
}
