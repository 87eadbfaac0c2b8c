package dev.graffe.cli.input.corpus;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import dev.graffe.cli.input.rows.Markup;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows a page by its name or its start, and finds the encoding that it declares. */
public final class Pages {
  /** How many bytes at the start of a file are looked at. */
  static final int HEAD_LENGTH = 8192;

  private static final Pattern HTML_NAME = Pattern.compile("(?i)\\.[xs]?html?(\\.gz)?$");
  private static final Pattern MARKDOWN_NAME =
      Pattern.compile("(?i)\\.(md|markdown|mdown|mkd)(\\.gz)?$");
  private static final Pattern ASSET_NAME = Pattern.compile("(?i)\\.(css|m?js|map|svg)(\\.gz)?$");
  private static final Pattern HTML_START =
      Pattern.compile("(?i)[^\\p{Graph}]*+(<\\?xml[^>]*>\\s*)?<(!doctype\\s+html|html)[\\s>]");
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)<(?:meta\\s[^>]*?charset|\\?xml\\s[^>]*?encoding)\\s*=\\s*[\"']?\\s*(\\w[\\w:.-]*)");

  private Pages() {}

  /** Tells whether a text starts as only a page does. */
  public static boolean startsAsHtml(String head) {
    return HTML_START.matcher(head.replace("\0", "")).lookingAt();
  }

  static boolean hasHtmlName(Path file) {
    return HTML_NAME.matcher(file.toString()).find();
  }

  /** Tells whether a file is a style sheet, a script or a drawing. */
  static boolean isAsset(Path file) {
    return ASSET_NAME.matcher(file.toString()).find();
  }

  static Markup markup(Path file, String head) {
    if (MARKDOWN_NAME.matcher(file.toString()).find()) {
      return Markup.MARKDOWN;
    }
    return hasHtmlName(file) || startsAsHtml(head) ? Markup.HTML : Markup.NONE;
  }

  /**
   * Returns the encoding that a page declares, or null to detect it. As in browsers, some names
   * stand for a larger encoding, and a page whose bytes spell out "UTF-16" is not in it.
   */
  static @Nullable Charset declaredEncoding(String name, String head) throws IOException {
    Matcher declared = DECLARATION.matcher(COMMENT.matcher(head).replaceAll(""));
    if (!declared.find()) {
      return null;
    } else if (!Charset.isSupported(declared.group(1))) {
      throw new IOException(
          name
              + ": declares the unknown encoding "
              + quote(declared.group(1))
              + "; pass --encoding");
    }
    Charset charset = Charset.forName(declared.group(1));
    return switch (charset.name()) {
      case "ISO-8859-1", "US-ASCII" -> Charset.forName("windows-1252");
      case "UTF-16", "UTF-16LE", "UTF-16BE" -> null;
      case "GB2312" -> Charset.forName("GB18030");
      default -> charset;
    };
  }
}
