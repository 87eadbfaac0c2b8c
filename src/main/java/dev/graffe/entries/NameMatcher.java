package dev.graffe.entries;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.Snapshot;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.TopScores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * Finds the entries whose names most {@linkplain NameSimilarity resemble} a whole name.
 *
 * <p>It reads the entries that have each typed word, the rarest word first. An entry not seen yet
 * can match only the words that are left, which bounds its score, so the long lists of common words
 * are seldom read.
 */
public final class NameMatcher {

  private static final double ROUNDING = 1e-9;

  private final TypedPhrase query;
  private final List<SegmentExpansions> segments = new ArrayList<>();
  private final double[] weights;
  private final NameSimilarity similarity;

  NameMatcher(Snapshot snapshot, String name, Fuzziness fuzziness) throws IOException {
    this.query = new TypedPhrase(name, fuzziness, false);
    List<EntrySegment> entries = snapshot.entries();
    for (EntrySegment segment : entries) {
      SegmentExpansions expanded = new SegmentExpansions(segment, query);
      for (QuerySpan span : query.spans()) {
        for (int edits = 0; edits <= span.budget(); edits++) {
          expanded.add(span, Expansion.find(segment.terms(), span, edits, 0));
        }
      }
      segments.add(expanded);
    }
    InverseFrequency idf = new InverseFrequency(entries, snapshot.manifest().entries().count());
    this.weights = new double[query.words()];
    for (QuerySpan span : query.spans()) {
      if (span.endWord() == span.firstWord() + 1) {
        weights[span.firstWord()] = idf.weight(holders(span, idf));
      }
    }
    this.similarity = new NameSimilarity(query, weights, idf);
  }

  /** A misspelt word is as common as the commonest of the nearest words that there are. */
  private long holders(QuerySpan word, InverseFrequency idf) throws IOException {
    long most = 0;
    for (int edits = 0; edits <= word.budget() && most == 0; edits++) {
      for (SegmentExpansions segment : segments) {
        for (Expansion expansion : segment.expansions(word)) {
          most =
              expansion.edits() == edits ? Math.max(most, idf.holders(expansion.letters())) : most;
        }
      }
    }
    return most;
  }

  /** Returns the best {@code top} entries that pass the filters. */
  public static List<Hit> match(
      Snapshot snapshot,
      String name,
      Fuzziness fuzziness,
      Map<String, Set<String>> filters,
      int top)
      throws IOException {
    double share = fuzziness.maxEdits() == Fuzziness.AUTOMATIC ? MatchWeights.WORTH_SHOWING : 0;
    NameMatcher matcher = new NameMatcher(snapshot, name, fuzziness);
    List<Hit> hits = matcher.best(filters, top, share);
    snapshot.recycle(matcher.segments.stream().map(SegmentExpansions::segment).toList());
    return hits;
  }

  NameSimilarity similarity() {
    return similarity;
  }

  private List<Hit> best(Map<String, Set<String>> filters, int top, double share)
      throws IOException {
    List<Hit> hits = new ArrayList<>();
    TopScores best = new TopScores(top);
    Set<Long> seen = new HashSet<>();
    double left = Arrays.stream(weights).sum();
    for (int word : rarestFirst()) {
      if (similarity.bound(left) + ROUNDING
          < Math.max(best.worst(), share * Math.max(0, best.best()))) {
        break;
      }
      for (int i = 0; i < segments.size(); i++) {
        EntrySegment segment = segments.get(i).segment();
        List<PostingsUnion> conditions = PostingsUnion.tags(segment, filters);
        conditions.add(0, segments.get(i).entriesWith(word, 0));
        for (int document = PostingsUnion.nextInAll(conditions, 0);
            document != DocIdSetIterator.NO_MORE_DOCS && seen.size() < TopHits.MOST_ENTRIES;
            document = PostingsUnion.nextInAll(conditions, document + 1)) {
          if (segment.isLive(document) && seen.add(((long) i << 32) | document)) {
            Hit hit = similarity.of(segment.entry(document));
            if (hit.score() > 0 && hit.score() >= best.worst()) {
              hits.add(hit);
              best.add(hit.score());
            }
          }
        }
      }
      left -= weights[word];
    }
    hits.removeIf(hit -> hit.score() < share * best.best());
    hits.sort(Hit.BY_SCORE);
    return hits.size() > top ? hits.subList(0, top) : hits;
  }

  private List<Integer> rarestFirst() {
    return IntStream.range(0, weights.length)
        .boxed()
        .sorted(Comparator.comparingDouble(word -> -weights[word]))
        .toList();
  }
}
