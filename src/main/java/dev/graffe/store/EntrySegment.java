package dev.graffe.store;

import dev.graffe.trie.LevelSteps;
import dev.graffe.trie.Trie;
import dev.graffe.trie.TrieFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One thread's view of the entries in one segment. Postings list the heaviest entries first. */
public final class EntrySegment {
  /** The most letters of an initial. */
  public static final int INITIAL = 4;

  private final LeafReader reader;
  private final @Nullable Bits live;
  private final Trie terms;
  private final Map<String, TermsEnum> fields = new HashMap<>(4);
  private final EntryValues values;
  private final LevelSteps levels;
  private @Nullable PostingsEnum scanned;

  EntrySegment(Snapshot.Segment segment) throws IOException {
    this.reader = segment.reader();
    this.live = segment.live();
    this.terms = segment.tries().cursor().trie(TrieFile.Part.TERMS);
    this.levels = segment.tries().levels();
    this.values = new EntryValues(reader);
  }

  /** Returns the trie of terms. */
  public Trie terms() {
    return terms;
  }

  /**
   * Returns the entries that have a term, each with a {@link Posting} as its frequency, until the
   * next scan.
   */
  public @Nullable PostingsEnum scan(String term) throws IOException {
    TermsEnum found = seek(Schema.TERM, term);
    scanned = found == null ? null : found.postings(scanned, PostingsEnum.FREQS);
    return scanned;
  }

  /** Returns the entries that have a term. */
  public @Nullable PostingsEnum withTerm(String term) throws IOException {
    return documents(Schema.TERM, term);
  }

  /** Returns how many live entries have a term. */
  public int countWithTerm(String term) throws IOException {
    TermsEnum found = seek(Schema.TERM, term);
    if (found == null || live == null) {
      return found == null ? 0 : found.docFreq();
    }
    int count = 0;
    PostingsEnum entries = found.postings(null, PostingsEnum.NONE);
    while (entries.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
      count += live.get(entries.docID()) ? 1 : 0;
    }
    return count;
  }

  /** Returns the entries that have a term that starts with up to {@link #INITIAL} letters. */
  public @Nullable PostingsEnum withInitial(String letters) throws IOException {
    return documents(Schema.INITIAL, letters);
  }

  /** Returns the entries that have a value of a tag. */
  public @Nullable PostingsEnum withTag(String name, String value) throws IOException {
    return documents(Schema.TAG, Schema.tagTerm(name, value));
  }

  private @Nullable PostingsEnum documents(String field, String term) throws IOException {
    TermsEnum found = seek(field, term);
    return found == null ? null : found.postings(null, PostingsEnum.NONE);
  }

  private @Nullable TermsEnum seek(String field, String term) throws IOException {
    TermsEnum each = fields.get(field);
    if (each == null) {
      Terms all = reader.terms(field);
      if (all == null) {
        return null;
      }
      each = all.iterator();
      fields.put(field, each);
    }
    return each.seekExact(new BytesRef(term)) ? each : null;
  }

  /** Returns whether a document's entry has not been changed or removed since. */
  public boolean isLive(int document) {
    return live == null || live.get(document);
  }

  /** Returns the level of the entry in a document that has a term. */
  public int level(int document) {
    return levels.level(document);
  }

  /** Returns a document's entry. */
  public StoredEntry entry(int document) throws IOException {
    return values.entry(document);
  }
}
