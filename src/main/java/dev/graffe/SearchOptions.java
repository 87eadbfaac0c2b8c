package dev.graffe;

import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.channel.CostTables;
import dev.graffe.channel.LazyTables;
import dev.graffe.entry.StoredEntry;
import dev.graffe.model.ErrorModel;
import dev.graffe.words.Fuzziness;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a query. Immutable: each method returns a changed copy, and refuses a bad value
 * with an {@link IllegalArgumentException}.
 */
public final class SearchOptions {
  private static final SearchOptions DEFAULTS = new SearchOptions(new Values());

  private final Values values;

  /** Changed only between copying and wrapping, so the final field publishes it safely. */
  private static final class Values {
    int top = 5;
    int offset;
    List<String> facets = List.of();
    int maxEdits = Fuzziness.AUTOMATIC;
    @Nullable CostTables model;
    boolean typosInCodes;
    boolean prose;
    @Nullable FuzzyIndex background;
    @Nullable CorrectionWeights correctionWeights;
    Map<String, Set<String>> filters = Map.of();

    Values copy() {
      Values copy = new Values();
      copy.top = top;
      copy.offset = offset;
      copy.facets = facets;
      copy.maxEdits = maxEdits;
      copy.model = model;
      copy.typosInCodes = typosInCodes;
      copy.filters = filters;
      copy.prose = prose;
      copy.correctionWeights = correctionWeights;
      copy.background = background;
      return copy;
    }
  }

  private SearchOptions(Values values) {
    this.values = values;
  }

  /** Returns five results, the index's own model, and a budget that grows with a word's length. */
  public static SearchOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with the most results that a query gives, 1 or more. */
  public SearchOptions withTop(int top) {
    if (top < 1) {
      throw new IllegalArgumentException("top must be 1 or more, not " + top);
    }
    Values changed = values.copy();
    changed.top = top;
    return new SearchOptions(changed);
  }

  /** Returns these options with how many of the best results a search passes over, 0 or more. */
  public SearchOptions withOffset(int offset) {
    if (offset < 0) {
      throw new IllegalArgumentException("the offset must be 0 or more, not " + offset);
    }
    Values changed = values.copy();
    changed.offset = offset;
    return new SearchOptions(changed);
  }

  /** Returns these options with one more tag whose values a search counts. */
  public SearchOptions withFacet(String tag) {
    Values changed = values.copy();
    changed.facets = StoredEntry.union(values.facets, List.of(tag));
    return new SearchOptions(changed);
  }

  /**
   * Returns these options with a fixed budget of 0 to 4 edits for each word. Every word within it
   * then competes, however unlikely, and no word beyond it does.
   */
  public SearchOptions withMaxEdits(int maxEdits) {
    Values changed = values.copy();
    changed.maxEdits = checkEdits(maxEdits);
    return new SearchOptions(changed);
  }

  /** Returns these options with an error model in place of the index's own. */
  public SearchOptions withModel(ErrorModel model) {
    Values changed = values.copy();
    changed.model = CostTables.of(model);
    return new SearchOptions(changed);
  }

  /**
   * Returns these options with one more value that a tag may have, for queries that find entries.
   * An entry passes if, for every name filtered on, it has any of that name's values. Names and
   * values are compared exactly.
   */
  public SearchOptions withFilter(String name, String value) {
    Set<String> allowed = new HashSet<>(values.filters.getOrDefault(name, Set.of()));
    allowed.add(Objects.requireNonNull(value));
    Values changed = values.copy();
    changed.filters = new HashMap<>(values.filters);
    changed.filters.put(name, allowed);
    return new SearchOptions(changed);
  }

  /**
   * Returns these options with typos forgiven, or not, in numbers and in codes that mix letters and
   * digits. By default they are not, since a code that is nearly right names something else; only a
   * run of five letters or more may have one, as in <i>pyhton3</i>. {@code suggest} and {@code
   * within}, which are asked about one word, always forgive them.
   */
  public SearchOptions withTyposInCodes(boolean forgiven) {
    Values changed = values.copy();
    changed.typosInCodes = forgiven;
    return new SearchOptions(changed);
  }

  /**
   * Returns these options for correcting running text, or for queries. In running text a capital
   * marks a name, and any other word that the index lacks is most likely a typo.
   */
  public SearchOptions withProse(boolean prose) {
    Values changed = values.copy();
    changed.prose = prose;
    return new SearchOptions(changed);
  }

  /**
   * Returns these options with a {@linkplain IndexOptions#withBackground background} for {@code
   * correct}, in place of the index's own. It stays the caller's to close.
   */
  public SearchOptions withBackground(FuzzyIndex background) {
    Values changed = values.copy();
    changed.background = Objects.requireNonNull(background);
    return new SearchOptions(changed);
  }

  /** Returns these options with weights for {@code correct}, in place of the index's own. */
  public SearchOptions withCorrectionWeights(CorrectionWeights weights) {
    Values changed = values.copy();
    changed.correctionWeights = Objects.requireNonNull(weights);
    return new SearchOptions(changed);
  }

  /** Returns the most results that a query gives. */
  public int top() {
    return values.top;
  }

  int offset() {
    return values.offset;
  }

  List<String> facets() {
    return values.facets;
  }

  @Nullable FuzzyIndex background() {
    return values.background;
  }

  @Nullable CorrectionWeights correctionWeights() {
    return values.correctionWeights;
  }

  boolean prose() {
    return values.prose;
  }

  Map<String, Set<String>> filters() {
    return values.filters;
  }

  Fuzziness fuzziness(LazyTables ofIndex) {
    return new Fuzziness(
        values.model == null ? ofIndex.get() : values.model, values.maxEdits, values.typosInCodes);
  }

  static int checkEdits(int edits) {
    if (edits < 0 || edits > LevenshteinAutomaton.MAX_EDITS) {
      throw new IllegalArgumentException(
          "edits must be from 0 to " + LevenshteinAutomaton.MAX_EDITS + ", not " + edits);
    }
    return edits;
  }
}
