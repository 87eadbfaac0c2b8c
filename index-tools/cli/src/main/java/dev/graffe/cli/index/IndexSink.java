package dev.graffe.cli.index;

import dev.graffe.Changes;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.HunspellDictionary;
import dev.graffe.IndexOptions;
import dev.graffe.WordPair;
import dev.graffe.cli.input.entries.EntryFile;
import dev.graffe.cli.input.entries.FileColumns;
import dev.graffe.cli.input.entries.RememberedColumns;
import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Adds what the readers give to a new index. The writer is created on first use, because an export
 * starts with the index's settings, and a table with the columns that it is to remember.
 */
final class IndexSink implements EntryFile.Sink, Closeable {
  static final String NO_WORD = "no word reached the minimum count; pass a lower --min-count";

  private final Path folder;
  private final IOFunction<IndexOptions, IndexOptions> overridden;
  private final Progress progress;
  private final boolean hasOneFile;
  private final StringBuilder synonyms = new StringBuilder();
  private IndexOptions options = IndexOptions.defaults();
  private @Nullable FuzzyIndexWriter writer;
  private RememberedColumns columns = RememberedColumns.NONE;
  private boolean isExport;
  private boolean hasEntries;

  IndexSink(
      Path folder,
      boolean hasOneFile,
      IOFunction<IndexOptions, IndexOptions> overridden,
      Progress progress) {
    this.folder = folder;
    this.hasOneFile = hasOneFile;
    this.overridden = overridden;
    this.progress = progress;
  }

  FuzzyIndexWriter writer() throws IOException {
    if (writer == null) {
      options = overridden.apply(columns.storeIn(options).withSynonyms(synonyms.toString()));
      writer = FuzzyIndexWriter.create(folder, options);
    }
    return writer;
  }

  /** An empty index may be built again from its export, but not over another. */
  boolean isWorthCommitting() throws IOException {
    return hasEntries || (isExport && !replacesIndex());
  }

  private boolean replacesIndex() throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Directory directory = FSDirectory.open(folder)) {
      return DirectoryReader.indexExists(directory);
    }
  }

  @Override
  public void accept(Entry entry) throws IOException {
    writer().add(entry);
    hasEntries = true;
    progress.countRow();
  }

  @Override
  public void pair(WordPair pair) throws IOException {
    writer().addPair(pair);
    progress.countRow();
  }

  @Override
  public void dictionary(HunspellDictionary dictionary) throws IOException {
    writer().addDictionary(dictionary);
  }

  /** An export brings the columns of the build that it came from. */
  @Override
  public void columns(FileColumns file) {
    if (writer == null && !isExport) {
      columns =
          RememberedColumns.NONE
              .with(Kind.TEXT, file.text())
              .with(Kind.WEIGHT, file.weight())
              .with(Kind.ID, file.id())
              .with(Kind.HEADER, hasOneFile ? file.header() : List.of());
    }
  }

  @Override
  public void settings(IndexOptions exported) {
    requireNoEntries();
    options = exported;
    isExport = true;
    synonyms.setLength(0);
  }

  @Override
  public void synonyms(String lines) {
    requireNoEntries();
    boolean unended = !synonyms.isEmpty() && synonyms.charAt(synonyms.length() - 1) != '\n';
    synonyms.append(unended ? "\n" : "").append(lines);
  }

  private void requireNoEntries() {
    if (writer != null) {
      throw new IllegalArgumentException(
          "settings must come before every entry; name the export first, and add any other with 'graffe update'");
    }
  }

  /**
   * Commits running text, unless an index is at stake and none of the text's words is kept.
   *
   * @param otherRows how many entries came from elsewhere
   */
  Changes commitText(long otherRows) throws IOException {
    boolean replaces = replacesIndex();
    return writer()
        .commit(
            changes -> {
              if (replaces && changes.added() + changes.merged() <= otherRows) {
                throw new UncheckedIOException(new IOException("no entries to index: " + NO_WORD));
              }
            });
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer);
  }
}
