package dev.graffe.store;

import dev.graffe.entry.EntryFile;
import dev.graffe.entry.EntryFiles;
import dev.graffe.entry.StoredEntry;
import dev.graffe.entry.Stretches;
import dev.graffe.io.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One thread's view of the entries in one segment. Postings list the heaviest entries first. */
public final class EntrySegment {

  private static final int MOST_SPARE = 128;

  private final LeafReader reader;
  private final @Nullable Bits live;
  private final int size;
  private final EntryFile.Cursor entries;
  private final Stretches stretches;
  private final List<PostingsEnum> spare = new ArrayList<>();
  private final Map<String, TermsEnum> fields = new HashMap<>(4);

  EntrySegment(Snapshot.Segment<EntryFiles> segment) throws IOException {
    this.reader = segment.reader();
    this.live = segment.live();
    this.size = segment.files().entries().size();
    this.entries = segment.files().entries().cursor();
    this.stretches = segment.files().stretches();
  }

  /** Returns the number of its entries, which are the first documents, deleted ones included. */
  public int size() {
    return size;
  }

  /** Returns what completes to its entries. */
  public Stretches stretches() {
    return stretches;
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

  /** Returns the entries that have each of a name's terms, with frequencies for its degree. */
  public List<PostingsEnum> named(NameTerms.Exact name) throws IOException {
    List<PostingsEnum> lists = new ArrayList<>();
    for (String term : name.terms()) {
      PostingsEnum entries = occurrences(term);
      if (entries != null) {
        lists.add(entries);
      }
    }
    PostingsEnum identical = documents(Schema.IDENTITY, name.identity());
    if (identical != null) {
      lists.add(
          new FilterLeafReader.FilterPostingsEnum(identical) {
            @Override
            public int freq() {
              return NameTerms.OF_IDENTITY;
            }
          });
    }
    return lists;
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

  /** Returns the weight of a document's entry. */
  public long weight(int document) {
    return entries.weight(document);
  }

  /**
   * Returns the entries in whose names a term starts with up to {@link InitialsFile#LONGEST}
   * letters.
   */
  public DocIdSetIterator withInitial(String letters) throws IOException {
    return reader.terms(Schema.SEARCH) instanceof TriePostingsFormat.TermsWithFiles terms
        ? terms.initials.entries(letters, terms.iterator(), size)
        : DocIdSetIterator.empty();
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

  /** Returns a string that orders a document's entry by its text and then by its id. */
  public String sortKey(int document) throws IOException {
    return StoredEntry.readSortKey(Bytes.input(entries.record(document)));
  }

  /** Returns a document's entry. */
  public StoredEntry entry(int document) throws IOException {
    return entries.entry(document);
  }
}
