package dev.graffe.store;

import dev.graffe.trie.LevelSteps;
import dev.graffe.trie.Trie;
import dev.graffe.trie.TrieFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One thread's view of the entries in one segment. Postings list the heaviest entries first. */
public final class EntrySegment {

  private static final int MOST_SPARE = 128;

  private final LeafReader reader;
  private final @Nullable Bits live;
  private final Trie terms;
  private final List<PostingsEnum> spare = new ArrayList<>();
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

  /**
   * Returns the entries that have a term of search, each with its frequency. The caller {@linkplain
   * #recycle recycles} them.
   */
  public @Nullable PostingsEnum occurrences(String term) throws IOException {
    TermsEnum found = seek(Schema.SEARCH, term);
    return found == null
        ? null
        : found.postings(
            spare.isEmpty() ? null : spare.remove(spare.size() - 1), PostingsEnum.FREQS);
  }

  /** Takes back {@link #occurrences}, whose buffers are dear to make. */
  public void recycle(PostingsEnum occurrences) {
    if (spare.size() < MOST_SPARE) {
      spare.add(occurrences);
    }
  }

  /** Returns the value of a tag that one of its terms stands for. */
  public String tagValue(String name, String term) throws IOException {
    String value = term.substring(Schema.tagPrefix(name).length());
    PostingsEnum holders = StoredEntry.mayBeDigest(value) ? documents(Schema.TAG, term) : null;
    if (holders != null) {
      for (String whole : entry(holders.nextDoc()).tags().getOrDefault(name, List.of())) {
        if (Schema.tagTerm(name, whole).equals(term)) {
          return whole;
        }
      }
    }
    return value;
  }

  /** Returns the tag terms of each entry. */
  public SortedSetDocValues tags() throws IOException {
    return DocValues.getSortedSet(reader, Schema.TAG);
  }

  /** Returns the weight of a document's entry. Rising document numbers are the quickest. */
  public long weight(int document) throws IOException {
    return values.weight(document);
  }

  /** Returns the entries that have a term. */
  public @Nullable PostingsEnum withTerm(String term) throws IOException {
    return documents(Schema.TERM, term);
  }

  /**
   * Returns the entries that have a term that starts with up to {@link AnalyzedEntry#INITIAL}
   * letters.
   */
  public @Nullable PostingsEnum withInitial(String letters) throws IOException {
    return documents(Schema.INITIAL, letters);
  }

  /** Returns the further entries in which some letters start a run of several terms. */
  public @Nullable PostingsEnum withJoinedInitial(String letters) throws IOException {
    return documents(Schema.JOINED_INITIAL, letters);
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

  /** Returns whether any of its entries has been changed or removed since. */
  public boolean hasDeletions() {
    return live != null;
  }

  /** Returns whether a document's entry has not been changed or removed since. */
  public boolean isLive(int document) {
    return live == null || live.get(document);
  }

  /** Returns the level of the entry in a document that has a term. */
  public int level(int document) {
    return levels.level(document);
  }

  /** Returns a string that orders a document's entry by its text and then by its id. */
  public String sortKey(int document) throws IOException {
    return StoredEntry.readSortKey(values.record(document));
  }

  /** Returns a document's entry. */
  public StoredEntry entry(int document) throws IOException {
    return values.entry(document);
  }
}
