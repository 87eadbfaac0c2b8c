package dev.graffe.solr;

import dev.graffe.lucene.FuzzyLookup;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.suggest.InputIterator;
import org.apache.lucene.search.suggest.Lookup;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A {@link FuzzyLookup} that takes Solr's context filter, and refuses bad input with a 400. */
final class FilteredLookup extends Lookup {
  /** The most completions that are tested against a filter. */
  private static final int MOST_TESTED = 10_000;

  private static final int GROWTH = 8;

  private final FuzzyLookup lookup;

  FilteredLookup(FuzzyLookup lookup) {
    this.lookup = lookup;
  }

  @Override
  public List<LookupResult> lookup(
      CharSequence key, @Nullable Set<BytesRef> contexts, boolean onlyMorePopular, int count) {
    if (count < 1) {
      throw Settings.badRequest("suggest.count must be 1 or more, not " + count);
    }
    return lookup.lookup(key, contexts, onlyMorePopular, count);
  }

  /** Every typed word must match and nothing is highlighted, whatever the last two say. */
  @Override
  public List<LookupResult> lookup(
      CharSequence key, BooleanQuery query, int count, boolean allTerms, boolean highlight) {
    ContextFilter filter = ContextFilter.of(query);
    for (int tested = count; ; tested = Math.min(MOST_TESTED, tested * GROWTH)) {
      List<LookupResult> results = lookup(key, filter.anyOf(), false, tested);
      List<LookupResult> passed =
          results.stream()
              .filter(
                  each -> filter.test().test(Objects.requireNonNullElse(each.contexts, Set.of())))
              .limit(count)
              .toList();
      if (passed.size() == count || results.size() < tested || tested >= MOST_TESTED) {
        return passed;
      }
    }
  }

  @Override
  public void build(InputIterator inputs) throws IOException {
    try {
      lookup.build(inputs);
    } catch (IllegalArgumentException e) {
      throw Settings.badRequest(e);
    }
  }

  @Override
  public boolean store(DataOutput out) throws IOException {
    return lookup.store(out);
  }

  @Override
  public boolean load(DataInput in) throws IOException {
    return lookup.load(in);
  }

  @Override
  public long getCount() {
    return lookup.getCount();
  }

  @Override
  public long ramBytesUsed() {
    return lookup.ramBytesUsed();
  }
}
