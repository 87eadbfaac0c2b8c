package dev.graffe;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The background that one commit of an index names, opened when a correction first needs it. Safe
 * to share.
 */
final class Background implements Closeable {
  private static final String ENGLISH = "dev.graffe.english.English";

  private final Directory ofIndex;
  private final IndexOptions options;
  private @Nullable FuzzyIndex opened;

  Background(Directory ofIndex, IndexOptions options) {
    this.ofIndex = ofIndex;
    this.options = options;
  }

  /** Returns the background, or null if the index has none. */
  @Nullable FuzzyIndex get() throws IOException {
    return options.background().isEmpty() && !options.hasEnglishBackground() ? null : open();
  }

  private synchronized FuzzyIndex open() throws IOException {
    if (opened == null) {
      Optional<Path> folder = options.background();
      opened = folder.isPresent() ? open(folder.get()) : openEnglish();
    }
    return opened;
  }

  /**
   * An index and its background may have been moved together, so it is also sought beside the
   * index.
   */
  private FuzzyIndex open(Path folder) throws IOException {
    Path found = folder;
    if (!Files.exists(folder)
        && folder.getFileName() != null
        && FilterDirectory.unwrap(ofIndex) instanceof FSDirectory index) {
      Path beside = index.getDirectory().resolveSibling(folder.getFileName());
      found = Files.exists(beside) && !beside.equals(index.getDirectory()) ? beside : folder;
    }
    try {
      return FuzzyIndex.open(found);
    } catch (IOException e) {
      throw new IOException(
          "the index's background cannot be opened: "
              + e.getMessage()
              + ". Put it there or beside the index, or name another background for the query",
          e);
    }
  }

  /** The English default depends on this library, so it is found by name. */
  private static FuzzyIndex openEnglish() throws IOException {
    try {
      return (FuzzyIndex) Class.forName(ENGLISH).getMethod("open").invoke(null);
    } catch (InvocationTargetException e) {
      throw new IOException("the English background cannot be opened: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new IOException(
          "an index in English corrects with the English default as its background, which is missing: add the dependency dev.graffe:graffe-english (module dev.graffe.english), or build the index withBackground or withoutBackground",
          e);
    }
  }

  /** Moves to its latest commit, if it is open, and returns whether that is a new one. */
  synchronized boolean refresh() throws IOException {
    return opened != null && options.background().isPresent() && opened.refresh();
  }

  @Override
  public synchronized void close() throws IOException {
    IOUtils.close(opened);
  }
}
