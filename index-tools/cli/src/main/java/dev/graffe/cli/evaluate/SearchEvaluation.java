package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** The result of evaluating {@code search}: the quality of the first page, and the worst misses. */
final class SearchEvaluation implements Evaluation {
  /** The most cells that plain output lists as missing from the index. */
  private static final int SHOWN = 5;

  /** Lowest place first, and among the searches that found nothing wanted, the empty ones. */
  private static final Comparator<ScoredSearch> WORST_FIRST =
      Comparator.<ScoredSearch>comparingInt(search -> -search.rank())
          .thenComparing(search -> !search.texts().isEmpty());

  private final List<ScoredSearch> searches;
  private final List<ScoredSearch> misses;
  private final List<String> notInIndex;

  private SearchEvaluation(List<ScoredSearch> searches, int misses) {
    this.searches = searches;
    this.misses =
        searches.stream()
            .filter(each -> each.rank() > 1)
            .sorted(WORST_FIRST)
            .limit(misses)
            .toList();
    notInIndex =
        searches.stream().flatMap(each -> each.wanted().notInIndex().stream()).distinct().toList();
  }

  /** Runs every search, of which there is at least one, on all cores. */
  static SearchEvaluation measure(
      FuzzyIndex index, SearchOptions options, List<WantedEntries> rows, int misses) {
    WantedEntries.lookUp(rows, index);
    return new SearchEvaluation(
        rows.parallelStream().map(row -> ScoredSearch.run(row, index, options)).toList(), misses);
  }

  /** Returns the measures in the order of the columns. */
  @Override
  public Map<Measure, Double> percentages() {
    Map<Measure, Double> percentages = new LinkedHashMap<>();
    percentages.put(Measure.HIT, share(search -> search.rank() <= ScoredSearch.DEPTH));
    percentages.put(
        Measure.NDCG,
        100 * searches.stream().mapToDouble(ScoredSearch::ndcg).sum() / searches.size());
    percentages.put(Measure.FIRST, share(search -> search.rank() == 1));
    percentages.put(Measure.TOP5, share(search -> search.rank() <= 5));
    percentages.put(Measure.EMPTY, share(search -> search.texts().isEmpty()));
    return percentages;
  }

  private double share(Predicate<ScoredSearch> test) {
    return 100.0 * searches.stream().filter(test).count() / searches.size();
  }

  @Override
  public List<String> lines() {
    StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%9d", searches.size()));
    percentages().values().forEach(value -> row.append(String.format(Locale.ROOT, "%9.1f", value)));
    List<String> lines = new ArrayList<>();
    lines.add("     rows    hit %   nDCG %  first %  top 5 %  empty %");
    lines.add(row.toString());
    if (!notInIndex.isEmpty()) {
      lines.add("");
      lines.add(
          "Wanted, but not in the index: "
              + String.join(", ", notInIndex.stream().limit(SHOWN).toList())
              + (notInIndex.size() > SHOWN ? " and " + (notInIndex.size() - SHOWN) + " more" : ""));
    }
    if (!misses.isEmpty()) {
      lines.addAll(List.of("", "Worst misses:"));
      misses.forEach(miss -> lines.add("  " + miss.line()));
    }
    return lines;
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeNumberField("rows", searches.size());
    for (Map.Entry<Measure, Double> each : percentages().entrySet()) {
      json.writeNumberField(each.getKey().key(), each.getValue());
    }
    Miss.writeStrings("notInIndex", notInIndex, json);
    json.writeArrayFieldStart("misses");
    for (ScoredSearch miss : misses) {
      miss.write(json);
    }
    json.writeEndArray();
  }
}
