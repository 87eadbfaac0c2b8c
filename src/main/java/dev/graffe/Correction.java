package dev.graffe;

import dev.graffe.correct.Corrector;
import dev.graffe.correct.Corrector.Replacement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The best reading of a text, which may be the text itself. It is the likeliest, except that a
 * change wins a close call against what was typed.
 *
 * <p>For a search box, {@link #advice} says what to do with it.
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

  /** The confidence from which a query is replaced, and that from which a reading is offered. */
  private static final double SURE = 0.75;

  private static final double LIKELY = 0.25;

  /** What a search box should do. */
  public enum Advice {
    /** Search for the correction, and say "showing results for". */
    REPLACE,
    /** Search for what was typed, and ask "did you mean". */
    OFFER,
    /** Search for what was typed, and say nothing. */
    SILENT
  }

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
   * Returns what to do with the {@link #proposal}: replace the query from a confidence of 0.75, and
   * offer it from 0.25.
   */
  public Advice advice() {
    return proposal()
        .map(reading -> reading.confidence >= SURE ? Advice.REPLACE : Advice.OFFER)
        .orElse(Advice.SILENT);
  }

  /**
   * Returns the likeliest reading that differs from the input, unless the advice is to stay silent.
   * It is this one or an alternative.
   */
  public Optional<Correction> proposal() {
    return Stream.concat(Stream.of(this), alternatives.stream())
        .filter(Correction::changed)
        .max(Comparator.comparingDouble(Correction::confidence))
        .filter(reading -> reading.confidence >= LIKELY);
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

  /** Takes the readings of an input, the chosen one first. */
  static Correction of(String input, List<Corrector.Reading> readings, int alternatives) {
    List<Correction> all = new ArrayList<>();
    for (Corrector.Reading reading : readings) {
      if (reading.confidence() >= WORTH_SHOWING * readings.get(0).confidence()) {
        all.add(of(input, reading));
      }
    }
    Correction best = all.get(0);
    return new Correction(
        best.text,
        best.confidence,
        best.changes,
        all.subList(1, 1 + Math.min(alternatives, all.size() - 1)));
  }

  private static Correction of(String input, Corrector.Reading reading) {
    List<Change> changes = new ArrayList<>();
    for (Replacement next : reading.replacements()) {
      changes.add(
          new Change(
              next.start(), next.end(), input.substring(next.start(), next.end()), next.text()));
    }
    return new Correction(reading.applyTo(input), reading.confidence(), changes, List.of());
  }
}
