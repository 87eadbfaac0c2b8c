package dev.graffe.store;

import dev.graffe.dictionary.WordFile;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.entry.EntryFiles;
import dev.graffe.entry.StoredEntry;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** One commit of an index, open for reading. Safe to share. */
public final class Snapshot implements Closeable {
  private final DirectoryReader reader;
  private final Manifest manifest;
  private final Commit commit;
  private final StoredDictionaries dictionaries;
  private final double logWordTotal;
  private final double logEntryTotal;
  private final Queue<List<EntrySegment>> spare = new ConcurrentLinkedQueue<>();
  final List<Segment<EntryFiles>> withEntries = new ArrayList<>();
  final List<Segment<WordFile>> withWords = new ArrayList<>();
  private boolean queryable;

  /** A segment, with its files for entries or for words, and how many of those it has. */
  record Segment<F>(LeafReader reader, F files, @Nullable Bits live, long size) {}

  private Snapshot(DirectoryReader reader, @Nullable Commit original) throws IOException {
    this.reader = reader;
    this.manifest =
        Manifest.fromCommitData(
            reader.getIndexCommit().getUserData(), IndexFolder.name(reader.directory()));
    this.queryable = manifest.format() == Manifest.FORMAT;
    for (LeafReaderContext leaf : reader.leaves()) {
      collect(leaf.reader());
    }
    withWords.sort((a, b) -> Long.compare(b.size(), a.size()));
    withEntries.sort((a, b) -> Long.compare(b.size(), a.size()));
    this.commit = original == null ? Commit.of(reader, manifest, isAppendable()) : original;
    this.dictionaries = new StoredDictionaries(reader);
    this.logWordTotal = manifest.words().logWeight();
    this.logEntryTotal = manifest.entries().logWeight();
  }

  /** Opens the latest commit. */
  public static Snapshot open(Directory directory) throws IOException {
    return open(directory, null);
  }

  /** Opens a converted copy, which stands for the commit that it was made from. */
  public static Snapshot open(Directory directory, @Nullable Commit original) throws IOException {
    IndexFolder.manifest(directory);
    DirectoryReader reader = IndexFolder.reading(directory, () -> DirectoryReader.open(directory));
    try {
      return new Snapshot(reader, original);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader);
      throw e;
    }
  }

  private void collect(LeafReader segment) throws IOException {
    Terms words = segment.terms(Schema.WORD);
    if (words instanceof TriePostingsFormat.TermsWithFiles own) {
      withWords.add(new Segment<>(segment, own.words, segment.getLiveDocs(), words.size()));
    } else {
      queryable &= words == null;
    }
    BinaryDocValues records = segment.getBinaryDocValues(Schema.ENTRY);
    EntryFiles files = EntryFiles.of(records);
    if (files != null && files.entries().size() > 0) {
      withEntries.add(new Segment<>(segment, files, segment.getLiveDocs(), files.entries().size()));
    }
    queryable &= files != null || records == null;
  }

  /**
   * Returns whether it can answer queries. One of an older format, or whose segments Lucene's own
   * tools have rewritten, has only its entries and pairs to give.
   */
  public boolean isQueryable() {
    return queryable;
  }

  /**
   * Returns whether a writer can add segments to it, which Lucene allows within one major version.
   */
  public boolean isAppendable() {
    return queryable
        && ((StandardDirectoryReader) reader).getSegmentInfos().getIndexCreatedVersionMajor()
            == Version.LATEST.major;
  }

  /** Returns the commit as it is stored, even if this reads a converted copy. */
  public Commit commit() {
    return commit;
  }

  /** Returns the reader, whose reference count keeps the files open. */
  public DirectoryReader reader() {
    return reader;
  }

  /** Returns the commit's settings and totals. */
  public Manifest manifest() {
    return manifest;
  }

  /** Returns the logarithm of the sum of all words' counts. */
  public double logWordTotal() {
    return logWordTotal;
  }

  /** Returns the logarithm of the sum of all entries' weights. */
  public double logEntryTotal() {
    return logEntryTotal;
  }

  /** Takes back a view from a query that ended well, since Lucene's cursors are dear to make. */
  public void recycle(List<EntrySegment> entries) {
    spare.add(entries);
  }

  /** Returns one thread's view of the entries of each segment. */
  public List<EntrySegment> entries() throws IOException {
    List<EntrySegment> segments = spare.poll();
    if (segments != null) {
      return segments;
    }
    segments = new ArrayList<>(withEntries.size());
    for (Segment<EntryFiles> segment : withEntries) {
      segments.add(new EntrySegment(segment));
    }
    return segments;
  }

  /** Visits every entry, and returns how many there were. */
  public long forEachEntry(IOConsumer<StoredEntry> visitor) throws IOException {
    long count = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      Bits live = leaf.reader().getLiveDocs();
      EntryValues values = new EntryValues(leaf.reader());
      DocIdSetIterator entries = DocValues.getNumeric(leaf.reader(), Schema.WEIGHT);
      while (entries.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(entries.docID())) {
          visitor.accept(values.entry(entries.docID()));
          count++;
        }
      }
    }
    return count;
  }

  /** Takes word pairs. */
  public interface PairVisitor {
    /** Takes two keys and their counts from ready tables and from running text. */
    void visit(String first, String second, long loaded, long counted) throws IOException;
  }

  /** Visits every word pair, and returns how many there were. */
  public long forEachPair(PairVisitor visitor) throws IOException {
    Terms terms = MultiTerms.getTerms(reader, Schema.PAIR);
    TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
    DocumentLookup<PairTally> tallies = DocumentLookup.pairs(reader);
    long count = 0;
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      String keys = term.utf8ToString();
      PairTally tally = tallies.find(keys);
      if (tally != null) {
        int tab = keys.indexOf('\t');
        visitor.visit(
            keys.substring(0, tab), keys.substring(tab + 1), tally.loaded(), tally.counted());
        count++;
      }
    }
    return count;
  }

  /** Visits the key of every {@linkplain Schema#RARE rare word}. */
  public void forEachRareWord(IOConsumer<String> visitor) throws IOException {
    Terms terms = MultiTerms.getTerms(reader, Schema.RARE);
    TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      visitor.accept(term.utf8ToString());
    }
  }

  /** Returns its Hunspell dictionaries. */
  public StoredDictionaries dictionaries() {
    return dictionaries;
  }

  /** Returns one thread's view of the word pairs. */
  public WordPairs pairs() throws IOException {
    return new WordPairs(reader, manifest);
  }

  /** Returns one thread's view of the words of each segment, the largest first. */
  public WordSegment[] words() throws IOException {
    return dictionary(false);
  }

  /** Returns the same view with the terms of search in place of the words. */
  public WordSegment[] terms() throws IOException {
    return dictionary(true);
  }

  /** Returns one thread's view of the keys of each stem. */
  public StemIndex stems() throws IOException {
    return new StemIndex(reader);
  }

  private WordSegment[] dictionary(boolean termsAsWords) throws IOException {
    WordSegment[] segments = new WordSegment[withWords.size()];
    for (int i = 0; i < segments.length; i++) {
      segments[i] =
          new WordSegment(withWords.get(i).files(), withWords.get(i).live(), termsAsWords);
    }
    return segments;
  }

  /** Reads every file, so that damage is not copied into an index with good checksums. */
  public void verifyChecksums() throws IOException {
    IndexFolder.reading(
        reader.directory(),
        () -> {
          for (LeafReaderContext leaf : reader.leaves()) {
            leaf.reader().checkIntegrity();
          }
          return this;
        });
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
