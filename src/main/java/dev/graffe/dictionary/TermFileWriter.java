package dev.graffe.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.io.Count;
import dev.graffe.io.SpillingTable;
import dev.graffe.text.Folding;
import dev.graffe.text.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;

/**
 * Writes a {@link WordFile} for the terms of any field. A row has the terms that share a key, each
 * as a word whose count is its documents in the segment.
 */
public final class TermFileWriter {
  /** A search engine flushes and merges many segments at once, on a heap that is not ours. */
  private static final long BUDGET = 16 << 20;

  private static final int LONGEST_TERM_BYTES = 1024;

  private TermFileWriter() {}

  /** Writes the file. Terms that are no text, or are too long to be typed, are left out. */
  public static void write(SegmentWriteState state, TermsEnum terms, String plainFormat)
      throws IOException {
    try (SpillingTable<Count> byKey = new SpillingTable<>(state.directory, BUDGET, Count::read)) {
      PostingsEnum postings = null;
      for (BytesRef bytes = terms.next(); bytes != null; bytes = terms.next()) {
        String term = new String(bytes.bytes, bytes.offset, bytes.length, UTF_8);
        String key = Folding.key(term);
        boolean text = term.indexOf('\0') < 0 && term.indexOf('\ufffd') < 0;
        if (text && bytes.length <= LONGEST_TERM_BYTES && Tokens.isStorable(key)) {
          postings = terms.postings(postings, PostingsEnum.NONE);
          long documents = count(postings);
          if (documents > 0) {
            byKey.add(key + '\0' + term, new Count(documents));
          }
        }
      }
      WordFileWriter.write(state, plainFormat, BUDGET, writer -> addRows(byKey, writer));
    }
  }

  /** The terms of a segment that is being written have no statistics yet. */
  private static long count(PostingsEnum postings) throws IOException {
    long documents = 0;
    while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      documents++;
    }
    return documents;
  }

  private static void addRows(SpillingTable<Count> byKey, WordFileWriter writer)
      throws IOException {
    List<Word> words = new ArrayList<>();
    byKey.drain(
        (keyAndTerm, documents) -> {
          int cut = keyAndTerm.indexOf('\0');
          String key = keyAndTerm.substring(0, cut);
          if (!words.isEmpty() && !words.get(0).key().equals(key)) {
            addRow(words, writer);
          }
          words.add(Word.used(key, keyAndTerm.substring(cut + 1), documents.value()));
        });
    if (!words.isEmpty()) {
      addRow(words, writer);
    }
  }

  private static void addRow(List<Word> words, WordFileWriter writer) throws IOException {
    writer.add(new KeyRecord(words.get(0).key(), 0, 0, words), 0, KeyTally.EMPTY);
    words.clear();
  }
}
