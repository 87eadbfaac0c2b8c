package dev.graffe.cli.input.log;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** The log of some visitors who type at the same time, slip, erase, and submit or leave. */
public final class SimulatedLog {
  private static final int VISITORS = 8;

  /** How a client asks. */
  public enum Client {
    /** Marks its keystrokes, skips a few, and may submit. */
    MARKING,
    /** Searches at each keystroke, and does not say so. */
    SILENT,
    /** Completes at each keystroke. */
    COMPLETING
  }

  private record Keystroke(String text, boolean typing) {}

  private SimulatedLog() {}

  /** Returns a log in which each search is typed once. Nothing is ever found. */
  public static String of(List<String> searches, Client client, Random random) {
    StringBuilder log = new StringBuilder();
    Instant time = Instant.parse("2026-03-01T10:00:00Z");
    Iterator<String> waiting = searches.iterator();
    List<Deque<Keystroke>> visitors = new ArrayList<>();
    while (waiting.hasNext() || !visitors.isEmpty()) {
      if (waiting.hasNext() && visitors.size() < VISITORS) {
        visitors.add(keystrokes(waiting.next(), client, random));
      }
      int visitor = random.nextInt(visitors.size());
      Keystroke key = visitors.get(visitor).remove();
      if (visitors.get(visitor).isEmpty()) {
        visitors.remove(visitor);
      }
      time = time.plus(Duration.ofMillis(random.nextInt(200)));
      log.append(
          "{\"time\":\"%s\",\"route\":\"%s\",\"query\":\"%s\",\"total\":0%s}\n"
              .formatted(
                  time.truncatedTo(ChronoUnit.MINUTES),
                  client == Client.COMPLETING ? "complete" : "search",
                  key.text(),
                  key.typing() ? ",\"typing\":true" : ""));
    }
    return log.toString();
  }

  private static Deque<Keystroke> keystrokes(String search, Client client, Random random) {
    boolean marks = client == Client.MARKING;
    Deque<Keystroke> keys = new ArrayDeque<>();
    for (int end = 1; end <= search.length(); end++) {
      String typed = search.substring(0, end);
      if (!marks || end == search.length() || random.nextInt(20) > 0) {
        keys.add(new Keystroke(typed, marks));
      }
      if (end > 2 && end < search.length() && random.nextInt(15) == 0) {
        for (String slip : List.of("q", "qq", "q", "")) {
          keys.add(new Keystroke(typed + slip, marks));
        }
      }
    }
    if (marks && random.nextBoolean()) {
      keys.add(new Keystroke(search, false));
    }
    return keys;
  }
}
