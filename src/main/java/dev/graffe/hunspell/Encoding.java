package dev.graffe.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The encoding that an affix file declares. Hunspell reads bytes, so a file in UTF-8 may have flags
 * and comments that are no UTF-8. Lines are therefore <i>raw</i>, with one character for each byte,
 * and only their words are decoded.
 */
final class Encoding {
  private static final Pattern SET = Pattern.compile("(?md)(?:^|\r)[ \t]*SET[ \t]+(\\S+)");
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private final Charset charset;

  private Encoding(Charset charset) {
    this.charset = charset;
  }

  /** Returns what an affix file declares, or else Hunspell's default. */
  static Encoding declaredIn(byte[] affixFile) {
    String raw = new String(affixFile, ISO_8859_1);
    Matcher set =
        SET.matcher(isUtf16(raw) ? new String(affixFile, UTF_16) : raw.replace(UTF_8_MARK, ""));
    if (!set.find()) {
      return new Encoding(isUtf16(raw) || raw.startsWith(UTF_8_MARK) ? UTF_8 : ISO_8859_1);
    }
    String name = set.group(1).toUpperCase(Locale.ROOT);
    try {
      return new Encoding(
          Charset.forName(
              name.replace("MICROSOFT-CP", "windows-")
                  .replace("TIS620-2533", "TIS-620")
                  .replaceFirst("^ISO8859-", "ISO-8859-")));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the affix file declares the encoding " + name + ", which Java does not know", e);
    }
  }

  private static boolean isUtf16(String raw) {
    return raw.startsWith("\u00ff\u00fe") || raw.startsWith("\u00fe\u00ff");
  }

  /** Gives each raw line of a file to a parser, and adds the place to the parser's complaints. */
  void forEachLine(String name, byte[] file, Consumer<String> parser) {
    int number = 0;
    for (String line : (Iterable<String>) raw(name, file).lines()::iterator) {
      number++;
      try {
        parser.accept(line);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(name + ", line " + number + ": " + e.getMessage(), e);
      }
    }
  }

  /** A file with a byte-order mark was saved again by an editor, and is turned back. */
  private String raw(String name, byte[] file) {
    String raw = new String(file, ISO_8859_1);
    if (isUtf16(raw)) {
      return encode(name, new String(file, UTF_16), UTF_16);
    } else if (raw.indexOf('\0') >= 0 && raw.indexOf('\0') < 2) {
      throw new IllegalArgumentException(
          name + " is binary, or UTF-16 without a byte-order mark; save it as " + charset);
    } else if (raw.startsWith(UTF_8_MARK)) {
      return charset.equals(UTF_8)
          ? raw.substring(UTF_8_MARK.length())
          : encode(name, new String(file, UTF_8).substring(1), UTF_8);
    }
    return raw;
  }

  private String encode(String name, String text, Charset actual) {
    try {
      return ISO_8859_1.decode(charset.newEncoder().encode(CharBuffer.wrap(text))).toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(misdeclared(name, actual), e);
    }
  }

  /** Refuses UTF-8 under the name of a code page, in which it would read as other letters. */
  void requireNoUtf8(String name, String rawWords) {
    if (charset.equals(UTF_8) || isAscii(rawWords)) {
      return;
    }
    try {
      decode(rawWords, UTF_8);
    } catch (IllegalArgumentException asDeclared) {
      return;
    }
    throw new IllegalArgumentException(misdeclared(name, UTF_8));
  }

  private String misdeclared(String name, Charset actual) {
    return "%s is in %s, but the dictionary's encoding is %s; save both files as UTF-8, with the line 'SET UTF-8' in the affix file"
        .formatted(name, actual, charset);
  }

  String decode(String raw) {
    return decode(raw, charset);
  }

  static String decode(String raw, Charset charset) {
    try {
      return isAscii(raw)
          ? raw
          : charset.newDecoder().decode(ByteBuffer.wrap(raw.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(
          "'%s' is not in %s, which the affix file declares; save the file in that encoding"
              .formatted(new String(raw.getBytes(ISO_8859_1), charset), charset),
          e);
    }
  }

  private static boolean isAscii(String raw) {
    return raw.chars().allMatch(letter -> letter < 0x80);
  }
}
