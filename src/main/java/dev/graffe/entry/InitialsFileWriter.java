package dev.graffe.entry;

import dev.graffe.io.SegmentFile;
import dev.graffe.text.Letters;
import dev.graffe.trie.TrieWriter;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilteredDocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.apache.lucene.util.StringHelper;

/** Writes an {@link InitialsFile} in one pass over the terms of search. */
public final class InitialsFileWriter {
  /** An initial of more terms than this gets a list. */
  private static final int MOST_TERMS = 256;

  private final IndexOutput out;
  private final Map<BytesRef, Integer> lists = new TreeMap<>();

  /** The initials of the last term, the shortest first. */
  private final Initial[] open = new Initial[InitialsFile.LONGEST];

  private int letters;

  /** The entries of the terms so far that have an initial. Few are listed, and many are bits. */
  private static final class Initial {
    final BytesRef text;
    final DocIdSetBuilder entries;
    int terms;

    Initial(String text, int documents) {
      this.text = new BytesRef(text);
      this.entries = new DocIdSetBuilder(documents);
    }
  }

  private InitialsFileWriter(IndexOutput out) {
    this.out = out;
  }

  /** Writes the file, given the terms with an {@link Occurrence} as each frequency. */
  public static void write(SegmentWriteState state, TermsEnum terms, Predicate<BytesRef> isTerm)
      throws IOException {
    try (IndexOutput out = InitialsFile.KIND.create(state)) {
      InitialsFileWriter writer = new InitialsFileWriter(out);
      PostingsEnum postings = null;
      for (BytesRef term = terms.next(); term != null; term = terms.next()) {
        if (isTerm.test(term)) {
          postings = terms.postings(postings, PostingsEnum.FREQS);
          writer.moveTo(term, state.segmentInfo.maxDoc());
          writer.add(postings);
        }
      }
      writer.finish();
    }
  }

  private void moveTo(BytesRef term, int documents) throws IOException {
    while (letters > 0 && !StringHelper.startsWith(term, open[letters - 1].text)) {
      closeLongest();
    }
    int[] key = Letters.of(term.utf8ToString());
    for (; letters < Math.min(key.length, InitialsFile.LONGEST); letters++) {
      open[letters] = new Initial(Letters.text(key, 0, letters + 1), documents);
    }
  }

  /** Gives a term to its longest initial, which passes it on to the shorter ones as it closes. */
  private void add(PostingsEnum postings) throws IOException {
    open[letters - 1].terms++;
    open[letters - 1].entries.add(
        new FilteredDocIdSetIterator(postings) {
          @Override
          protected boolean match(int document) throws IOException {
            return Occurrence.isAnywhereInName(postings.freq());
          }
        });
  }

  private void closeLongest() throws IOException {
    Initial initial = open[--letters];
    DocIdSet set = initial.entries.build();
    if (letters > 0) {
      open[letters - 1].terms += initial.terms;
      open[letters - 1].entries.add(set.iterator());
    }
    if (initial.terms <= MOST_TERMS) {
      return;
    }
    if (out.getFilePointer() > Integer.MAX_VALUE) {
      throw new IOException("the initials of one segment pass the limit of 2 GB");
    }
    lists.put(initial.text, (int) out.getFilePointer());
    DocIdSetIterator entries = set.iterator();
    for (int last = -1;
        entries.nextDoc() != DocIdSetIterator.NO_MORE_DOCS;
        last = entries.docID()) {
      out.writeVInt(entries.docID() - last);
    }
    out.writeVInt(0);
  }

  private void finish() throws IOException {
    while (letters > 0) {
      closeLongest();
    }
    TrieWriter trie = new TrieWriter(out);
    for (Map.Entry<BytesRef, Integer> list : lists.entrySet()) {
      trie.add(list.getKey(), list.getValue(), 0);
    }
    ByteBuffersDataOutput contents = new ByteBuffersDataOutput();
    contents.writeLong(trie.finish());
    SegmentFile.finish(out, contents);
  }
}
