package dev.graffe.store;

import dev.graffe.dictionary.KeyTally;
import dev.graffe.entry.EntryFile;
import dev.graffe.entry.EntryFiles;
import dev.graffe.entry.StoredEntry;
import dev.graffe.io.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Finds the one live document of a kind that has a term, and decodes it. Serves one thread. */
public final class DocumentLookup<T> {
  private final List<LeafReader> segments = new ArrayList<>();
  private final List<TermsEnum> terms = new ArrayList<>();
  private final int flags;
  private final Decoder<T> decoder;
  private @Nullable PostingsEnum postings;

  /** Decodes the document that some postings stand on. */
  private interface Decoder<T> {
    T read(LeafReader segment, PostingsEnum postings) throws IOException;
  }

  private DocumentLookup(IndexReader reader, String field, int flags, Decoder<T> decoder)
      throws IOException {
    this.flags = flags;
    this.decoder = decoder;
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms fieldTerms = leaf.reader().terms(field);
      if (fieldTerms != null) {
        segments.add(leaf.reader());
        terms.add(fieldTerms.iterator());
      }
    }
  }

  /** Finds entries by their identities. */
  public static DocumentLookup<StoredEntry> entries(IndexReader reader) throws IOException {
    Map<LeafReader, EntryFile.Cursor> cursors = new HashMap<>();
    return new DocumentLookup<>(
        reader,
        Schema.IDENTITY,
        PostingsEnum.NONE,
        (segment, at) -> {
          EntryFile.Cursor cursor = cursors.get(segment);
          if (cursor == null) {
            EntryFiles files = EntryFiles.of(segment.getBinaryDocValues(Schema.ENTRY));
            if (files == null) {
              throw new CorruptIndexException(
                  "a segment has no file of entries", segment.toString());
            }
            cursor = files.entries().cursor();
            cursors.put(segment, cursor);
          }
          return cursor.entry(at.docID());
        });
  }

  /** Finds the tallies of the dictionary by their keys. */
  public static DocumentLookup<KeyTally> words(IndexReader reader) throws IOException {
    return new DocumentLookup<>(
        reader,
        Schema.WORD,
        PostingsEnum.PAYLOADS,
        (segment, at) -> {
          at.nextPosition();
          return KeyTally.read(Bytes.input(at.getPayload()));
        });
  }

  /** Finds the tallies of pairs by their terms. */
  public static DocumentLookup<PairTally> pairs(IndexReader reader) throws IOException {
    return new DocumentLookup<>(
        reader,
        Schema.PAIR,
        PostingsEnum.NONE,
        (segment, at) ->
            PairTally.read(Bytes.input(bytes(segment, Schema.PAIR_TALLY, at.docID()))));
  }

  /** Finds the document that lists a rare word. */
  public static DocumentLookup<Integer> rareWords(IndexReader reader) throws IOException {
    return new DocumentLookup<>(
        reader, Schema.RARE, PostingsEnum.NONE, (segment, at) -> at.docID());
  }

  static DocumentLookup<Integer> pairFrequencies(IndexReader reader) throws IOException {
    return new DocumentLookup<>(
        reader, Schema.PAIR, PostingsEnum.FREQS, (segment, at) -> at.freq());
  }

  private static BytesRef bytes(LeafReader segment, String field, int document) throws IOException {
    BinaryDocValues values = DocValues.getBinary(segment, field);
    if (!values.advanceExact(document)) {
      throw new CorruptIndexException("a document has no " + field, segment.toString());
    }
    return values.binaryValue();
  }

  /** Returns the decoded document, or null if there is none. */
  public @Nullable T find(String term) throws IOException {
    return segments.isEmpty() ? null : find(new BytesRef(term));
  }

  /** Does the same for a term in UTF-8. */
  public @Nullable T find(BytesRef bytes) throws IOException {
    for (int i = 0; i < segments.size(); i++) {
      if (terms.get(i).seekExact(bytes)) {
        T found = readLive(i);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Returns whether a live document has a term with a prefix. */
  boolean hasPrefix(String prefix) throws IOException {
    BytesRef bytes = new BytesRef(prefix);
    for (int i = 0; i < segments.size(); i++) {
      TermsEnum each = terms.get(i);
      BytesRef term = each.seekCeil(bytes) == TermsEnum.SeekStatus.END ? null : each.term();
      for (; term != null && StringHelper.startsWith(term, bytes); term = each.next()) {
        if (readLive(i) != null) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable T readLive(int segment) throws IOException {
    PostingsEnum documents = terms.get(segment).postings(postings, flags);
    postings = documents;
    Bits live = segments.get(segment).getLiveDocs();
    while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (live == null || live.get(documents.docID())) {
        return decoder.read(segments.get(segment), documents);
      }
    }
    return null;
  }
}
