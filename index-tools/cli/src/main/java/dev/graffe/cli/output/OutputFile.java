package dev.graffe.cli.output;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/** A text file that is replaced atomically: a failed write leaves the old content. */
public final class OutputFile {
  private final Path target;

  private OutputFile(Path target) {
    this.target = target;
  }

  /**
   * Checks the place before the work is done. A link is followed.
   *
   * @throws IOException if it is not a plain file in a folder, or is one of the files to keep
   */
  public static OutputFile at(Path file, List<Path> keep) throws IOException {
    if (!Files.exists(file)) {
      Path folder = file.toAbsolutePath().getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw new IOException(file + ": its folder does not exist");
      }
      return new OutputFile(file);
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": is not a plain file");
    }
    for (Path input : keep) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        throw new IOException(file + ": is also an input, and would be overwritten");
      }
    }
    return new OutputFile(file.toRealPath());
  }

  /** Replaces the file with the text, in UTF-8. */
  public void write(String text) throws IOException {
    stream(out -> out.write(text));
  }

  /** Replaces the file with all that the source writes, in UTF-8. */
  public void stream(IOConsumer<Writer> source) throws IOException {
    Path draft = target.resolveSibling(".graffe-" + UUID.randomUUID() + ".tmp");
    try {
      try (Writer out = Files.newBufferedWriter(draft, CREATE_NEW)) {
        source.accept(out);
      }
      IOUtils.fsync(draft, false);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
