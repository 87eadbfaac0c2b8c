package dev.graffe.cli.input.lines;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the files of one command: plain or gzip, in any encoding, with "-" for standard input. */
public final class Inputs {
  /** The name that stands for standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  /** The most characters in a file that is read whole, such as a model. */
  public static final int MAX_TEXT_LENGTH = 16 << 20;

  private final InputStream standardInput;
  private boolean standardInputTaken;

  /** Creates a way in whose "-" is the given stream. */
  public Inputs(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** Opens a file. A byte-order mark overrides the encoding; with neither, it is detected. */
  public Lines open(Path file, @Nullable Charset encoding) throws IOException {
    return open(file).lines(encoding);
  }

  /** Opens a file that may be other than text. */
  public OpenFile open(Path file) throws IOException {
    boolean standard = file.equals(STANDARD_INPUT);
    String name = standard ? "standard input" : file.toString();
    InputStream bytes = standard ? takeStandardInput() : openFile(file);
    try {
      return new OpenFile(name, bytes);
    } catch (IOException e) {
      bytes.close();
      throw OpenFile.unreadable(name, e);
    }
  }

  /** Reads a small file whole, with every line ended by a line feed. */
  public String text(Path file) throws IOException {
    try (Lines lines = open(file, null)) {
      StringBuilder text = new StringBuilder();
      for (Line line = lines.next(); line != null; line = lines.next()) {
        if (text.append(line.text()).append('\n').length() > MAX_TEXT_LENGTH) {
          throw new IOException(file + ": longer than " + MAX_TEXT_LENGTH + " characters");
        }
      }
      return text.toString();
    }
  }

  private InputStream takeStandardInput() throws IOException {
    if (standardInputTaken) {
      throw new IOException("standard input can be read only once");
    }
    standardInputTaken = true;
    return standardInput;
  }

  private static InputStream openFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    }
  }
}
