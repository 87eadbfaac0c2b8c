package dev.graffe.cli.input.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The first bytes of a stream, which reveal gzip, a binary format or the encoding.
 *
 * @param head the bytes, one in each character
 */
public record FileSignature(String head) {
  private static final int LENGTH = 4096;

  /** Takes the first bytes. Never waits for more than the first line. */
  static FileSignature take(InputStream in) throws IOException {
    byte[] bytes = new byte[LENGTH];
    int length = 0;
    while (length < 4 && (length == 0 || !Lines.isEnding(bytes[length - 1]))) {
      int read = in.read(bytes, length, LENGTH - length);
      if (read < 0) {
        break;
      }
      length += read;
    }
    return new FileSignature(new String(bytes, 0, length, ISO_8859_1));
  }

  /** Puts the bytes back. A pushback stream would wait for more before it gave them up. */
  InputStream followedBy(InputStream rest) {
    InputStream first = new ByteArrayInputStream(head.getBytes(ISO_8859_1));
    return head.isEmpty() ? rest : new SequenceInputStream(first, rest);
  }

  boolean isGzip() {
    return startsWith(0x1f, 0x8b);
  }

  public boolean isZipOrWorkbook() {
    return startsWith('P', 'K', 3, 4) || isCompoundFile();
  }

  /** Tells whether it is the container of an .xls workbook, or of any with a password. */
  public boolean isCompoundFile() {
    return startsWith(0xd0, 0xcf, 0x11, 0xe0);
  }

  /** Tells whether the bytes are of a known binary kind, or decode to controls that no text has. */
  public boolean isBinary(@Nullable Charset declared) {
    Charset charset = marked() != null ? marked() : declared != null ? declared : unmarkedUtf16();
    String text = charset == null ? head : new String(head.getBytes(ISO_8859_1), charset);
    return isZipOrWorkbook() || head.startsWith("%PDF-") || text.chars().anyMatch(c -> c < 7);
  }

  /** Returns the encoding that a byte-order mark declares. */
  @Nullable Charset marked() {
    if (startsWith(0xef, 0xbb, 0xbf)) {
      return UTF_8;
    } else if (startsWith(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(0xff, 0xfe)) {
      return UTF_16LE;
    }
    return startsWith(0xfe, 0xff) ? UTF_16BE : null;
  }

  /** Recognises UTF-16 without a mark, by the zero byte beside each of many ASCII characters. */
  public @Nullable Charset unmarkedUtf16() {
    int little = 0;
    int big = 0;
    for (int i = 0; i + 1 < head.length(); i += 2) {
      little += head.charAt(i) != 0 && head.charAt(i + 1) == 0 ? 1 : 0;
      big += head.charAt(i) == 0 && head.charAt(i + 1) != 0 ? 1 : 0;
    }
    int enough = Math.max(2, head.length() / 32);
    if (little >= enough && little > 4 * big) {
      return UTF_16LE;
    }
    return big >= enough && big > 4 * little ? UTF_16BE : null;
  }

  private boolean startsWith(int... bytes) {
    return head.startsWith(new String(bytes, 0, bytes.length));
  }
}
