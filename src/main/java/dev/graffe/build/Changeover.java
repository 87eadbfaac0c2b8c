package dev.graffe.build;

import dev.graffe.dictionary.KeyTally;
import dev.graffe.entry.StoredEntry;
import dev.graffe.io.Bytes;
import dev.graffe.io.Longs;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.Workers;
import dev.graffe.language.Language;
import dev.graffe.store.DocumentLookup;
import dev.graffe.store.Manifest;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import java.io.IOException;
import java.util.Objects;
import java.util.SortedSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;

/**
 * Sets each change of a {@link Batch} against what the index holds: deletes the old document, puts
 * the new one in the {@link NewSegment}, and keeps the totals. The changes of a kind come in order.
 */
final class Changeover {
  private final IndexWriter writer;
  private final NewSegment segment;
  private final Language language;
  private final Totals totals;
  private final DocumentLookup<StoredEntry> oldEntries;
  private final DocumentLookup<KeyTally> oldWords;
  private final DocumentLookup<PairTally> oldPairs;
  private final DocumentLookup<Integer> oldRareWords;
  private final Bytes bytes = new Bytes();

  /**
   * Rare words are never removed, so they share a document, whose posting this is once it exists.
   */
  private long ofRareWords = -1;

  Changeover(IndexReader before, Manifest manifest, IndexWriter writer, NewSegment segment)
      throws IOException {
    this.writer = writer;
    this.segment = segment;
    this.language = manifest.settings().language();
    this.totals = new Totals(manifest);
    this.oldEntries = DocumentLookup.entries(before);
    this.oldWords = DocumentLookup.words(before);
    this.oldPairs = DocumentLookup.pairs(before);
    this.oldRareWords = DocumentLookup.rareWords(before);
  }

  /** Changes an entry, and hands over the one that goes and the one that comes to be analysed. */
  void entry(
      String identity,
      EntryChanges changes,
      ChangeCounts counts,
      Workers<EntryInverter.Item> inverters)
      throws IOException {
    BytesRef term = new BytesRef(identity);
    StoredEntry old = oldEntries.find(term);
    StoredEntry now = changes.applyTo(old, counts);
    if (old != null) {
      writer.deleteDocuments(new Term(Schema.IDENTITY, term));
      totals.count(old, -1);
      inverters.add(new EntryInverter.Item(identity, old, EntryInverter.Item.GONE), old.bytes());
    }
    if (now != null) {
      int number = segment.entries.add(now);
      segment.terms(Schema.IDENTITY).add(term, TermSpool.NO_PAYLOAD, TermSpool.posting(number, 1));
      totals.count(now, 1);
      inverters.add(new EntryInverter.Item(identity, now, number), now.bytes());
    }
  }

  /** Changes a key as a term and as a word, and adds the word's stems to a table. */
  void key(BytesRef key, KeyChange change, NewEntries.Sorted entries, SpillingTable<Longs> stems)
      throws IOException {
    long[] postings = entries.renumber(change.postings().take());
    if (postings.length > 0) {
      segment.terms(Schema.SEARCH).add(key, TermSpool.NO_PAYLOAD, postings);
    }
    if (change.tally().isEmpty()) {
      return;
    }
    KeyTally old = Objects.requireNonNullElse(oldWords.find(key), KeyTally.EMPTY);
    KeyTally now = old.then(change.tally());
    totals.count(old.words(), now.words());
    if (!old.isEmpty()) {
      writer.deleteDocuments(new Term(Schema.WORD, key));
    }
    if (!now.isEmpty()) {
      long posting = segment.newDocument(1);
      segment.terms(Schema.WORD).add(key, bytes.encode(now::write), posting);
      if (!language.code().isEmpty()) {
        addStems(key.utf8ToString(), now, posting, stems);
      }
    }
  }

  private void addStems(String key, KeyTally tally, long posting, SpillingTable<Longs> stems)
      throws IOException {
    for (String form : tally.terms().texts(key)) {
      String stem = language.stem(form);
      if (!stem.equals(key)) {
        stems.add(Schema.stemPrefix(stem) + key, new Longs(posting));
      }
    }
  }

  void pair(BytesRef term, PairTally change) throws IOException {
    if (change.isNothing()) {
      return;
    }
    PairTally old = oldPairs.find(term);
    PairTally now = old == null ? change : old.then(change);
    totals.count(old == null ? PairTally.NOTHING : old, change, now);
    if (old != null) {
      writer.deleteDocuments(new Term(Schema.PAIR, term));
    }
    if (!now.isNothing()) {
      segment
          .terms(Schema.PAIR)
          .add(term, bytes.encode(now::write), segment.newDocument(now.frequency()));
    }
  }

  void rareWord(BytesRef key) throws IOException {
    if (oldRareWords.find(key) == null) {
      ofRareWords = ofRareWords < 0 ? segment.newDocument(1) : ofRareWords;
      segment.terms(Schema.RARE).add(key, TermSpool.NO_PAYLOAD, ofRareWords);
    }
  }

  /** Adds the terms that store some dictionaries. Lucene merges them with any that it has. */
  void dictionaries(SortedSet<BytesRef> terms) throws IOException {
    if (!terms.isEmpty()) {
      long posting = segment.newDocument(1);
      for (BytesRef term : terms) {
        segment.terms(Schema.HUNSPELL).add(term, TermSpool.NO_PAYLOAD, posting);
      }
    }
  }

  Manifest manifest() {
    return totals.manifest();
  }
}
