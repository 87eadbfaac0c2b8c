package dev.graffe;

import dev.graffe.build.StoreWriter;
import dev.graffe.build.TextCounts;
import dev.graffe.entry.StoredEntry;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.IndexFolder;
import dev.graffe.store.Manifest;
import dev.graffe.text.Folding;
import dev.graffe.text.Tokens;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Builds an index, or changes one. Nothing is visible until {@link #commit}, which is atomic:
 * whatever goes wrong, readers find the index as it was before or as it is after. Closing discards
 * what was not committed.
 *
 * <p>Changes take effect in the order of the calls, except that running text is added last. They
 * wait in memory and then on disk, so a build needs only some tens of bytes of heap for each entry.
 * An index has one writer at a time, which threads may share. After an {@link IOException}, or
 * entries of one text whose aliases together pass the limit, a writer can only be closed.
 */
public final class FuzzyIndexWriter implements Closeable {
  private final StoreWriter store;
  private final @Nullable Directory owned;

  FuzzyIndexWriter(StoreWriter store, @Nullable Directory owned) {
    this.store = store;
    this.owned = owned;
  }

  /** Starts a new index with the default options. */
  public static FuzzyIndexWriter create(Path folder) throws IOException {
    return create(folder, IndexOptions.defaults());
  }

  /**
   * Starts a new index, which replaces the one in the folder at the first commit.
   *
   * @throws IOException if the folder holds something else, or another writer is at work on it
   */
  public static FuzzyIndexWriter create(Path folder, IndexOptions options) throws IOException {
    return owning(IndexFolder.orNew(folder), in -> StoreWriter.create(in, options.settings()));
  }

  /** Starts a new index in a Lucene directory, which stays the caller's to close. */
  public static FuzzyIndexWriter create(Directory directory, IndexOptions options)
      throws IOException {
    return new FuzzyIndexWriter(StoreWriter.create(directory, options.settings()), null);
  }

  /**
   * Opens an index to change it. One of an older format is converted, as part of the first commit.
   *
   * @throws IOException if the folder holds no index, or another writer is at work on it
   */
  public static FuzzyIndexWriter open(Path folder) throws IOException {
    return owning(IndexFolder.existing(folder), StoreWriter::open);
  }

  /** Opens the index in a Lucene directory, which stays the caller's to close. */
  public static FuzzyIndexWriter open(Directory directory) throws IOException {
    return new FuzzyIndexWriter(StoreWriter.open(directory), null);
  }

  /**
   * Rewrites the index in a folder in this release's format, with this version of Lucene. It is one
   * commit, so whatever goes wrong the index is whole, and readers go on meanwhile.
   *
   * @return false if the index was current already, and was left as it is
   * @throws IOException if the folder holds no index, or another writer is at work on it
   */
  public static boolean upgrade(Path folder) throws IOException {
    try (Directory directory = IndexFolder.existing(folder)) {
      return upgrade(directory);
    }
  }

  /** Upgrades the index in a Lucene directory. */
  public static boolean upgrade(Directory directory) throws IOException {
    return StoreWriter.upgrade(directory);
  }

  /**
   * Returns whether the index in a folder has an older format, so that opening it means converting
   * it.
   *
   * @throws IOException if the folder holds no index
   */
  public static boolean hasOlderFormat(Path folder) throws IOException {
    try (Directory directory = IndexFolder.existing(folder)) {
      return IndexFolder.manifest(directory).format() < Manifest.FORMAT;
    }
  }

  private static FuzzyIndexWriter owning(
      Directory directory, IOFunction<Directory, StoreWriter> start) throws IOException {
    try {
      return new FuzzyIndexWriter(start.apply(directory), directory);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(directory);
      throw e;
    }
  }

  /**
   * Adds an entry. One with an id replaces the entry with that id. One without joins the entry of
   * the same text: weights add up, to at most {@link Long#MAX_VALUE}, and aliases and tags unite.
   */
  public synchronized void add(Entry entry) throws IOException {
    store.add(entry.stored);
  }

  /** Puts an entry in the place of the one with its id or, if it has none, its text; or adds it. */
  public synchronized void replace(Entry entry) throws IOException {
    store.replace(entry.stored);
  }

  /** Removes the entry that has this text, in any case, and no id. */
  public synchronized void remove(String text) throws IOException {
    store.remove(StoredEntry.identityOfText(text));
  }

  /** Removes the entry that has this id. */
  public synchronized void removeById(String id) throws IOException {
    store.remove(StoredEntry.identityOfId(id));
  }

  /** Sets the weight of the entry that has this text, in any case, and no id. */
  public synchronized void reweight(String text, long weight) throws IOException {
    store.reweight(StoredEntry.identityOfText(text), Entry.checkWeight(weight));
  }

  /** Sets the weight of the entry that has this id. */
  public synchronized void reweightById(String id, long weight) throws IOException {
    store.reweight(StoredEntry.identityOfId(id), Entry.checkWeight(weight));
  }

  /**
   * Adds to how often one word follows another. These counts may be on another scale than the
   * weights, and may leave out the rare pairs. The pairs within entries are counted without this.
   *
   * @throws IllegalArgumentException if either string is not one word, or the count is negative
   */
  public synchronized void addPair(String first, String second, long count) throws IOException {
    addPair(new WordPair(first, second, count, 0));
  }

  /** Adds to both counts of a pair, such as one from {@link FuzzyIndex#forEachPair}. */
  public synchronized void addPair(WordPair pair) throws IOException {
    store.addPair(
        pairKey(pair.first()),
        pairKey(pair.second()),
        Entry.checkWeight(pair.count()),
        Entry.checkWeight(pair.textCount()));
  }

  /**
   * Counts the words and word pairs of some running text, such as a line or a document. At the
   * commit, each word that reached the {@linkplain IndexOptions#withMinCount minimum count} is
   * added as an entry. A pair crosses no line break and no punctuation.
   */
  public synchronized void addText(String text) throws IOException {
    TextCounts.scan(text, store);
  }

  /**
   * Keeps a Hunspell dictionary in the index. A word that it accepts is then right for {@code
   * suggest} and {@code correct} although no entry has it, and is offered for a typo that no entry
   * is one edit from. This adds no entries, and only a new index is rid of it.
   */
  public synchronized void addDictionary(HunspellDictionary dictionary) throws IOException {
    store.addDictionary(dictionary.files);
  }

  /** Replaces the error model that queries use unless they name another. No entry is rewritten. */
  public synchronized void setModel(ErrorModel model) throws IOException {
    store.setModel(IndexOptions.defaults().withModel(model).settings().model());
  }

  private static String pairKey(String word) {
    String key = Folding.key(Entry.of(word).text());
    if (!Tokens.isStorable(key) || Folding.hasSpace(key)) {
      throw new IllegalArgumentException(
          "each half of a pair must be one word of 1 to 255 letters");
    }
    return key;
  }

  /** Makes every change so far durable and visible, all at once. The writer stays open. */
  public synchronized Changes commit() throws IOException {
    return store.commit().as(Changes::new);
  }

  /**
   * Commits, unless a check of what would change throws. The index then stays as it was, and the
   * writer can only be closed. Only here does it show, say, that running text gave no word.
   */
  public synchronized Changes commit(Consumer<Changes> check) throws IOException {
    return store.commit(counts -> check.accept(counts.as(Changes::new))).as(Changes::new);
  }

  /** Discards what was not committed, and lets another writer in. */
  @Override
  public synchronized void close() throws IOException {
    IOUtils.close(store, owned);
  }
}
