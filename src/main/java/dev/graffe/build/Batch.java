package dev.graffe.build;

import dev.graffe.io.SpillingTable;
import dev.graffe.store.DocumentLookup;
import dev.graffe.store.Manifest;
import dev.graffe.store.Manifest.Total;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.StoredEntry;
import dev.graffe.trie.WordTally;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The changes since the last commit. Applying them takes three groupings: the changes to each entry
 * give its new document and what its words and pairs gain or lose, and those sums give the new
 * documents of the words and the pairs. A fresh build is the same on an empty index.
 */
final class Batch implements Closeable {
  private final SpillingTable<EntryChanges> entries;
  private final SpillingTable<WordTally> words;
  private final SpillingTable<PairTally> pairs;

  Batch(Directory directory, long budget) {
    entries = new SpillingTable<>(directory, budget, EntryChanges::read);
    words = new SpillingTable<>(directory, budget, WordTally::read);
    pairs = new SpillingTable<>(directory, budget, PairTally::read);
  }

  void change(String identity, EntryChanges.Action action, StoredEntry entry) throws IOException {
    entries.add(identity, EntryChanges.of(action, entry));
  }

  void addPair(String term, long loaded, long counted) throws IOException {
    pairs.add(term, new PairTally(BigInteger.ZERO, 0, counted, loaded));
  }

  /** Writes the changes over what {@code before} holds, and returns the new manifest. */
  Manifest apply(IndexReader before, Manifest manifest, IndexWriter writer, ChangeCounts counts)
      throws IOException {
    DocumentWriter documents = new DocumentWriter(writer, manifest);
    DocumentLookup<StoredEntry> oldEntries = DocumentLookup.entries(before);
    entries.drain(
        (identity, changes) -> {
          StoredEntry old = oldEntries.find(identity);
          documents.entry(identity, old, changes.applyTo(old, counts));
        });
    DocumentLookup<WordTally> oldWords = DocumentLookup.words(before);
    words.drain((key, change) -> documents.word(key, oldWords.find(key), change));
    DocumentLookup<PairTally> oldPairs = DocumentLookup.pairs(before);
    pairs.drain((term, change) -> documents.pair(term, oldPairs.find(term), change));
    return new Manifest(
        manifest.model(),
        manifest.openVocabulary(),
        manifest.minCount(),
        documents.entryTotal,
        documents.wordTotal,
        documents.pairTotal,
        documents.pairCutoff);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(entries, words, pairs);
  }

  /** Writes documents and keeps the totals. */
  private final class DocumentWriter {
    private final DocumentFactory factory = new DocumentFactory();
    private final IndexWriter writer;
    Total entryTotal;
    Total wordTotal;
    Total pairTotal;
    long pairCutoff;

    DocumentWriter(IndexWriter writer, Manifest manifest) {
      this.writer = writer;
      entryTotal = manifest.entries();
      wordTotal = manifest.words();
      pairTotal = manifest.pairs();
      pairCutoff = manifest.pairCutoff();
    }

    void entry(String identity, @Nullable StoredEntry old, @Nullable StoredEntry now)
        throws IOException {
      if (old != null) {
        contribute(old, -1);
      }
      if (now != null) {
        contribute(now, 1);
      }
      Document document = now == null ? null : factory.entry(identity, now);
      write(Schema.IDENTITY, identity, old != null, document);
    }

    private void contribute(StoredEntry entry, int sign) throws IOException {
      BigInteger weight = BigInteger.valueOf(sign * entry.weight());
      entryTotal = entryTotal.plus(sign, weight);
      EntryWords held = EntryWords.of(entry);
      for (EntryWords.Held word : held.words()) {
        boolean veto = word.alone() && !entry.offered();
        words.add(
            word.key(), WordTally.of(word.key(), word.spelling(), entry.weight(), veto, sign));
      }
      for (String pair : held.pairs()) {
        pairs.add(pair, new PairTally(weight, sign, 0, 0));
      }
    }

    void word(String key, @Nullable WordTally old, WordTally change) throws IOException {
      if (change.spellings().isEmpty()) {
        return;
      }
      WordTally now = old == null ? change : old.then(change);
      boolean lives = !now.spellings().isEmpty();
      wordTotal = wordTotal.plus(growth(old != null, lives), change.weight());
      write(Schema.WORD, key, old != null, lives ? factory.word(key, now) : null);
    }

    void pair(String term, @Nullable PairTally old, PairTally change) throws IOException {
      if (change.equals(PairTally.NOTHING)) {
        return;
      }
      PairTally now = old == null ? change : old.then(change);
      boolean lives = !now.equals(PairTally.NOTHING);
      pairTotal = pairTotal.plus(growth(old != null, lives), BigInteger.valueOf(change.loaded()));
      if (now.loaded() > 0 && (pairCutoff == 0 || now.loaded() < pairCutoff)) {
        pairCutoff = now.loaded();
      }
      write(Schema.PAIR, term, old != null, lives ? factory.pair(term, now) : null);
    }

    private static int growth(boolean lived, boolean lives) {
      return (lives ? 1 : 0) - (lived ? 1 : 0);
    }

    private void write(String field, String term, boolean existed, @Nullable Document document)
        throws IOException {
      if (existed) {
        writer.deleteDocuments(new Term(field, term));
      }
      if (document != null) {
        writer.addDocument(document);
      }
    }
  }
}
