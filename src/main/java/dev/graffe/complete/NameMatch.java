package dev.graffe.complete;

import dev.graffe.text.Phrase;
import dev.graffe.text.Ranges;
import java.util.List;

/**
 * How a query matches one of an entry's names.
 *
 * @param name the name
 * @param fits where each span lies, in the order of the query
 * @param surcharges what the match pays as a whole
 */
public record NameMatch(Phrase name, List<QuerySpan.Fit> fits, List<Surcharge> surcharges) {
  /**
   * A price for the match as a whole.
   *
   * @param reason what it is for
   * @param cost how much it is
   */
  public record Surcharge(String reason, double cost) {}

  double cost() {
    double cost = 0;
    for (QuerySpan.Fit fit : fits) {
      cost += fit.cost();
    }
    for (Surcharge surcharge : surcharges) {
      cost += surcharge.cost();
    }
    return cost;
  }

  /** Returns the edits of all spans. */
  public int edits() {
    int edits = 0;
    for (QuerySpan.Fit fit : fits) {
      edits += fit.edits();
    }
    return edits;
  }

  /** Returns the matched ranges of the name. */
  public Ranges highlights() {
    Ranges ranges = new Ranges();
    for (QuerySpan.Fit fit : fits) {
      for (Phrase.Part part : name.parts()) {
        ranges.add(name.offset(part, fit.from()), name.offset(part, fit.to()));
      }
    }
    return ranges;
  }
}
