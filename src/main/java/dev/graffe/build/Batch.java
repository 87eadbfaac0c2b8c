package dev.graffe.build;

import dev.graffe.entry.StoredEntry;
import dev.graffe.hunspell.DictionaryFiles;
import dev.graffe.io.Count;
import dev.graffe.io.Longs;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.Workers;
import dev.graffe.store.Manifest;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.StoredDictionaries;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;

/**
 * The changes since the last commit. Applying them takes three groupings: the changes to each entry
 * give its new document, its postings and what its words and pairs gain or lose, and those sums
 * give the new documents of the words and the pairs. A fresh build is the same on an empty index.
 */
final class Batch implements Closeable {
  private final Directory directory;
  private final long budget;
  private final SpillingTable<EntryChanges> entries;
  private final SpillingTable<PairTally> pairs;
  private final SpillingTable<Count> rare;
  private final SortedSet<BytesRef> dictionaries = new TreeSet<>();

  Batch(Directory directory, long budget) {
    this.directory = directory;
    this.budget = budget;
    entries = new SpillingTable<>(directory, budget, EntryChanges::read);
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

  void addDictionary(DictionaryFiles files) throws IOException {
    dictionaries.addAll(StoredDictionaries.terms(files));
  }

  /** Writes the changes over what {@code before} holds, and returns the new manifest. */
  Manifest apply(IndexReader before, Manifest manifest, IndexWriter writer, ChangeCounts counts)
      throws IOException {
    try (NewSegment segment = new NewSegment(directory);
        SpillingTable<KeyChange> keys =
            new SpillingTable<>(directory, 2 * budget, KeyChange::read);
        SpillingTable<Longs> tags = new SpillingTable<>(directory, budget, Longs::read);
        SpillingTable<Longs> spare = new SpillingTable<>(directory, budget, Longs::read)) {
      Changeover changeover = new Changeover(before, manifest, writer, segment);
      int threads = Workers.threadsFor(budget);
      try (Workers<EntryInverter.Item> inverters =
          new Workers<>(
              threads,
              () ->
                  new EntryInverter(
                      manifest.settings(),
                      keys.shard(threads),
                      pairs.shard(threads),
                      tags.shard(threads)))) {
        entries.drain(
            (identity, changes) -> changeover.entry(identity, changes, counts, inverters));
        inverters.finish();
      }
      NewEntries.Sorted sorted = segment.entries.sort();
      segment.tags.fill(tags, spare, sorted);
      keys.drainBytes((key, change) -> changeover.key(key, change, sorted, spare));
      spare.drainBytes(
          (stem, word) ->
              segment.terms(Schema.STEM).add(stem, TermSpool.NO_PAYLOAD, word.take()[0]));
      segment.startPairs();
      pairs.drainBytes(changeover::pair);
      rare.drainBytes((key, count) -> changeover.rareWord(key));
      changeover.dictionaries(dictionaries);
      dictionaries.clear();
      segment.addTo(writer, sorted);
      return changeover.manifest();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(entries, pairs, rare);
  }
}
