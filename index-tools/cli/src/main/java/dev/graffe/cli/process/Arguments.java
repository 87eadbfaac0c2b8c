package dev.graffe.cli.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Recovers non-ASCII arguments and file names under the C locale. That is the default in containers
 * and cron jobs, and Java then decodes them as ASCII.
 */
public final class Arguments {
  private static final char LOST = '\uFFFD';

  private Arguments() {}

  /** Returns the arguments, read again as UTF-8 from the kernel if Java lost some bytes. */
  public static String[] ofProcess(String[] decoded) {
    if (String.join("", decoded).indexOf(LOST) < 0) {
      return decoded;
    }
    try {
      return recover(decoded, Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException e) {
      return decoded; // Not Linux: other systems do not fall back to ASCII.
    }
  }

  /** Takes the last of the zero-ended words of a command line, if they are these arguments. */
  static String[] recover(String[] decoded, byte[] commandLine) {
    String[] words = new String(commandLine, ISO_8859_1).split("\0", -1);
    int first = words.length - 1 - decoded.length;
    if (first < 0) {
      return decoded;
    }
    String[] recovered = new String[decoded.length];
    for (int i = 0; i < decoded.length; i++) {
      byte[] bytes = words[first + i].getBytes(ISO_8859_1);
      if (!new String(bytes, US_ASCII).equals(decoded[i])) {
        return decoded;
      }
      recovered[i] = new String(bytes, UTF_8);
    }
    return recovered;
  }

  /** Returns a path, by way of a URI of its UTF-8 bytes if the locale cannot spell it. */
  public static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      if (File.separatorChar != '/') {
        throw e;
      }
      StringBuilder uri =
          new StringBuilder(name.startsWith("/") ? "file://" : Path.of("").toUri().toString());
      for (byte b : name.getBytes(UTF_8)) {
        uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
      }
      return Path.of(URI.create(uri.toString()));
    }
  }
}
