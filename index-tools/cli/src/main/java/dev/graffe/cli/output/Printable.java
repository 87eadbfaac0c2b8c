package dev.graffe.cli.output;

import java.util.HexFormat;

/** Escapes control characters, so that stored or typed text cannot send commands to a terminal. */
public final class Printable {
  private Printable() {}

  /** Returns the text with each control character written as an escape, as JSON would. */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        shown.append(c == '\t' ? "\\t" : escape(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Returns the number of code points that the text is shown with. */
  public static int width(String text) {
    String shown = of(text);
    return shown.codePointCount(0, shown.length());
  }

  /** Covers C0 and C1 controls, line separators, and the marks that reorder the rest of a line. */
  static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  static String escape(int c) {
    return "\\u" + HexFormat.of().toHexDigits((char) c);
  }
}
