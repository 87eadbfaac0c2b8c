package dev.graffe.cli.input.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file that declares no encoding. The first line beyond ASCII decides between UTF-8 and
 * Windows-1252, however late it comes, and every later line must agree.
 */
final class EncodingGuess {
  /**
   * What other code pages look like when read as Windows-1252: an undefined byte, a run of accented
   * letters, a sign within or before a word, or an accented capital after a small letter.
   */
  private static final String NOT_WESTERN =
      "\\uFFFD|[À-ÿ]{4}|[‚ƒ†‡ˆ‰˜¤¦¨¬¯¸]|\\p{L}[¡-¬±-³¶¹¼-¿„‹›×÷]\\p{L}|\\p{Ll}[À-ÞŠŽŒŸ]";

  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final Report report;
  private boolean isUtf8;
  private @Nullable Pattern notWestern;

  EncodingGuess(Report report) {
    this.report = report;
  }

  /**
   * Decodes a line that holds one byte in each character.
   *
   * @throws IllegalArgumentException if the line does not fit the guess
   */
  String decode(String raw) {
    if (isAscii(raw)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(ISO_8859_1);
    String text;
    try {
      text = utf8.decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return decodeWestern(bytes);
    }
    if (notWestern != null) {
      throw new IllegalArgumentException(
          "this line is UTF-8 but an earlier one is not; mend the file or pass --encoding");
    }
    if (!isUtf8) {
      isUtf8 = true;
      report.trait("UTF-8");
    }
    return text;
  }

  private String decodeWestern(byte[] bytes) {
    if (isUtf8) {
      throw new IllegalArgumentException(
          "this line is not UTF-8 but an earlier one is; mend the file or pass --encoding");
    }
    String text = new String(bytes, Charset.forName("windows-1252"));
    Pattern foreign = notWestern == null ? Pattern.compile(NOT_WESTERN) : notWestern;
    if (foreign.matcher(text).find()) {
      throw new IllegalArgumentException(
          "not UTF-8, and unlike Windows-1252; name the encoding, as in --encoding windows-1251");
    }
    if (notWestern == null) {
      notWestern = foreign;
      report.guess(
          "not UTF-8: guessed Windows-1252 from "
              + BadRowException.quote(text)
              + ", --encoding names another");
    }
    return text;
  }

  private static boolean isAscii(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
