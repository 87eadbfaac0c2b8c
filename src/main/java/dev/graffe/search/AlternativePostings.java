package dev.graffe.search;

import dev.graffe.store.EntrySegment;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a segment that match one alternative, in order, each with an {@link Occurrence}.
 */
final class AlternativePostings {
  private final Alternative alternative;
  private final PostingsEnum[] terms;
  private int document = -1;

  private AlternativePostings(Alternative alternative, PostingsEnum[] terms) {
    this.alternative = alternative;
    this.terms = terms;
  }

  /** Returns postings on their first entry, or null if the segment lacks a term. */
  static @Nullable AlternativePostings open(EntrySegment segment, Alternative alternative)
      throws IOException {
    PostingsEnum[] terms = new PostingsEnum[alternative.terms().size()];
    for (int i = 0; i < terms.length; i++) {
      String term = alternative.terms().get(i);
      PostingsEnum found =
          alternative.kind() == Alternative.Kind.INITIAL
              ? segment.withInitial(term)
              : segment.occurrences(term);
      if (found == null) {
        return null;
      }
      terms[i] = found;
    }
    AlternativePostings postings = new AlternativePostings(alternative, terms);
    postings.next();
    return postings;
  }

  Alternative alternative() {
    return alternative;
  }

  int document() {
    return document;
  }

  int next() throws IOException {
    document = terms[0].nextDoc();
    for (int i = 1; i < terms.length && document != DocIdSetIterator.NO_MORE_DOCS; i++) {
      int other = terms[i].docID() < document ? terms[i].advance(document) : terms[i].docID();
      if (other > document) {
        document = other == DocIdSetIterator.NO_MORE_DOCS ? other : terms[0].advance(other);
        i = 0;
      }
    }
    return document;
  }

  /** Returns the current entry's occurrence, or 0 if its terms lie too far apart to be a phrase. */
  int occurrence() throws IOException {
    int occurrence = terms[0].freq();
    for (int i = 1; i < terms.length && occurrence != 0; i++) {
      occurrence = Alternative.follow(occurrence, terms[i].freq());
    }
    return alternative.placed(occurrence);
  }

  void recycle(EntrySegment segment) {
    for (int i = 0; alternative.kind() != Alternative.Kind.INITIAL && i < terms.length; i++) {
      segment.recycle(terms[i]);
    }
  }
}
