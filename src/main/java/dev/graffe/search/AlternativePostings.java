package dev.graffe.search;

import dev.graffe.entry.Occurrence;
import dev.graffe.store.EntrySegment;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a segment that match one alternative, in order, each with an {@link Occurrence}.
 */
final class AlternativePostings {
  private final int term;
  private final Alternative alternative;
  private final boolean placed;
  private final DocIdSetIterator[] terms;

  private AlternativePostings(int term, Alternative alternative, DocIdSetIterator[] terms) {
    this.term = term;
    this.placed = alternative.hasOccurrences();
    this.alternative = alternative;
    this.terms = terms;
  }

  /** Returns postings on their first entry, or null if the segment lacks a term. */
  static @Nullable AlternativePostings open(
      EntrySegment segment, int typedTerm, Alternative alternative) throws IOException {
    DocIdSetIterator[] terms = new DocIdSetIterator[alternative.terms().size()];
    for (int i = 0; i < terms.length; i++) {
      String key = alternative.terms().get(i);
      DocIdSetIterator found =
          alternative.kind() == Alternative.Kind.INITIAL
              ? segment.withInitial(key)
              : segment.occurrences(key);
      if (found == null) {
        return null;
      }
      terms[i] = found;
    }
    AlternativePostings postings = new AlternativePostings(typedTerm, alternative, terms);
    postings.next();
    return postings;
  }

  /** Returns the number of its typed term. */
  int term() {
    return term;
  }

  Alternative alternative() {
    return alternative;
  }

  /**
   * Returns Lucene's postings if they say all there is to say, and may be advanced in place of
   * these.
   */
  @Nullable PostingsEnum onlyTerm() {
    return placed && terms.length == 1 ? postings(0) : null;
  }

  int document() {
    return terms[0].docID();
  }

  int next() throws IOException {
    return align(terms[0].nextDoc());
  }

  /** Moves to the first entry from a document on, unless it is there or beyond already. */
  int skipTo(int target) throws IOException {
    return document() >= target ? document() : align(terms[0].advance(target));
  }

  private int align(int first) throws IOException {
    int document = first;
    for (int i = 1; i < terms.length && document != DocIdSetIterator.NO_MORE_DOCS; i++) {
      int other = terms[i].docID() < document ? terms[i].advance(document) : terms[i].docID();
      if (other > document) {
        document = terms[0].advance(other);
        i = 0;
      }
    }
    return document;
  }

  /** Returns the current entry's occurrence, or 0 if its terms lie too far apart to be a phrase. */
  int occurrence() throws IOException {
    if (!placed) {
      return Occurrence.SOMEWHERE_IN_TEXT;
    }
    int occurrence = postings(0).freq();
    for (int i = 1; i < terms.length && occurrence != 0; i++) {
      occurrence = Alternative.follow(occurrence, postings(i).freq());
    }
    return occurrence;
  }

  void recycle(EntrySegment segment) {
    for (int i = 0; alternative.kind() != Alternative.Kind.INITIAL && i < terms.length; i++) {
      segment.recycle(postings(i));
    }
  }

  /** All but an initial have Lucene's postings. */
  private PostingsEnum postings(int index) {
    return (PostingsEnum) terms[index];
  }
}
