package dev.graffe;

import dev.graffe.correct.Corrector.Replacement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The likeliest reading of a text, which may be the text itself.
 *
 * <p>A confident change suits "showing results for". A less confident one, or a likely alternative
 * to an unchanged text, suits "did you mean".
 *
 * @param text the reading: the input with the changes applied, and the same in every other
 *     character
 * @param confidence the probability, from 0 to 1, that this whole reading is the one meant
 * @param changes what was replaced, in order
 * @param alternatives up to four other readings, and no more than the options' top, likeliest
 *     first, with no alternatives of their own
 */
public record Correction(
    String text, double confidence, List<Change> changes, List<Correction> alternatives) {
  /** An alternative less likely than this, beside the best reading, is not worth showing. */
  private static final double WORTH_SHOWING = 1e-3;

  /** Copies the lists. */
  public Correction {
    changes = List.copyOf(changes);
    alternatives = List.copyOf(alternatives);
  }

  /** Returns whether the reading differs from the input. */
  public boolean changed() {
    return !changes.isEmpty();
  }

  /**
   * One replacement.
   *
   * @param start where it starts in the input, in UTF-16 units
   * @param end where it ends, exclusive
   * @param from what stood there
   * @param to what takes its place
   */
  public record Change(int start, int end, String from, String to) {}

  /** Takes the readings of an input, best first, with their probabilities. */
  static Correction of(String input, Map<List<Replacement>, Double> readings, int alternatives) {
    List<Correction> all = new ArrayList<>();
    readings.forEach(
        (replacements, probability) -> {
          if (all.isEmpty() || probability >= WORTH_SHOWING * all.get(0).confidence()) {
            all.add(apply(input, replacements, probability));
          }
        });
    all.sort((a, b) -> Double.compare(b.confidence, a.confidence));
    Correction best = all.get(0);
    return new Correction(
        best.text,
        best.confidence,
        best.changes,
        all.subList(1, 1 + Math.min(alternatives, all.size() - 1)));
  }

  private static Correction apply(
      String input, List<Replacement> replacements, double probability) {
    StringBuilder text = new StringBuilder();
    List<Change> changes = new ArrayList<>();
    int done = 0;
    for (Replacement next : replacements) {
      text.append(input, done, next.start()).append(next.text());
      changes.add(
          new Change(
              next.start(), next.end(), input.substring(next.start(), next.end()), next.text()));
      done = next.end();
    }
    return new Correction(
        text.append(input, done, input.length()).toString(), probability, changes, List.of());
  }
}
