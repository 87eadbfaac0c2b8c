package dev.graffe.benchmarks.engines;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A temporary folder for one index, deleted on closing. */
public record ScratchFolder(Path path) implements Closeable {
  public static ScratchFolder create() throws IOException {
    return new ScratchFolder(Files.createTempDirectory("graffe-benchmark-"));
  }

  public long bytes() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.rm(path);
  }
}
