package dev.graffe.search;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.Occurrence;
import dev.graffe.text.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * Scores every entry that matches a query, term at a time within blocks of documents. Its memory
 * does not grow with the index, and it reads nothing but postings. {@link EntryMatch} computes the
 * same score from one entry's text. A thread keeps its instance, of about 100 KB.
 */
final class BlockScorer {
  private static final int BLOCK = 2048;
  private static final ThreadLocal<BlockScorer> OF_THREAD =
      ThreadLocal.withInitial(BlockScorer::new);

  // Of the current typed term: the entries that match it, their best alternatives, and those with
  // more than a hint.
  private final int[] matching = new int[BLOCK];
  private final double[] best = new double[BLOCK];
  private final int[] bestOccurrence = new int[BLOCK];
  private final double[] bestCovered = new double[BLOCK];
  private final long[] found = new long[BLOCK / Long.SIZE];
  private int matches;

  // Of all typed terms so far. An entry's values count only while its bit in touched is set.
  private final long[] touched = new long[BLOCK / Long.SIZE];
  private final long[] anchored = new long[BLOCK / Long.SIZE];
  private final double[] score = new double[BLOCK];
  private final double[] nameScore = new double[BLOCK];
  private final double[] covered = new double[BLOCK];
  private final int[] inName = new int[BLOCK];
  private final int[] lastTerm = new int[BLOCK];
  private final int[] lastOccurrence = new int[BLOCK];
  private final double[] lastScore = new double[BLOCK];
  private final int[] chainedTo = new int[BLOCK];
  private final int[] words = new int[BLOCK];

  /** Takes the matching entries of a segment in order, whether they are live or not. */
  interface Collector {
    /** Takes an entry's score without its prior, and how many of the typed words it matches. */
    void collect(int document, double score, int words) throws IOException;
  }

  private BlockScorer() {}

  static void score(
      EntrySegment segment, ExpandedQuery query, Similarity similarity, Collector collector)
      throws IOException {
    List<List<AlternativePostings>> postings = new ArrayList<>();
    for (QueryTerm term : query.terms()) {
      List<AlternativePostings> ofTerm = new ArrayList<>();
      for (Alternative alternative : term.alternatives()) {
        AlternativePostings found = AlternativePostings.open(segment, alternative);
        if (found != null) {
          ofTerm.add(found);
        }
      }
      postings.add(ofTerm);
    }
    List<PostingsEnum> exact = new ArrayList<>();
    for (String name : query.exactNames()) {
      PostingsEnum found = segment.occurrences(name);
      if (found != null) {
        found.nextDoc();
        exact.add(found);
      }
    }
    int allWords = query.findableWords();
    double bonus = Similarity.allWords(query.terms());
    BlockScorer scorer = OF_THREAD.get();
    for (int start = first(postings);
        start != DocIdSetIterator.NO_MORE_DOCS;
        start = first(postings)) {
      scorer.scoreBlock(start, query.terms(), postings, similarity);
      for (PostingsEnum names : exact) {
        for (; names.docID() - start < BLOCK; names.nextDoc()) {
          if (names.docID() >= start) {
            scorer.score[names.docID() - start] += similarity.exact(query.terms(), names.freq());
          }
        }
      }
      scorer.collect(start, allWords, bonus, collector);
    }
    postings.forEach(ofTerm -> ofTerm.forEach(each -> each.recycle(segment)));
  }

  private static int first(List<List<AlternativePostings>> postings) {
    int first = DocIdSetIterator.NO_MORE_DOCS;
    for (List<AlternativePostings> ofTerm : postings) {
      for (AlternativePostings each : ofTerm) {
        first = Math.min(first, each.document());
      }
    }
    return first;
  }

  private void scoreBlock(
      int start,
      List<QueryTerm> terms,
      List<List<AlternativePostings>> postings,
      Similarity similarity)
      throws IOException {
    Arrays.fill(touched, 0);
    Arrays.fill(anchored, 0);
    for (int i = 0; i < terms.size(); i++) {
      forgetMatches();
      for (AlternativePostings each : postings.get(i)) {
        gather(start, terms.get(i), each, similarity);
      }
      accumulate(terms, i);
    }
  }

  private void forgetMatches() {
    Arrays.fill(found, 0);
    for (; matches > 0; matches--) {
      best[matching[matches - 1]] = 0;
    }
  }

  /** Invariant: {@link #best} is above 0 exactly for the entries in {@link #matching}. */
  private void gather(
      int start, QueryTerm term, AlternativePostings postings, Similarity similarity)
      throws IOException {
    Alternative alternative = postings.alternative();
    long anchors = alternative.anchors() ? 1 : 0;
    long finds = alternative.strength() == Alternative.Strength.HINT ? 0 : 1;
    for (int at = postings.document() - start; at < BLOCK; at = postings.next() - start) {
      int occurrence = postings.occurrence();
      double value =
          occurrence == 0 ? 0 : alternative.value() * similarity.factor(occurrence, term.repeats());
      if (value > 0) {
        anchored[at / Long.SIZE] |= anchors << at;
        found[at / Long.SIZE] |= finds << at;
      }
      if (value > best[at]) {
        if (best[at] == 0) {
          matching[matches++] = at;
        }
        best[at] = value;
        bestOccurrence[at] = occurrence;
        bestCovered[at] = Similarity.covered(term, alternative, occurrence);
      }
    }
  }

  /** A word is matched if the chain of its terms is unbroken at its last one. */
  private void accumulate(List<QueryTerm> terms, int index) {
    QueryTerm term = terms.get(index);
    Token word = term.typed().word();
    boolean startsWord = index == 0 || !terms.get(index - 1).typed().word().equals(word);
    boolean endsWord =
        index + 1 == terms.size() || !terms.get(index + 1).typed().word().equals(word);
    int counted = endsWord && term.required() ? 1 : 0;
    for (int i = 0; i < matches; i++) {
      int at = matching[i];
      int occurrence = bestOccurrence[at];
      if ((touched[at / Long.SIZE] & (1L << at)) == 0) {
        touch(at);
      } else if (lastTerm[at] == index - 1) {
        score[at] +=
            Similarity.proximity(lastOccurrence[at], occurrence)
                * Math.min(lastScore[at], best[at]);
      }
      score[at] += best[at];
      lastTerm[at] = index;
      lastOccurrence[at] = occurrence;
      lastScore[at] = best[at];
      if (Occurrence.isInName(occurrence)) {
        nameScore[at] += best[at];
        covered[at] += bestCovered[at];
        inName[at] = occurrence;
      }
      if ((found[at / Long.SIZE] & (1L << at)) != 0 && (startsWord || chainedTo[at] == index - 1)) {
        chainedTo[at] = index;
        words[at] += counted;
      }
    }
  }

  private void touch(int at) {
    touched[at / Long.SIZE] |= 1L << at;
    score[at] = 0;
    nameScore[at] = 0;
    covered[at] = 0;
    inName[at] = Occurrence.SOMEWHERE_IN_TEXT;
    chainedTo[at] = -1;
    words[at] = 0;
  }

  private void collect(int start, int allWords, double bonus, Collector collector)
      throws IOException {
    for (int i = 0; i < anchored.length; i++) {
      for (long left = anchored[i]; left != 0; left &= left - 1) {
        int at = i * Long.SIZE + Long.numberOfTrailingZeros(left);
        double coverage = nameScore[at] * Similarity.coverage(covered[at], inName[at]);
        collector.collect(
            start + at, score[at] + coverage + (words[at] == allWords ? bonus : 0), words[at]);
      }
    }
  }
}
