package dev.graffe.build;

import dev.graffe.io.Count;
import dev.graffe.io.SpillingTable;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.DocumentLookup;
import dev.graffe.store.Manifest;
import dev.graffe.store.Manifest.Total;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.Settings;
import dev.graffe.store.StoredEntry;
import dev.graffe.trie.KeyTally;
import dev.graffe.trie.Word;
import dev.graffe.trie.WordTally;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
  private static final int RARE_WORDS_PER_DOCUMENT = 1000;

  private final SpillingTable<EntryChanges> entries;
  private final SpillingTable<KeyTally> words;
  private final SpillingTable<PairTally> pairs;
  private final SpillingTable<Count> rare;

  Batch(Directory directory, long budget) {
    entries = new SpillingTable<>(directory, budget, EntryChanges::read);
    words = new SpillingTable<>(directory, budget, KeyTally::read);
    pairs = new SpillingTable<>(directory, budget, PairTally::read);
    rare = new SpillingTable<>(directory, budget, Count::read);
  }

  void change(String identity, EntryChanges.Action action, StoredEntry entry) throws IOException {
    entries.add(identity, EntryChanges.of(action, entry));
  }

  void addPair(String term, long loaded, long counted) throws IOException {
    pairs.add(term, new PairTally(BigInteger.ZERO, 0, counted, loaded));
  }

  /** Notes the key of a word that running text has, but too seldom for it to be kept. */
  void addRare(String key) throws IOException {
    rare.add(key, new Count(1));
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
    DocumentLookup<KeyTally> oldWords = DocumentLookup.words(before);
    words.drain((key, change) -> documents.word(key, oldWords.find(key), change));
    DocumentLookup<PairTally> oldPairs = DocumentLookup.pairs(before);
    pairs.drain((term, change) -> documents.pair(term, oldPairs.find(term), change));
    writeRare(DocumentLookup.rareWords(before), writer);
    return new Manifest(
        Manifest.FORMAT,
        manifest.settings(),
        documents.entryTotal,
        documents.wordTotal,
        documents.listedWords,
        documents.pairTotal,
        documents.pairCutoff,
        documents.tags);
  }

  /** Rare words are never removed, so many share a document. */
  private void writeRare(DocumentLookup<Integer> old, IndexWriter writer) throws IOException {
    List<String> keys = new ArrayList<>();
    rare.drain(
        (key, count) -> {
          if (old.find(key) == null) {
            keys.add(key);
          }
          if (keys.size() == RARE_WORDS_PER_DOCUMENT) {
            writer.addDocument(DocumentFactory.rareWords(keys));
            keys.clear();
          }
        });
    if (!keys.isEmpty()) {
      writer.addDocument(DocumentFactory.rareWords(keys));
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(entries, words, pairs, rare);
  }

  /** Writes documents and keeps the totals. */
  private final class DocumentWriter {
    private final DocumentFactory factory;
    private final Settings settings;
    final Map<String, Long> tags;
    private final IndexWriter writer;
    Total entryTotal;
    Total wordTotal;
    long listedWords;
    Total pairTotal;
    long pairCutoff;

    DocumentWriter(IndexWriter writer, Manifest manifest) {
      this.writer = writer;
      settings = manifest.settings();
      factory = new DocumentFactory(settings.language());
      tags = new TreeMap<>(manifest.tags());
      entryTotal = manifest.entries();
      wordTotal = manifest.words();
      listedWords = manifest.listedWords();
      pairTotal = manifest.pairs();
      pairCutoff = manifest.pairCutoff();
    }

    void entry(String identity, @Nullable StoredEntry old, @Nullable StoredEntry now)
        throws IOException {
      if (old != null) {
        contribute(old, new AnalyzedEntry(old, settings), -1);
      }
      Document document = null;
      if (now != null) {
        AnalyzedEntry analyzed = new AnalyzedEntry(now, settings);
        contribute(now, analyzed, 1);
        document = factory.entry(identity, now, analyzed);
      }
      write(Schema.IDENTITY, identity, old != null, document);
    }

    private void contribute(StoredEntry entry, AnalyzedEntry analyzed, int sign)
        throws IOException {
      BigInteger weight = BigInteger.valueOf(sign * entry.weight());
      entryTotal = entryTotal.plus(sign, weight);
      for (String tag : entry.tags().keySet()) {
        tags.merge(tag, (long) sign, (a, b) -> a + b == 0 ? null : a + b);
      }
      for (String term : analyzed.terms()) {
        Word asTerm = new Word(term, analyzed.form(term), entry.weight(), true, false, 1);
        words.add(term, new KeyTally(WordTally.EMPTY, WordTally.of(asTerm, sign)));
      }
      EntryWords held = EntryWords.of(entry, settings.searchFields().keySet());
      for (Word word : held.words()) {
        words.add(word.key(), new KeyTally(WordTally.of(word, sign), WordTally.EMPTY));
      }
      for (String pair : held.pairs()) {
        pairs.add(pair, new PairTally(weight, sign, 0, 0));
      }
    }

    void word(String key, @Nullable KeyTally old, KeyTally change) throws IOException {
      if (change.isEmpty()) {
        return;
      }
      KeyTally now = old == null ? change : old.then(change);
      wordTotal =
          wordTotal.plus(
              growth(old != null && !old.words().isEmpty(), !now.words().isEmpty()),
              change.words().weight());
      listedWords += growth(old != null && old.words().isListed(), now.words().isListed());
      write(Schema.WORD, key, old != null, now.isEmpty() ? null : factory.word(key, now));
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
