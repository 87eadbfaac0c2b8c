package dev.graffe.cli.input.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, unpacked if they are gzip, before it is settled how to read them. */
public final class OpenFile implements Closeable {
  private final String name;
  private final Report report;
  private final FileSignature signature;
  private final boolean gzip;
  private InputStream bytes;

  OpenFile(String name, InputStream source) throws IOException {
    this.name = name;
    report = new Report(name);
    FileSignature outer = FileSignature.take(source);
    gzip = outer.isGzip();
    InputStream unpacked = gzip ? gunzip(outer.followedBy(source)) : source;
    signature = gzip ? FileSignature.take(unpacked) : outer;
    bytes = signature.followedBy(unpacked);
    if (gzip) {
      report.trait("gzip");
    }
  }

  /** The JDK looks for a further gzip member only if bytes are ready, which a pipe may deny. */
  private static InputStream gunzip(InputStream bytes) throws IOException {
    return new GZIPInputStream(
        new FilterInputStream(bytes) {
          @Override
          public int available() {
            return 1;
          }
        },
        1 << 16);
  }

  /** Returns the file's name as messages give it. */
  public String name() {
    return name;
  }

  public Report report() {
    return report;
  }

  public FileSignature signature() {
    return signature;
  }

  public boolean isGzip() {
    return gzip;
  }

  /** Returns the bytes from their start. They can be read once. */
  public InputStream bytes() {
    return bytes;
  }

  /** Waits for the first bytes, returns one in each character, and leaves them to be read. */
  public String head(int length) throws IOException {
    try {
      bytes = new BufferedInputStream(bytes);
      bytes.mark(length);
      String head = new String(bytes.readNBytes(length), ISO_8859_1);
      bytes.reset();
      return head;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads it as text. A byte-order mark overrides the encoding; with neither, it is detected. */
  public Lines lines(@Nullable Charset encoding) throws IOException {
    try {
      return new Lines(this, encoding);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Returns a read failure whose message names the file. */
  public static IOException unreadable(String name, IOException cause) {
    boolean gzip = cause instanceof EOFException || cause instanceof ZipException;
    String reason = gzip ? "the gzip data is damaged or cut short" : cause.getMessage();
    return new IOException(name + ": " + reason, cause);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
