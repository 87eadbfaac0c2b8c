package dev.graffe.benchmarks.engines;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.CRC32C;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/**
 * Caches built indexes across JMH forks and runs, in the folder {@code benchmark-indexes} beside
 * the jar.
 */
public final class CachedFolder {
  private CachedFolder() {}

  /** Returns the folder that this jar fills from these inputs, and fills it if none has. */
  public static Path of(String kind, List<Path> inputs, IOConsumer<Path> fill) throws IOException {
    try {
      Path jar =
          Path.of(CachedFolder.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return of(jar, kind, inputs, fill);
    } catch (URISyntaxException e) {
      throw new IOException("cannot find the benchmark jar", e);
    }
  }

  static Path of(Path jar, String kind, List<Path> inputs, IOConsumer<Path> fill)
      throws IOException {
    StringBuilder name = new StringBuilder(kind).append('-').append(checksum(jar));
    for (Path input : inputs) {
      name.append('-').append(checksum(input));
    }
    Path root = Files.createDirectories(jar.resolveSibling("benchmark-indexes"));
    Path folder = root.resolve(name.toString());
    if (!Files.isDirectory(folder)) {
      Path part = Files.createTempDirectory(root, "part-");
      try {
        fill.accept(part);
        if (!Files.isDirectory(folder)) {
          Files.move(part, folder, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        IOUtils.rm(part);
      }
    }
    return folder;
  }

  private static String checksum(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such file");
    }
    CRC32C checksum = new CRC32C();
    checksum.update(Files.readAllBytes(file));
    return Long.toHexString(Files.size(file) << Integer.SIZE | checksum.getValue());
  }
}
