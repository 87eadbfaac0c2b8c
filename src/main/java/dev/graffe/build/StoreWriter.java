package dev.graffe.build;

import dev.graffe.build.EntryChanges.Action;
import dev.graffe.io.SpillingTable;
import dev.graffe.store.IndexFolder;
import dev.graffe.store.Manifest;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.StoredEntry;
import dev.graffe.trie.TriePostingsFormat;
import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexWriterConfig.OpenMode;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Holds the write lock, gathers changes and commits them atomically. After an I/O failure some
 * changes may be lost, so it then refuses to do anything but close. Serves one thread.
 */
public final class StoreWriter implements Closeable, TextCounts.Sink {
  private static final StoredEntry NO_ENTRY = StoredEntry.of("", 0);

  private final IndexWriter writer;
  private final Batch batch;
  private final TextCounts text;
  private Manifest manifest;
  private boolean fresh;
  private boolean usable = true;

  private StoreWriter(IndexWriter writer, Manifest manifest, boolean fresh, long budget) {
    this.writer = writer;
    this.manifest = manifest;
    this.fresh = fresh;
    this.batch = new Batch(writer.getDirectory(), budget);
    this.text = new TextCounts(writer.getDirectory(), budget);
  }

  /** Starts an empty index, which replaces any earlier one at its first commit. */
  public static StoreWriter create(Directory directory, Manifest empty) throws IOException {
    return start(directory, empty, SpillingTable.defaultBudget());
  }

  /** Starts changing an index. */
  public static StoreWriter open(Directory directory) throws IOException {
    return start(directory, null, SpillingTable.defaultBudget());
  }

  /** Starts an index that is new if a manifest is given, with tables of {@code budget} bytes. */
  static StoreWriter start(Directory directory, @Nullable Manifest empty, long budget)
      throws IOException {
    Manifest settings = empty == null ? IndexFolder.manifest(directory) : empty;
    IndexFolder.requireWritable(directory);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setOpenMode(empty == null ? OpenMode.APPEND : OpenMode.CREATE)
            .setCommitOnClose(false)
            .setIndexSort(Schema.heaviestFirst())
            .setCodec(TriePostingsFormat.codec(settings.openVocabulary()))
            .setUseCompoundFile(false)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMergeScheduler(new SerialMergeScheduler())
            .setRAMBufferSizeMB(Math.max(1, (double) budget / (1 << 20)));
    IndexWriter writer;
    try {
      writer = IndexFolder.reading(directory, () -> new IndexWriter(directory, config));
    } catch (LockObtainFailedException e) {
      throw new IOException(
          "another writer is at work on the index in " + IndexFolder.name(directory), e);
    }
    try {
      IndexFolder.sweep(directory);
      Manifest manifest = empty == null ? IndexFolder.manifest(directory) : empty;
      return new StoreWriter(writer, manifest, empty != null, budget);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(writer);
      throw e;
    }
  }

  /** Adds an entry. One with an id replaces its namesake; one without merges with it. */
  public void add(StoredEntry entry) throws IOException {
    change(entry.identity(), entry.id() == null ? Action.ADD : Action.REPLACE, entry);
  }

  /** Puts an entry in the place of its namesake, if there is one. */
  public void replace(StoredEntry entry) throws IOException {
    change(entry.identity(), Action.REPLACE, entry);
  }

  /** Removes an entry. */
  public void remove(String identity) throws IOException {
    change(identity, Action.REMOVE, NO_ENTRY);
  }

  /** Sets an entry's weight. */
  public void reweight(String identity, long weight) throws IOException {
    change(identity, Action.REWEIGHT, NO_ENTRY.withWeight(weight));
  }

  /** Adds to the counts of a pair of keys, which no minimum count applies to. */
  public void addPair(String first, String second, long loaded, long counted) throws IOException {
    guarded(() -> batch.addPair(PairTally.term(first, second), loaded, counted));
  }

  @Override
  public void word(String spelling, long times) throws IOException {
    guarded(() -> text.word(spelling, times));
  }

  @Override
  public void pair(String first, String second, long times) throws IOException {
    guarded(() -> text.pair(first, second, times));
  }

  private void change(String identity, Action action, StoredEntry entry) throws IOException {
    guarded(() -> batch.change(identity, action, entry));
  }

  /** Makes all changes durable and visible at once. */
  public ChangeCounts commit() throws IOException {
    ChangeCounts counts = new ChangeCounts();
    guarded(
        () -> {
          text.drainTo(batch, manifest.minCount());
          Manifest next;
          try (DirectoryReader before = DirectoryReader.open(writer)) {
            next = batch.apply(before, manifest, writer, counts);
          }
          writer.flush();
          merge();
          writer.setLiveCommitData(next.toCommitData().entrySet());
          writer.commit();
          manifest = next;
          fresh = false;
        });
    return counts;
  }

  /** A query walks every segment, so a new index gets one, and a changed one keeps few. */
  private void merge() throws IOException {
    MergePolicy policy = new TieredMergePolicy().setSegmentsPerTier(3).setFloorSegmentMB(4);
    policy.setNoCFSRatio(0);
    writer.getConfig().setMergePolicy(policy);
    if (fresh) {
      writer.forceMerge(1);
    } else {
      writer.maybeMerge();
    }
    writer.getConfig().setMergePolicy(NoMergePolicy.INSTANCE);
  }

  private void guarded(IORunnable step) throws IOException {
    if (!usable) {
      throw new IllegalStateException("this writer is closed, or has failed");
    }
    usable = false;
    try {
      step.run();
    } catch (AlreadyClosedException e) {
      throw new IOException("writing the index failed: " + writer.getTragicException(), e);
    }
    usable = true;
  }

  /** Discards what was not committed, and releases the lock. */
  @Override
  public void close() throws IOException {
    usable = false;
    IOUtils.close(text, batch, writer);
  }
}
