package dev.graffe.distance;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The cheapest edits between two token lists, where a price depends on the kind of edit alone. */
final class CheapestEdits {
  /** Past this many cells, the table gives way to alignment in linear space. */
  private static final long MOST_CELLS = 4_000_000;

  private static final Comparator<Edit> BY_KIND = Comparator.comparing(Edit::kind);

  private CheapestEdits() {}

  /** Returns the signs of {@link Alignment#operations}. Ties in the table fall as in sclite. */
  static String operations(List<?> a, List<?> b, int substitution, int gap) {
    if ((a.size() + 1L) * (b.size() + 1L) > MOST_CELLS) {
      return Aligner.global(Scoring.of(0, substitution, gap)).align(a, b).operations();
    }
    TokenNumbers<Object> numbers = new TokenNumbers<>();
    SourceCosts costs = new OperationCosts(gap, gap, substitution, Double.POSITIVE_INFINITY);
    EditTable table = EditTable.of(numbers.add(a), numbers.add(b), costs);
    StringBuilder signs = new StringBuilder();
    for (Edit step : table.script(b.size(), tied -> Collections.min(tied, BY_KIND))) {
      signs.append(
          switch (step.kind()) {
            case KEEP -> '=';
            case INSERT -> 'I';
            case DELETE -> 'D';
            default -> 'S';
          });
    }
    return signs.toString();
  }
}
