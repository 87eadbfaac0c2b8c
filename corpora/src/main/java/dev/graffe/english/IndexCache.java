package dev.graffe.english;

import dev.graffe.FuzzyIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the packed index unpacked on disk, where it can be mapped. */
final class IndexCache {
  private static final String PREFIX = "english-";
  private static final int OTHER_VERSIONS_KEPT = 3;

  private final @Nullable Path root;
  private @Nullable Path temporaryCopy;

  /** Caches under {@code root}, or in a temporary folder if that is null or not writable. */
  IndexCache(@Nullable Path root) {
    this.root = root;
  }

  FuzzyIndex open() throws IOException {
    PackedIndex packed = PackedIndex.read();
    if (root != null) {
      try {
        return openCached(packed, root);
      } catch (IOException e) {
        log("cannot use the cache, so a temporary copy serves", e);
      }
    }
    return FuzzyIndex.open(temporaryCopy(packed));
  }

  private static FuzzyIndex openCached(PackedIndex packed, Path root) throws IOException {
    Path folder = root.resolve(PREFIX.concat(packed.checksum()));
    if (packed.isUnpackedIn(folder)) {
      try {
        return FuzzyIndex.open(folder);
      } catch (IOException e) {
        log("the cached index is damaged, and is unpacked again", e);
      }
    }
    packed.unpackTo(folder);
    try {
      evictOldVersions(root, folder.getFileName().toString());
    } catch (IOException e) {
      log("cannot delete an old cached index", e);
    }
    return FuzzyIndex.open(folder);
  }

  private static void evictOldVersions(Path root, String current) throws IOException {
    List<Map.Entry<Path, Long>> others =
        Folders.list(root).stream()
            .filter(path -> path.getFileName().toString().startsWith(PREFIX))
            .filter(path -> !path.getFileName().toString().startsWith(current))
            .map(path -> Map.entry(path, path.toFile().lastModified()))
            .sorted(Map.Entry.comparingByValue())
            .toList();
    for (int i = 0; i < others.size() - OTHER_VERSIONS_KEPT; i++) {
      Folders.delete(others.get(i).getKey());
    }
  }

  private synchronized Path temporaryCopy(PackedIndex packed) throws IOException {
    if (temporaryCopy == null || !packed.isUnpackedIn(temporaryCopy)) {
      Path parent = Files.createTempDirectory("graffe-");
      Path folder = parent.resolve("english");
      // Deletion runs in reverse order of these calls.
      parent.toFile().deleteOnExit();
      folder.toFile().deleteOnExit();
      for (String name : packed.sizes().keySet()) {
        folder.resolve(name).toFile().deleteOnExit();
      }
      packed.unpackTo(folder);
      temporaryCopy = folder;
    }
    return temporaryCopy;
  }

  private static void log(String message, IOException cause) {
    System.getLogger(IndexCache.class.getName()).log(System.Logger.Level.DEBUG, message, cause);
  }
}
