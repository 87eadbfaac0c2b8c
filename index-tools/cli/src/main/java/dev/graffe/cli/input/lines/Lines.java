package dev.graffe.cli.input.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The decoded lines of one file, streamed in bounded memory. A line ends in LF, CRLF or CR, and is
 * returned as soon as its ending arrives, so reading from a pipe never waits for the next line.
 */
public final class Lines extends LineSource {
  /** The longest line: in characters, or in bytes where the encoding is being guessed. */
  public static final int MAX_LINE_LENGTH = 1 << 20;

  /** Stands for bytes that are invalid in the encoding. Unicode keeps it out of any text. */
  private static final String UNDECODABLE = "\uFFFF";

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Where a line in pieces is cut: at the first space or tab past this length. */
  private static final int PIECE_LENGTH = MAX_LINE_LENGTH / 2;

  private final Reader reader;
  private final @Nullable Charset charset;
  private final EncodingGuess guess;
  private char[] buffer = new char[1 << 16];
  private int longestLine = MAX_LINE_LENGTH;
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;
  private boolean withinLongLine;
  private boolean ended;
  private boolean inPieces;
  private boolean cutAnywhere;
  private boolean verbatim;
  private boolean afterPiece;

  Lines(OpenFile file, @Nullable Charset encoding) throws IOException {
    super(file.name(), file.report());
    guess = new EncodingGuess(report());
    FileSignature signature = file.signature();
    if (signature.isZipOrWorkbook()) {
      throw new IOException(
          name() + ": a zip file or a workbook, not text; unpack it or save it as CSV");
    }
    ended = signature.head().isEmpty();
    Charset marked = signature.marked();
    charset = marked != null ? marked : encoding != null ? encoding : signature.unmarkedUtf16();
    if (charset != null) {
      report().trait(charset.name());
    }
    reader =
        new InputStreamReader(
            file.bytes(),
            (charset == null ? ISO_8859_1 : charset)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE));
  }

  /** Gives long lines in pieces that are cut at white space and share the line's number. */
  public void cutLongLines() {
    inPieces = true;
  }

  /** Gives long lines in pieces as well, but cut at any place, for a reader that joins them. */
  public void cutLongLinesAnywhere() {
    cutAnywhere = true;
  }

  /** Gives lines of any length whole. */
  public void allowLongLines() {
    longestLine = Integer.MAX_VALUE;
  }

  /**
   * Returns the start of the text, before any line is read, and leaves it to be read. It waits for
   * that many characters, and takes an encoding that is yet to be guessed for UTF-8.
   */
  public String peek(int length) throws IOException {
    buffer = length > buffer.length ? Arrays.copyOf(buffer, length) : buffer;
    try {
      while (limit < length && !ended) {
        int read = reader.read(buffer, limit, length - limit);
        ended = read < 0;
        limit += Math.max(read, 0);
      }
    } catch (IOException e) {
      throw OpenFile.unreadable(name(), e);
    }
    String raw = new String(buffer, 0, Math.min(limit, length));
    String text = charset == null ? new String(raw.getBytes(ISO_8859_1), UTF_8) : raw;
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** Tells whether a peek has seen the end of the file. */
  public boolean hasEnded() {
    return ended;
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

  @Override
  protected @Nullable Line read() throws IOException {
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
        if (cutAnywhere && line.length() > PIECE_LENGTH && mayStartPiece(c)) {
          position--;
          return piece(line);
        } else if (line.append(c).length() > longestLine) {
          withinLongLine = true;
          countLine();
          throw fault(
              inPieces
                  ? "over " + PIECE_LENGTH + " characters stand without a space between them"
                  : "the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
        } else if (inPieces && line.length() > PIECE_LENGTH && (c == ' ' || c == '\t')) {
          return piece(line);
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

  /** A piece must not start within a letter of UTF-8, or with a mark that would be dropped. */
  private boolean mayStartPiece(char c) {
    return charset == null ? (c & 0xc0) != 0x80 : c != BYTE_ORDER_MARK.charAt(0);
  }

  private String piece(StringBuilder line) {
    countLine();
    afterPiece = true;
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
      throw OpenFile.unreadable(name(), e);
    }
  }

  private BadRowException fault(String reason) {
    return new BadRowException(name(), number, reason);
  }

  static boolean isEnding(int c) {
    return c == '\n' || c == '\r';
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
