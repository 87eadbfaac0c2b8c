package dev.graffe.build;

import dev.graffe.build.EntryChanges.Action;
import dev.graffe.entry.StoredEntry;
import dev.graffe.hunspell.DictionaryFiles;
import dev.graffe.io.SpillingTable;
import dev.graffe.store.Commit;
import dev.graffe.store.IndexFolder;
import dev.graffe.store.Manifest;
import dev.graffe.store.PairTally;
import dev.graffe.store.ReplacingDirectory;
import dev.graffe.store.Schema;
import dev.graffe.store.Settings;
import dev.graffe.store.Snapshot;
import dev.graffe.store.WriterCodec;
import dev.graffe.text.Folding;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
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
import org.apache.lucene.util.IOConsumer;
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
  private boolean replacesOlderFormat;
  private boolean usable = true;

  private StoreWriter(IndexWriter writer, Manifest manifest, boolean fresh, long budget) {
    this.writer = writer;
    this.manifest = manifest;
    this.fresh = fresh;
    this.batch = new Batch(writer.getDirectory(), budget);
    this.text = new TextCounts(writer.getDirectory(), budget);
  }

  /** Starts an empty index, which replaces any earlier one at its first commit. */
  public static StoreWriter create(Directory directory, Settings settings) throws IOException {
    return start(directory, settings, SpillingTable.defaultBudget());
  }

  /** Starts changing an index. One of an older format is converted, as part of the first commit. */
  public static StoreWriter open(Directory directory) throws IOException {
    return start(directory, null, SpillingTable.defaultBudget());
  }

  /**
   * Rewrites an index unless it is {@linkplain Commit#current current}, and returns whether it did.
   */
  public static boolean upgrade(Directory directory) throws IOException {
    Commit old;
    try (Snapshot snapshot = Snapshot.open(directory)) {
      old = snapshot.commit();
    }
    if (old.current()) {
      return false;
    }
    try (StoreWriter writer = rewrite(directory, SpillingTable.defaultBudget())) {
      writer.commit();
    }
    return true;
  }

  /** Starts an index that is new if settings are given, with tables of {@code budget} bytes. */
  static StoreWriter start(Directory directory, @Nullable Settings settings, long budget)
      throws IOException {
    if (settings != null) {
      return lock(directory, settings, true, budget);
    }
    Settings stored;
    boolean appendable;
    try (Snapshot snapshot = Snapshot.open(directory)) {
      stored = snapshot.manifest().settings();
      appendable = snapshot.isAppendable();
    }
    return appendable ? lock(directory, stored, false, budget) : rewrite(directory, budget);
  }

  /** Starts a new index that holds what the directory's own does. That stays until the commit. */
  private static StoreWriter rewrite(Directory directory, long budget) throws IOException {
    StoreWriter writer = lock(directory, IndexFolder.manifest(directory).settings(), true, budget);
    try (Snapshot old = Snapshot.open(directory)) {
      writer.copy(old);
      writer.replacesOlderFormat = true;
      return writer;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(writer);
      throw e;
    }
  }

  /** Fills a new index from the entries and pairs of another, of any format. */
  void copy(Snapshot old) throws IOException {
    manifest = Manifest.empty(old.manifest().settings());
    old.verifyChecksums();
    old.forEachEntry(this::replace);
    old.forEachPair(
        (first, second, loaded, counted) ->
            addPair(Folding.key(first), Folding.key(second), loaded, counted));
    old.forEachRareWord(batch::addRare);
    for (DictionaryFiles files : old.dictionaries().files()) {
      addDictionary(files);
    }
    guarded(() -> apply(new ChangeCounts()));
  }

  private static StoreWriter lock(
      Directory directory, Settings settings, boolean fresh, long budget) throws IOException {
    IndexFolder.requireWritable(directory);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setOpenMode(fresh ? OpenMode.CREATE : OpenMode.APPEND)
            .setCommitOnClose(false)
            .setIndexSort(Schema.heaviestFirst())
            .setCodec(new WriterCodec(settings.openVocabulary(), budget))
            .setUseCompoundFile(false)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMergeScheduler(new SerialMergeScheduler())
            .setRAMBufferSizeMB(Math.max(1, (double) budget / (1 << 20)));
    IndexWriter writer;
    try {
      Directory replacing = new ReplacingDirectory(directory, fresh);
      writer = IndexFolder.reading(directory, () -> new IndexWriter(replacing, config));
    } catch (AccessDeniedException e) {
      throw new IOException(
          "the index in " + IndexFolder.name(directory) + " cannot be written: permission denied",
          e);
    } catch (LockObtainFailedException e) {
      throw new IOException(
          "another writer is at work on the index in " + IndexFolder.name(directory), e);
    }
    try {
      IndexFolder.sweep(directory);
      Manifest manifest = fresh ? Manifest.empty(settings) : IndexFolder.manifest(directory);
      if (manifest.format() != Manifest.FORMAT) {
        throw new IOException(
            "the index in " + IndexFolder.name(directory) + " was replaced meanwhile");
      }
      return new StoreWriter(writer, manifest, fresh, budget);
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

  /** Keeps a Hunspell dictionary, unless the entries say all that it would. */
  public void addDictionary(DictionaryFiles files) throws IOException {
    if (files.addsWords()) {
      guarded(() -> batch.addDictionary(files));
    }
  }

  /** Replaces the error model, on which nothing in the segments depends. */
  public void setModel(String model) throws IOException {
    guarded(() -> manifest = manifest.withSettings(manifest.settings().withModel(model)));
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
    return commit(counts -> {});
  }

  /** Does the same, unless a check of the counts throws. The index then stays as it was. */
  public ChangeCounts commit(IOConsumer<ChangeCounts> check) throws IOException {
    ChangeCounts counts = new ChangeCounts();
    guarded(
        () -> {
          text.drainTo(batch, manifest.settings().minCount());
          apply(counts);
          check.accept(counts);
          merge();
          writer.setLiveCommitData(manifest.toCommitData().entrySet());
          writer.commit();
          if (replacesOlderFormat) {
            ConvertedCopies.ofUser().evict(writer.getDirectory());
          }
          replacesOlderFormat = false;
          fresh = false;
        });
    return counts;
  }

  private void apply(ChangeCounts counts) throws IOException {
    try (DirectoryReader before = DirectoryReader.open(writer)) {
      manifest = batch.apply(before, manifest, writer, counts);
    }
    writer.flush();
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
