package dev.graffe.entry;

import dev.graffe.io.Bytes;
import dev.graffe.io.SegmentFile;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;

/**
 * Finds the entries in whose names a term of search starts with some letters. Mostly that is the
 * union of a few terms' postings. Where the terms are too many, this {@link SegmentFile} has the
 * union ready.
 *
 * <pre>
 * body       for each such initial: vints of the gaps between its documents, and 0; then a trie
 *            from the initials to those lists
 * contents   long root
 * </pre>
 */
public final class InitialsFile implements Closeable {
  /** The most letters of an initial. */
  public static final int LONGEST = 4;

  static final SegmentFile KIND = new SegmentFile("initials", "GraffeInitials", 1);

  private final IndexInput file;
  private final long root;

  private InitialsFile(IndexInput file) throws IOException {
    this.file = file;
    this.root = file.readLong();
  }

  /** Opens a segment's file. */
  public static InitialsFile open(SegmentReadState state) throws IOException {
    return KIND.open(state, InitialsFile::new);
  }

  /** Returns the entries that have an initial, given the segment's terms of search. */
  public DocIdSetIterator entries(String initial, TermsEnum terms, int documents)
      throws IOException {
    IndexInput in = file.clone();
    int list = new Trie(Bytes.random(in), root).find(Letters.of(initial));
    if (list == Trie.NONE) {
      return union(new BytesRef(initial), terms, documents);
    }
    in.seek(list);
    return new Gaps(in, documents);
  }

  static DocIdSetIterator union(BytesRef initial, TermsEnum terms, int documents)
      throws IOException {
    FixedBitSet entries = new FixedBitSet(documents);
    PostingsEnum postings = null;
    BytesRef term = terms.seekCeil(initial) == TermsEnum.SeekStatus.END ? null : terms.term();
    for (; term != null && StringHelper.startsWith(term, initial); term = terms.next()) {
      postings = terms.postings(postings, PostingsEnum.FREQS);
      while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (Occurrence.isAnywhereInName(postings.freq())) {
          entries.set(postings.docID());
        }
      }
    }
    return new BitSetIterator(entries, documents);
  }

  /** Verifies the checksum. */
  public void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static final class Gaps extends DocIdSetIterator {
    private final IndexInput in;
    private final int documents;
    private int document = -1;

    Gaps(IndexInput in, int documents) {
      this.in = in;
      this.documents = documents;
    }

    @Override
    public int docID() {
      return document;
    }

    @Override
    public int nextDoc() throws IOException {
      int gap = in.readVInt();
      document = gap <= 0 ? NO_MORE_DOCS : Objects.checkIndex(document + gap, documents);
      return document;
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }

    @Override
    public long cost() {
      return documents;
    }
  }
}
