package dev.graffe.search;

import dev.graffe.entry.StoredEntry;
import dev.graffe.entry.Stretches;
import dev.graffe.language.Synonyms;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.EntrySegment;
import dev.graffe.store.PostingsUnion;
import dev.graffe.store.Snapshot;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs one ranked search: expands the query, scores every matching entry, and counts them. */
public final class Searcher {
  private final Snapshot snapshot;
  private final Similarity similarity;
  private final ExpandedQuery query;
  private final double priorWeight;
  private final Map<String, Set<String>> filters;

  /**
   * A result.
   *
   * @param entry the entry
   * @param score its score
   */
  public record Scored(StoredEntry entry, double score) {}

  /**
   * A slice of the ranking.
   *
   * @param results the entries, best first
   * @param total how many entries miss no more words than the best one
   * @param totalExact whether every completion of the last word was counted
   * @param facets the values of those entries' tags, counted
   */
  public record Page(
      List<Scored> results,
      long total,
      boolean totalExact,
      Map<String, Map<String, Long>> facets) {}

  /**
   * Prepares a search.
   *
   * @param stillTyping whether this is a search box's text, and not a whole name
   * @throws IllegalArgumentException if the query has too many words
   */
  public Searcher(
      Snapshot snapshot,
      Similarity similarity,
      String text,
      Fuzziness fuzziness,
      Map<String, Set<String>> filters,
      boolean stillTyping)
      throws IOException {
    this.snapshot = snapshot;
    this.similarity = similarity;
    this.filters = filters;
    Synonyms synonyms = snapshot.manifest().settings().synonyms();
    this.query =
        new ExpandedQuery(new TermDictionary(snapshot), synonyms, text, fuzziness, stillTyping);
    this.priorWeight = similarity.priorWeight(query.terms());
  }

  /**
   * Returns a page. A query with no words finds every entry if it has a filter or a facet, and
   * otherwise none.
   */
  public Page search(int offset, int top, Collection<String> facets) throws IOException {
    if (query.terms().isEmpty() && filters.isEmpty() && facets.isEmpty()) {
      return new Page(List.of(), 0, true, Map.of());
    }
    List<EntrySegment> segments = snapshot.entries();
    TopEntries best = new TopEntries((int) Math.min(Integer.MAX_VALUE, (long) offset + top));
    long[] atLeast = new long[query.findableWords() + 1];
    for (EntrySegment segment : segments) {
      rank(segment, best, atLeast);
    }
    List<TopEntries.Ranked> ranking = best.bestFirst();
    int leastWords = ranking.isEmpty() ? 0 : ranking.get(0).words();
    List<Scored> results = new ArrayList<>();
    for (TopEntries.Ranked ranked :
        ranking.subList(Math.min(offset, ranking.size()), ranking.size())) {
      results.add(new Scored(ranked.entry(), ranked.score()));
    }
    Page page =
        new Page(
            results,
            atLeast[leastWords],
            query.isComplete(!snapshot.manifest().settings().searchFields().isEmpty()),
            count(facets, segments, leastWords));
    snapshot.recycle(segments);
    return page;
  }

  /** Offers a segment's results, and adds how many match at least each number of words. */
  private void rank(EntrySegment segment, TopEntries best, long[] atLeast) throws IOException {
    SegmentRanker ranker = new SegmentRanker(segment, query, similarity, best);
    if (query.terms().isEmpty()) {
      browse(
          segment,
          document -> {
            atLeast[0]++;
            ranker.offer(document, 0, 0);
          });
    }
    for (MatchBlock block = blocks(segment); block.next(); ) {
      ranker.rank(block);
      for (int words = 0; words < atLeast.length; words++) {
        atLeast[words] += block.count(words);
      }
    }
  }

  private MatchBlock blocks(EntrySegment segment) throws IOException {
    return new MatchBlock(
        segment, query, similarity.namesOnly(), PostingsUnion.tags(segment, filters));
  }

  private Map<String, Map<String, Long>> count(
      Collection<String> tags, List<EntrySegment> segments, int leastWords) throws IOException {
    FacetCounts facets = new FacetCounts(tags);
    for (EntrySegment segment : tags.isEmpty() ? List.<EntrySegment>of() : segments) {
      FacetCounts.InSegment counts = facets.new InSegment(segment);
      if (query.terms().isEmpty()) {
        browse(segment, counts::add);
      }
      MatchBlock block = blocks(segment);
      while (block.next()) {
        MatchBlock.forEach(block.atLeast[leastWords], at -> counts.add(block.start + at));
      }
      counts.finish();
    }
    return facets.result();
  }

  /** Visits the documents of the live entries that pass the filters. */
  private void browse(EntrySegment segment, MatchBlock.Visitor visitor) throws IOException {
    List<PostingsUnion> conditions = PostingsUnion.tags(segment, filters);
    for (int document = PostingsUnion.nextInAll(conditions, 0);
        document < segment.size();
        document = PostingsUnion.nextInAll(conditions, document + 1)) {
      if (segment.isLive(document) && Stretches.isOffered(segment.stretches().shape(document))) {
        visitor.visit(document);
      }
    }
  }

  /** Returns how much the log of an entry's prior counts for this query. */
  public double priorWeight() {
    return priorWeight;
  }

  /** Returns the query. */
  public ExpandedQuery query() {
    return query;
  }

  /** Returns how an entry matches the query. */
  public EntryMatch match(StoredEntry entry) {
    return new EntryMatch(
        query,
        similarity,
        new AnalyzedEntry(entry, snapshot.manifest().settings(), query.sought()::contains));
  }
}
