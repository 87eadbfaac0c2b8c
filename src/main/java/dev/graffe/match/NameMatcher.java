package dev.graffe.match;

import dev.graffe.entry.StoredEntry;
import dev.graffe.search.Searcher;
import dev.graffe.search.Similarity;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Ranges;
import dev.graffe.text.SearchTerms;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the entries whose names are most like a whole name. A ranked search over names alone
 * retrieves a few dozen candidates, and {@link NameSimilarity} ranks those.
 */
public final class NameMatcher {
  /** Best first. Ties fall to the weight, then to the text, then to the id. */
  static final Comparator<Found> BEST_FIRST =
      Comparator.comparingDouble((Found found) -> -found.score())
          .thenComparing(Found::entry, StoredEntry.HEAVIEST_FIRST);

  /**
   * An entry, scored by its most alike name.
   *
   * @param entry the entry
   * @param name that name
   * @param score from 0 to 1
   * @param edits the typos that were forgiven
   * @param highlights the matched ranges of the name
   */
  public record Found(StoredEntry entry, String name, double score, int edits, Ranges highlights) {}

  private NameMatcher() {}

  /** Returns the best {@code top} entries that pass the filters. */
  public static List<Found> match(
      Snapshot snapshot,
      Similarity retrieval,
      String name,
      Fuzziness fuzziness,
      Map<String, Set<String>> filters,
      int top)
      throws IOException {
    if (SearchTerms.of(name).isEmpty()) {
      return List.of();
    }
    Searcher searcher = new Searcher(snapshot, retrieval, name, fuzziness, filters, false);
    NameSimilarity similarity = new NameSimilarity(searcher.query(), fuzziness);
    List<Found> found = new ArrayList<>();
    for (Searcher.Scored candidate :
        searcher.search(0, Math.max(top, MatchWeights.WINDOW), List.of()).results()) {
      found.add(similarity.of(candidate.entry()));
    }
    found.sort(BEST_FIRST);
    double least =
        found.isEmpty() || fuzziness.maxEdits() != Fuzziness.AUTOMATIC
            ? 0
            : MatchWeights.WORTH_SHOWING * found.get(0).score();
    return found.stream()
        .filter(each -> each.score() > 0 && each.score() >= least)
        .limit(top)
        .toList();
  }
}
