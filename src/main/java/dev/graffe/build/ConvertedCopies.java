package dev.graffe.build;

import dev.graffe.io.UserCache;
import dev.graffe.store.IndexFolder;
import dev.graffe.store.Manifest;
import dev.graffe.store.Snapshot;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Opens an index of an older format without changing it, by converting it into a copy. Queries then
 * need to know only the current format.
 *
 * <p>The copy of a folder is kept in the user's cache, under the names of the folder and its
 * commit. Where that cannot be written, the copy is temporary. The copy of any other directory is
 * on the heap.
 */
public final class ConvertedCopies {
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  private final @Nullable Path root;

  /** Keeps copies below a folder, or keeps none if that is null. */
  public ConvertedCopies(@Nullable Path cache) {
    this.root = cache == null ? null : cache.resolve("converted-" + Manifest.FORMAT);
  }

  /** Returns the copies in the user's cache. */
  public static ConvertedCopies ofUser() {
    return new ConvertedCopies(UserCache.folder());
  }

  /** Opens the latest commit of an index, or a copy if it has an older format. */
  public Snapshot open(Directory directory) throws IOException {
    Snapshot stored = Snapshot.open(directory);
    if (stored.isQueryable()) {
      return stored;
    }
    try (stored) {
      if (!(FilterDirectory.unwrap(directory) instanceof FSDirectory)) {
        return convert(stored, new ByteBuffersDirectory());
      }
      Snapshot cached = root == null ? null : cached(stored, root);
      return cached != null ? cached : temporary(stored);
    }
  }

  /** Returns null if the cache cannot be used, as when another process is writing the same copy. */
  private @Nullable Snapshot cached(Snapshot stored, Path root) {
    Path folder = root.resolve(prefix(stored.commit().directory()) + stored.commit().id());
    try {
      Files.createDirectories(folder);
      if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
      }
      Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
      evict(stored.commit().directory(), folder);
      return inFolder(stored, folder);
    } catch (IOException e) {
      log("cannot cache a converted index, so a temporary copy serves", e);
      return null;
    }
  }

  private static Snapshot temporary(Snapshot stored) throws IOException {
    Path folder = Files.createTempDirectory("graffe-converted-");
    try {
      Snapshot copy = inFolder(stored, folder);
      copy.reader().getReaderCacheHelper().addClosedListener(key -> IOUtils.rm(folder));
      return copy;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(() -> IOUtils.rm(folder));
      throw e;
    }
  }

  private static Snapshot inFolder(Snapshot stored, Path folder) throws IOException {
    Directory directory = FSDirectory.open(folder);
    try {
      Snapshot copy = existing(stored, directory);
      copy = copy != null ? copy : convert(stored, directory);
      copy.reader().getReaderCacheHelper().addClosedListener(key -> directory.close());
      return copy;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(directory);
      throw e;
    }
  }

  /** Returns null if there is no copy yet. A damaged one is deleted. */
  private static @Nullable Snapshot existing(Snapshot stored, Directory directory)
      throws IOException {
    if (!DirectoryReader.indexExists(directory)) {
      return null;
    }
    try {
      Snapshot copy = Snapshot.open(directory, stored.commit());
      if (!copy.isQueryable()) {
        copy.close();
        throw new IOException("the copy cannot answer queries");
      }
      return copy;
    } catch (IOException e) {
      log("a converted index is damaged, and is made again", e);
      IOUtils.deleteFiles(directory, List.of(directory.listAll()));
      return null;
    }
  }

  private static Snapshot convert(Snapshot stored, Directory to) throws IOException {
    try (StoreWriter writer = StoreWriter.create(to, stored.manifest().settings())) {
      writer.copy(stored);
      writer.commit();
    }
    return Snapshot.open(to, stored.commit());
  }

  /**
   * Deletes the copies of an index that needs them no longer, and any that have long been unused.
   */
  public void evict(Directory directory) {
    evict(directory, null);
  }

  private void evict(Directory directory, @Nullable Path kept) {
    if (root == null || !Files.isDirectory(root)) {
      return;
    }
    try (DirectoryStream<Path> copies = Files.newDirectoryStream(root)) {
      for (Path copy : copies) {
        boolean unused =
            Files.getLastModifiedTime(copy).toInstant().plus(KEPT_UNUSED).isBefore(Instant.now());
        if (!copy.equals(kept)
            && (unused || copy.getFileName().toString().startsWith(prefix(directory)))) {
          IOUtils.rm(copy);
        }
      }
    } catch (IOException e) {
      log("cannot delete a converted index", e);
    }
  }

  private static String prefix(Directory directory) {
    return "%08x-".formatted(IndexFolder.name(directory).hashCode());
  }

  private static void log(String message, IOException cause) {
    System.getLogger(ConvertedCopies.class.getName())
        .log(System.Logger.Level.DEBUG, message, cause);
  }
}
