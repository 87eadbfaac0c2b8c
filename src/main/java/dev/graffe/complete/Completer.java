package dev.graffe.complete;

import dev.graffe.channel.CostTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.store.EntrySegment;
import dev.graffe.store.Snapshot;
import dev.graffe.trie.Trie;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the best entries for a query that is still being typed.
 *
 * <p>Each round allows a span one more edit, so its new entries cost at least that edit's floor and
 * need a certain weight. A span that is the whole query goes to {@link BestFirst}, and the others
 * to {@link Intersection}. Both only bound scores: {@link NameAligner} gives them, so the result is
 * the one that scoring every entry would give, unless a query meets the limit on entries read or on
 * branches. An instance searches one segment.
 */
public final class Completer {
  private final Trie trie;
  private final TypedPhrase query;
  private final TopHits hits;
  private final BestFirst bestFirst;
  private final Intersection intersection;

  private Completer(
      EntrySegment segment, TypedPhrase query, Map<String, Set<String>> filters, TopHits hits) {
    this.trie = segment.stretches().trie();
    this.query = query;
    this.hits = hits;
    Shortlist shortlist = new Shortlist(segment, query, hits);
    this.bestFirst = new BestFirst(segment, query, hits, shortlist);
    this.intersection = new Intersection(segment, query, filters, hits, shortlist);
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
      if (span.budget() >= edits && intersection.standsAlone(span)) {
        bestFirst.search(Expansion.find(trie, span, edits, edits, hits));
      } else if (span.budget() >= edits) {
        floor = Math.min(floor, span.gapCost() + span.floor(edits));
      }
    }
    if (floor < Double.POSITIVE_INFINITY) {
      intersection.search(edits, floor);
    }
  }
}
