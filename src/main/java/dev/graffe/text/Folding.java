package dev.graffe.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.jspecify.annotations.Nullable;

/**
 * The two normal forms of a spelling. Its <em>form</em> ignores letter case and Unicode encoding,
 * and tells words apart. Its <em>key</em> also ignores accents, and is what edits are counted on. A
 * key has katakana as hiragana, {@linkplain Hangul Korean as keystrokes}, and one letter for each
 * set of Arabic variants.
 *
 * <p>Keys are stored, so a change here needs a new index format.
 */
public final class Folding {
  private static final int ACUTE = 0x301;
  private static final int GRAVE = 0x300;
  private static final int DIAERESIS = 0x308;
  private static final int CYRILLIC_IE = 0x435;

  private Folding() {}

  /** Returns the text in lower case and NFKC, with its accents. */
  public static String form(String text) {
    if (isAscii(text)) {
      return lowerAscii(text, 0, text.length());
    }
    StringBuilder form = new StringBuilder(text.length());
    int previous = 0;
    for (int letter : Letters.of(decompose(text))) {
      boolean dotOfTurkishI = letter == 0x307 && previous == 'i';
      if (!dotOfTurkishI && !isInvisible(letter)) {
        previous = letter == 'ı' ? letter : lower(letter);
        form.appendCodePoint(previous);
      }
    }
    return compose(form);
  }

  /** Returns the text in lower case and NFKC, without accents or optional marks. */
  public static String key(String text) {
    if (isAscii(text)) {
      return lowerAscii(text, 0, text.length());
    }
    String simple = Simple.key(text);
    return simple != null ? simple : generalKey(text);
  }

  /** Returns the key of a part of a text. */
  static String key(String text, int start, int end) {
    for (int at = start; at < end; at++) {
      if (text.charAt(at) >= 0x80) {
        return key(text.substring(start, end));
      }
    }
    return lowerAscii(text, start, end);
  }

  private static String lowerAscii(String text, int start, int end) {
    int first = start;
    while (first < end && !isAsciiCapital(text.charAt(first))) {
      first++;
    }
    if (first == end) {
      return text.substring(start, end);
    }
    byte[] lower = new byte[end - start];
    for (int at = start; at < end; at++) {
      char letter = text.charAt(at);
      lower[at - start] = (byte) (isAsciiCapital(letter) ? letter | 0x20 : letter);
    }
    return new String(lower, StandardCharsets.ISO_8859_1);
  }

  private static boolean isAsciiCapital(char letter) {
    return letter >= 'A' && letter <= 'Z';
  }

  static String generalKey(String text) {
    StringBuilder key = new StringBuilder(text.length());
    int base = 0;
    for (int letter : Letters.of(decompose(text))) {
      if (isInvisible(letter) || isOptionalMark(letter, base)) {
        continue;
      }
      base = lower(letter);
      if (base >= 0x80 && Character.isBmpCodePoint(base) && isLatinOrDash(base)) {
        char[] folded = new char[4];
        int length = ASCIIFoldingFilter.foldToASCII(new char[] {(char) base}, 0, folded, 0, 1);
        key.append(new String(folded, 0, length).toLowerCase(Locale.ROOT));
      } else {
        String keystrokes = Hangul.keystrokes(base);
        key.append(keystrokes != null ? keystrokes : Character.toString(commonVariant(base)));
      }
    }
    return compose(key);
  }

  private static int commonVariant(int letter) {
    if (letter >= 'ァ' && letter <= 'ヶ') {
      return letter - 'ァ' + 'ぁ';
    }
    return switch (letter) {
      case '\u0629' -> '\u0647'; // teh marbuta, heh
      case '\u0649', '\u06cc' -> '\u064a'; // alef maksura and Farsi yeh, yeh
      case '\u06a9' -> '\u0643'; // keheh, kaf
      default -> letter;
    };
  }

  /** Returns whether the text is all ASCII, so that its form and key are its lower case. */
  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns the text without white space at its ends, no-break spaces included. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns whether the text has white space anywhere. */
  public static boolean hasSpace(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isSpace(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the letter is white space, no-break spaces included. */
  public static boolean isSpace(int letter) {
    return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
  }

  /** Returns whether people use the letter as an apostrophe. */
  public static boolean isApostrophe(int letter) {
    return switch (letter) {
      case '\'', '’', '‘', 'ʼ', 'ʻ', '´' -> true;
      default -> false;
    };
  }

  /**
   * The keys of single Latin, Greek and Cyrillic letters, which do not depend on their neighbours.
   */
  private static final class Simple {
    private static final int END = 0x500;

    /** Made on demand; strings are immutable, so a race only repeats the work. */
    private static final @Nullable String[] KEYS = new String[END];

    /** Returns null if the text has any other character, or a mark that combines. */
    static @Nullable String key(String text) {
      StringBuilder key = new StringBuilder(text.length());
      for (int at = 0; at < text.length(); at++) {
        char letter = text.charAt(at);
        if (letter >= END
            || (letter >= 0x80 && !Character.isLetter(letter))
            || Character.getType(letter) == Character.MODIFIER_LETTER) {
          return null;
        }
        String own = KEYS[letter];
        if (own == null) {
          own = generalKey(String.valueOf(letter));
          KEYS[letter] = own;
        }
        key.append(own);
      }
      return key.toString();
    }
  }

  private static String decompose(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (isApostrophe(chars[i])) {
        chars[i] = '\'';
      }
    }
    return Normalizer.normalize(new String(chars), Normalizer.Form.NFKD);
  }

  /** NFC does not put back the vowel AM of Thai and Lao, which people type as one letter. */
  private static String compose(CharSequence text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace("\u0e4d\u0e32", "\u0e33")
        .replace("\u0ecd\u0eb2", "\u0eb3");
  }

  /** Going through upper case also unites final sigma with sigma, and dotless i with i. */
  private static int lower(int letter) {
    return Character.toLowerCase(Character.toUpperCase(letter));
  }

  private static boolean isLatinOrDash(int letter) {
    return Character.getType(letter) == Character.DASH_PUNCTUATION
        || Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN;
  }

  private static boolean isInvisible(int letter) {
    boolean variationSelector = letter >= 0xfe00 && letter <= 0xfe0f;
    return variationSelector || Character.getType(letter) == Character.FORMAT;
  }

  private static boolean isOptionalMark(int letter, int base) {
    if (letter >= 0x300 && letter <= 0x36f) {
      // In Cyrillic only stress marks and the dots of ё may be left out: й and ї are letters.
      boolean cyrillic = base >= 0x400 && base <= 0x52f;
      return !cyrillic
          || letter == ACUTE
          || letter == GRAVE
          || (letter == DIAERESIS && base == CYRILLIC_IE);
    }
    boolean hebrewArabicOrSyriac = letter >= 0x590 && letter <= 0x74f;
    boolean tatweel = letter == 0x640;
    return tatweel
        || (hebrewArabicOrSyriac && Character.getType(letter) == Character.NON_SPACING_MARK);
  }
}
