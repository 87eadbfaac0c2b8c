package dev.graffe.lucene;

import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.channel.CostTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.entry.StoredEntry;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.search.suggest.InputIterator;
import org.apache.lucene.search.suggest.Lookup;
import org.apache.lucene.search.suggest.Lookup.LookupResult;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for Lucene's {@code FuzzySuggester}, and answers as {@link
 * dev.graffe.FuzzyIndex#complete(String)} does from an index on the heap, but with an exact match
 * first.
 *
 * <p>It is safe to share, and needs no closing. Lookups go on during {@code build} and {@code
 * load}, which replace the contents all at once or, if they fail, not at all.
 */
public final class FuzzyLookup extends Lookup {
  private final SearchOptions options;
  private final @Nullable LookupScores scores;
  private volatile @Nullable HeapIndex contents;

  /** Creates an empty lookup with the default options. */
  public FuzzyLookup() {
    this(SearchOptions.defaults());
  }

  /** Creates an empty lookup with the model and the budget of edits of some options. */
  public FuzzyLookup(SearchOptions options) {
    this(options, null);
  }

  private FuzzyLookup(SearchOptions options, @Nullable LookupScores scores) {
    this.options = Objects.requireNonNull(options);
    this.scores = scores;
  }

  /**
   * Returns an empty lookup whose results have a score as the value, in place of the weight. A
   * score may be negative, and does not depend on the other inputs. So the results of several
   * shards' lookups, sorted by value, are in the order that one lookup would give.
   */
  public static FuzzyLookup withScores(ErrorModel model, SearchOptions options) {
    return new FuzzyLookup(
        options.withModel(model),
        new LookupScores(CostTables.of(model).setting(Kind.PRIOR_WEIGHT)));
  }

  /**
   * Replaces the contents. Inputs with the same key, payload and contexts are one, with the largest
   * of their weights; all others stay apart. A blank key, which nothing could find, is left out.
   *
   * @throws IllegalArgumentException if a weight is negative, a key is not UTF-8 or passes 10,000
   *     characters, a context passes 10,000 bytes, or a payload a million
   */
  @Override
  public void build(InputIterator inputs) throws IOException {
    contents = HeapIndex.of(LookupEntries.read(inputs));
  }

  /**
   * Returns the keys most likely being typed, best first, each with its weight as the value. The
   * typed key itself comes first whatever its weight, then keys that differ from it only in case,
   * then only in accents. A key that is empty or past the limits of a query finds nothing.
   *
   * @param contexts a result must have one of these, unless they are null or empty
   * @throws IllegalArgumentException if {@code num} is below 1 or, as in {@code FuzzySuggester},
   *     {@code onlyMorePopular} is set
   */
  @Override
  public List<LookupResult> lookup(
      CharSequence key, @Nullable Set<BytesRef> contexts, boolean onlyMorePopular, int num) {
    if (onlyMorePopular) {
      throw new IllegalArgumentException("onlyMorePopular is not supported: pass false");
    }
    Set<BytesRef> wanted = contexts == null ? Set.of() : contexts;
    SearchOptions search = LookupEntries.within(wanted, options.withTop(num));
    HeapIndex current = contents;
    if (current == null) {
      return new ArrayList<>();
    }
    List<Match> completions;
    try {
      completions = current.index().complete(key.toString(), search);
    } catch (IllegalArgumentException tooLong) {
      return new ArrayList<>();
    }
    List<LookupResult> results = new ArrayList<>();
    Set<@Nullable String> ids = new HashSet<>();
    for (StoredEntry exact :
        current.exact().find(key.toString(), entry -> LookupEntries.isWithin(wanted, entry), num)) {
      ids.add(exact.id());
      LookupResult result = LookupEntries.result(exact);
      results.add(scores == null ? result : scores.exact(result, key.toString()));
    }
    for (Match match : completions) {
      if (results.size() < num && !ids.contains(match.entry().id().orElse(null))) {
        LookupResult result = LookupEntries.result(match.entry());
        double logTotal = current.exact().snapshot().logEntryTotal();
        results.add(scores == null ? result : scores.completion(result, match.score(), logTotal));
      }
    }
    return results;
  }

  /** Returns the number of distinct inputs. */
  @Override
  public long getCount() {
    HeapIndex current = contents;
    return current == null ? 0 : current.index().stats().entries();
  }

  /** Returns the size of the index. The error model, which lookups share, is not counted. */
  @Override
  public long ramBytesUsed() {
    HeapIndex current = contents;
    return current == null ? 0 : current.index().stats().bytes();
  }

  /** Writes the contents, without the options. Returns false if nothing was built or loaded. */
  @Override
  public boolean store(DataOutput out) throws IOException {
    HeapIndex current = contents;
    if (current != null) {
      current.write(out);
    }
    return current != null;
  }

  /**
   * Replaces the contents with what {@code store} wrote.
   *
   * @throws IOException if the input is damaged, or was stored by another kind of lookup
   */
  @Override
  public boolean load(DataInput in) throws IOException {
    contents = HeapIndex.read(in);
    return true;
  }
}
