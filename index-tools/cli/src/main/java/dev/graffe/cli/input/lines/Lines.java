package dev.graffe.cli.input.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The decoded lines of one file, streamed in bounded memory. A line ends in LF, CRLF or CR, and is
 * returned as soon as its ending arrives, so reading from a pipe never waits for the next line.
 */
public final class Lines implements Closeable {
  /** The longest line: in characters, or in bytes where the encoding is being guessed. */
  public static final int MAX_LINE_LENGTH = 1 << 20;

  /** Stands for bytes that are invalid in the encoding. Unicode keeps it out of any text. */
  private static final String UNDECODABLE = "\uFFFF";

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Where a line in pieces is cut: at the first space or tab past this length. */
  private static final int PIECE_LENGTH = MAX_LINE_LENGTH / 2;

  private final String name;
  private final Report report;
  private final Reader reader;
  private final @Nullable Charset charset;
  private final EncodingGuess guess;
  private final char[] buffer = new char[1 << 16];
  private final Deque<Line> ahead = new ArrayDeque<>();
  private @Nullable BadRowException faultAhead;
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;
  private boolean withinLongLine;
  private boolean ended;
  private boolean inPieces;
  private boolean verbatim;
  private boolean afterPiece;

  Lines(String name, InputStream source, @Nullable Charset encoding) throws IOException {
    this.name = name;
    report = new Report(name);
    guess = new EncodingGuess(report);
    InputStream bytes = source;
    FileSignature signature = FileSignature.take(bytes);
    if (signature.isGzip()) {
      report.trait("gzip");
      bytes = gunzip(signature.followedBy(bytes));
      signature = FileSignature.take(bytes);
    }
    if (signature.isZipOrWorkbook()) {
      throw new IOException("a zip file or a workbook, not text; unpack it or save it as CSV");
    }
    ended = signature.head().isEmpty();
    Charset marked = signature.marked();
    charset = marked != null ? marked : encoding != null ? encoding : signature.unmarkedUtf16();
    if (charset != null) {
      report.trait(charset.name());
    }
    reader =
        new InputStreamReader(
            signature.followedBy(bytes),
            (charset == null ? ISO_8859_1 : charset)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE));
  }

  /** The JDK looks for a further gzip member only if bytes are ready, which a pipe may deny. */
  public static InputStream gunzip(InputStream bytes) throws IOException {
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

  /** Gives long lines in pieces that are cut at white space and share the line's number. */
  public void cutLongLines() {
    inPieces = true;
  }

  /**
   * Keeps byte-order marks and endings in the text of the lines. The LF of a CRLF comes apart,
   * under the same number, so that no line waits for what follows it.
   */
  public void keepEveryCharacter() {
    verbatim = true;
  }

  /** Returns the number of the last line that was read, be it sound or bad. */
  public long number() {
    return number;
  }

  /** Returns what has been read and guessed so far. */
  public Report report() {
    return report;
  }

  /** Tells whether a whole line has arrived, so that {@link #next} is sure not to wait. */
  public boolean hasLineReady() {
    for (int at = position; at < limit && !withinLongLine; at++) {
      boolean skipped = at == position && afterCarriageReturn && buffer[at] == '\n' && !verbatim;
      if (isEnding(buffer[at]) && !skipped) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the next line, or null at the end.
   *
   * @throws BadRowException if the line is too long or is not text; the next call goes on after it
   */
  public @Nullable Line next() throws IOException {
    Line line = nextIfSound();
    BadRowException fault = faultAhead;
    if (line == null && fault != null) {
      faultAhead = null;
      throw fault;
    }
    return line;
  }

  /** Returns the next line, or null at the end or before a bad line, which {@link #next} meets. */
  public @Nullable Line nextIfSound() throws IOException {
    if (!ahead.isEmpty() || faultAhead != null) {
      return ahead.poll();
    }
    try {
      return decodeNext();
    } catch (BadRowException e) {
      faultAhead = e;
      return null;
    }
  }

  /** Puts back the lines that were last taken. */
  public void unread(List<Line> taken) {
    for (int i = taken.size() - 1; i >= 0; i--) {
      ahead.push(taken.get(i));
    }
  }

  private @Nullable Line decodeNext() throws IOException {
    String raw = nextRaw();
    if (raw == null) {
      return null;
    }
    if (raw.indexOf(0) >= 0) {
      throw fault("holds a zero byte, so this is not text; if it is UTF-16, pass --encoding");
    }
    if (charset != null && raw.contains(UNDECODABLE)) {
      throw fault("not valid " + charset.name() + "; mend the file or pass another --encoding");
    }
    try {
      String text = charset == null ? guess.decode(raw) : raw;
      // Joined files carry a mark at the start of each part.
      while (!verbatim && text.startsWith(BYTE_ORDER_MARK)) {
        text = text.substring(1);
      }
      return new Line(number, text);
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  private @Nullable String nextRaw() throws IOException {
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      char c = buffer[position++];
      boolean secondHalfOfEnding = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (withinLongLine) {
        withinLongLine = !isEnding(c);
      } else if (!isEnding(c)) {
        if (line.append(c).length() > MAX_LINE_LENGTH) {
          withinLongLine = true;
          countLine();
          throw fault(
              inPieces
                  ? "over " + PIECE_LENGTH + " characters stand without a space between them"
                  : "the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
        } else if (inPieces && line.length() > PIECE_LENGTH && (c == ' ' || c == '\t')) {
          countLine();
          afterPiece = true;
          return line.toString();
        }
      } else if (!secondHalfOfEnding) {
        countLine();
        return (verbatim ? line.append(c) : line).toString();
      } else if (verbatim) {
        return "\n";
      }
    }
    if (line.isEmpty()) {
      return null;
    }
    countLine();
    return line.toString();
  }

  private void countLine() {
    number += afterPiece ? 0 : 1;
    afterPiece = false;
  }

  private boolean fill() throws IOException {
    try {
      position = 0;
      limit = ended ? -1 : reader.read(buffer);
      ended = limit < 0;
      return !ended;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private BadRowException fault(String reason) {
    return new BadRowException(name, number, reason);
  }

  static boolean isEnding(int c) {
    return c == '\n' || c == '\r';
  }

  /** Returns a read failure whose message names the file. */
  public static IOException unreadable(String name, IOException cause) {
    boolean gzip = cause instanceof EOFException || cause instanceof ZipException;
    String reason = gzip ? "the gzip data is damaged or cut short" : cause.getMessage();
    return new IOException(name + ": " + reason, cause);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
