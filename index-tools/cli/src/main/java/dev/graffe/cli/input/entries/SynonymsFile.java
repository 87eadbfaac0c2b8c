package dev.graffe.cli.input.entries;

import dev.graffe.IndexOptions;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.Separator;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of synonyms in Solr's format, as an editor or a spreadsheet saved it.
 *
 * @param text its rules and comments, each on the line that the file has it on
 * @param report what was read and guessed
 */
public record SynonymsFile(String text, Report report) {
  /** The empty cells with which a spreadsheet fills a short row. */
  private static final Pattern PADDING = Pattern.compile("(?<![\\\\,;\\h])[,;\\h]++$|^[,;\\h]++$");

  /** Signs that were meant to part phrases, and would be read as spaces within one. */
  private static final Pattern FOREIGN_SIGN =
      Pattern.compile("(?<!\\\\)(?:[;|，、；→⇒]|->|<=>|(?<=\\h)#(?=\\h)|(?<=[^,>\\h])\\t++(?![,=]))");

  /**
   * Reads and checks a whole file.
   *
   * @throws IOException if a line is malformed; the message names the file and the line
   */
  public static SynonymsFile read(Inputs inputs, Path file, @Nullable Charset encoding)
      throws IOException {
    try (Lines lines = inputs.open(file, encoding)) {
      lines.report().trait("synonyms");
      StringBuilder text = new StringBuilder();
      for (Line line = lines.next(); line != null; line = lines.next()) {
        if (text.append(tidy(line, lines)).append('\n').length() > Inputs.MAX_TEXT_LENGTH) {
          throw new IOException(
              lines.name() + ": longer than " + Inputs.MAX_TEXT_LENGTH + " characters");
        }
      }
      try {
        IndexOptions unused = IndexOptions.defaults().withSynonyms(text.toString());
      } catch (IllegalArgumentException e) {
        throw new IOException(lines.name() + ": " + e.getMessage(), e);
      }
      return new SynonymsFile(text.toString(), lines.report());
    }
  }

  /** Tells whether a line of the format holds a rule, and not a comment or nothing. */
  public static boolean isRule(String line) {
    String trimmed = Separator.trim(line);
    return !trimmed.isEmpty() && !trimmed.startsWith("#");
  }

  private static String tidy(Line line, Lines lines) throws BadRowException {
    String rule = Separator.trim(PADDING.matcher(line.text()).replaceFirst(""));
    if (rule.startsWith("\"#")) {
      return rule.substring(1);
    } else if (!isRule(rule)) {
      return rule;
    } else if (rule.matches("```\\w*") || (line.number() == 1 && line.text().matches("sep=."))) {
      lines.report().note("passed over as no rule", line);
      return "";
    }
    if (rule.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
      throw new BadRowException(
          lines.name(),
          line.number(),
          "holds a control character, such as a terminal's colour code");
    }
    Matcher sign = FOREIGN_SIGN.matcher(rule);
    if (sign.find()) {
      String mend =
          sign.group().equals("#")
              ? "put a comment on a line of its own"
              : "write \"a, b\" or \"a => b\"";
      throw new BadRowException(
          lines.name(),
          line.number(),
          "%s would be taken for part of a phrase; %s, or put a backslash before the sign"
              .formatted(BadRowException.quote(sign.group()), mend));
    }
    lines.report().countRow();
    return rule;
  }
}
