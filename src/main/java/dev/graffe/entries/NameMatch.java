package dev.graffe.entries;

import dev.graffe.text.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** Makes something of a range of UTF-16 offsets. */
  public interface Range<T> {
    /** Takes the start and the exclusive end. */
    T of(int start, int end);
  }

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

  /** Returns the matched ranges of the name, in order, none touching another. */
  public <T> List<T> highlights(Range<T> range) {
    List<QuerySpan.Fit> inOrder = new ArrayList<>(fits);
    inOrder.sort(Comparator.comparingInt(QuerySpan.Fit::from));
    List<T> ranges = new ArrayList<>();
    int start = 0;
    int end = -1;
    for (QuerySpan.Fit fit : inOrder) {
      for (Phrase.Part part : name.parts()) {
        int from = name.offset(part, fit.from());
        int to = name.offset(part, fit.to());
        if (from == to) {
          continue;
        }
        if (from > end) {
          start = from;
        } else {
          ranges.remove(ranges.size() - 1);
        }
        end = to;
        ranges.add(range.of(start, end));
      }
    }
    return ranges;
  }
}
