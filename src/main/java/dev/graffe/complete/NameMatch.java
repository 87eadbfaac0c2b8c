package dev.graffe.complete;

import dev.graffe.text.Phrase;
import dev.graffe.text.Ranges;
import java.util.List;

/**
 * How a query matches one of an entry's names.
 *
 * @param name the name
 * @param fits where each span lies, in the order of the query
 * @param placement the price of where they lie
 * @param coverage the price of the letters that were not typed
 * @param wordsLeft the price of the words that were not
 * @param alias the price of the name being an alias
 */
public record NameMatch(
    Phrase name,
    List<QuerySpan.Fit> fits,
    double placement,
    double coverage,
    double wordsLeft,
    double alias) {
  /**
   * A price for the match as a whole.
   *
   * @param reason what it is for
   * @param cost how much it is
   */
  public record Surcharge(String reason, double cost) {}

  /** Returns what the match pays as a whole. */
  public List<Surcharge> surcharges() {
    return List.of(
        new Surcharge("not from the start, or out of order", placement),
        new Surcharge("letters not typed", coverage),
        new Surcharge("more words than were typed", wordsLeft),
        new Surcharge("alias", alias));
  }

  double cost() {
    double cost = 0;
    for (int i = 0; i < fits.size(); i++) {
      cost += fits.get(i).cost();
    }
    return cost + placement + coverage + wordsLeft + alias;
  }

  /** Returns the edits of all spans. */
  public int edits() {
    int edits = 0;
    for (int i = 0; i < fits.size(); i++) {
      edits += fits.get(i).edits();
    }
    return edits;
  }

  /** Returns the matched ranges of the name. */
  public Ranges highlights() {
    Ranges ranges = new Ranges();
    for (QuerySpan.Fit fit : fits) {
      for (Phrase.Part part : name.parts()) {
        if (part.from() < fit.to() && fit.from() < part.to()) {
          ranges.add(name.offset(part, fit.from()), name.offset(part, fit.to()));
        }
      }
    }
    return ranges;
  }
}
