package dev.graffe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One page of a search.
 *
 * <p>The ranking goes on past {@code total}, with entries that miss more words.
 *
 * @param results the page's entries, best first
 * @param total how many entries pass the filters and miss no more typed words than the first result
 *     of the first page
 * @param totalExact false if the counts may be too low, because a word that is still being typed
 *     has more completions than were sought
 * @param facets for each {@linkplain SearchOptions#withFacet tag asked for}, how many of those
 *     entries have each value, the commonest first
 */
public record SearchResults(
    List<SearchResult> results,
    long total,
    boolean totalExact,
    Map<String, Map<String, Long>> facets) {
  /** Copies the collections. */
  public SearchResults {
    results = List.copyOf(results);
    Map<String, Map<String, Long>> copies = new LinkedHashMap<>();
    facets.forEach(
        (tag, counts) -> copies.put(tag, Collections.unmodifiableMap(new LinkedHashMap<>(counts))));
    facets = Collections.unmodifiableMap(copies);
  }
}
