package dev.graffe.complete;

import dev.graffe.channel.CostTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.store.EntrySegment;
import dev.graffe.store.PostingsUnion;
import dev.graffe.store.Snapshot;
import dev.graffe.trie.Level;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * Finds the best entries for a query that is still being typed.
 *
 * <p>Each round allows a span one more edit, so its new entries cost at least that edit's floor and
 * need a certain weight. A span that is the whole query goes to {@link BestFirst}. Otherwise the
 * postings of the words and filters are intersected, heaviest entry first, until none can reach the
 * results. Either way {@link NameAligner} gives the score, so the result is the one that scoring
 * every entry would give. An instance searches one segment.
 */
public final class Completer {
  /** So few entries are quicker to read than another word's postings are to find. */
  private static final int FEW_ENTRIES = 8;

  private final EntrySegment segment;
  private final SegmentExpansions expanded;
  private final TypedPhrase query;
  private final Map<String, Set<String>> filters;
  private final TopHits hits;

  /** For each span, the edits for which its expansions are still to be found. */
  private final int[] unexpanded;

  private Completer(
      EntrySegment segment, TypedPhrase query, Map<String, Set<String>> filters, TopHits hits) {
    this.segment = segment;
    this.expanded = new SegmentExpansions(segment, query);
    this.query = query;
    this.filters = filters;
    this.hits = hits;
    this.unexpanded = new int[query.spans().size()];
  }

  /**
   * Returns the best {@code top} entries that pass the filters. With an automatic budget, an entry
   * that needs a typo is left out if it is far less likely than the best.
   */
  public static List<Hit> complete(
      Snapshot snapshot,
      String text,
      Fuzziness fuzziness,
      Map<String, Set<String>> filters,
      int top)
      throws IOException {
    TypedPhrase query = new TypedPhrase(text, fuzziness, true);
    CostTables tables = fuzziness.tables();
    double margin =
        fuzziness.maxEdits() == Fuzziness.AUTOMATIC
            ? Math.min(CompletionCosts.WIDEST_MARGIN, tables.setting(Kind.MARGIN))
            : Double.POSITIVE_INFINITY;
    TopHits hits =
        new TopHits(
            query, tables.setting(Kind.PRIOR_WEIGHT), snapshot.logEntryTotal(), margin, top);
    List<Completer> segments = new ArrayList<>();
    List<EntrySegment> entries = snapshot.entries();
    for (EntrySegment segment : entries) {
      segments.add(new Completer(segment, query, filters, hits));
    }
    int rounds = -1;
    for (QuerySpan span : query.spans()) {
      rounds = Math.max(rounds, span.budget());
    }
    for (int edits = 0; edits <= rounds; edits++) {
      for (Completer segment : segments) {
        segment.round(edits);
      }
      hits.admitTypos();
    }
    snapshot.recycle(entries);
    return hits.results();
  }

  private void round(int edits) throws IOException {
    double floor = Double.POSITIVE_INFINITY;
    for (QuerySpan span : query.spans()) {
      if (span.budget() >= edits && standsAlone(span)) {
        BestFirst.search(segment, span, expansions(span, edits), hits);
      } else if (span.budget() >= edits) {
        floor = Math.min(floor, span.gapCost() + span.floor(edits));
      }
    }
    if (floor < Double.POSITIVE_INFINITY) {
      intersect(edits, floor);
    }
  }

  private List<Expansion> expansions(QuerySpan span, int edits) throws IOException {
    return Expansion.find(
        segment.terms(), span, edits, hits.leastLevel(span.gapCost() + span.floor(edits)));
  }

  private boolean standsAlone(QuerySpan span) {
    return filters.isEmpty() && span.firstWord() == 0 && span.endWord() == query.words();
  }

  /**
   * Considers the entries in which every word has an expansion; those not seen yet cost the floor.
   * Long words come first, and often leave so few entries that the short ones need no expansions at
   * all.
   */
  private void intersect(int edits, double floor) throws IOException {
    List<PostingsUnion> conditions = PostingsUnion.tags(segment, filters);
    for (int word : query.longestFirst()) {
      expansion(word, edits);
      PostingsUnion condition = expanded.entriesWith(word, hits.leastLevel(floor));
      conditions.add(condition);
      if (condition.size() <= FEW_ENTRIES * (1 + 3L * edits)) {
        break;
      }
    }
    conditions.sort(Comparator.comparingLong(PostingsUnion::size));
    int document = PostingsUnion.nextInAll(conditions, 0);
    while (document != DocIdSetIterator.NO_MORE_DOCS
        && hits.wants(hits.prior(Level.logBound(segment.level(document))) - floor)) {
      hits.consider(segment, document);
      document = PostingsUnion.nextInAll(conditions, document + 1);
    }
  }

  private void expansion(int word, int edits) throws IOException {
    for (int i = 0; i < unexpanded.length; i++) {
      QuerySpan span = query.spans().get(i);
      if (word >= span.firstWord() && word < span.endWord() && !standsAlone(span)) {
        while (unexpanded[i] <= Math.min(edits, span.budget())) {
          expanded.add(span, expansions(span, unexpanded[i]++));
        }
      }
    }
  }
}
