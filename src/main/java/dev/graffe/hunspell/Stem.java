package dev.graffe.hunspell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a {@code .dic} file.
 *
 * @param text the word
 * @param flags which affixes it takes, and how it may be used
 */
record Stem(String text, Flags flags) {
  private static final String FILE = "the word file";
  private static final Pattern COUNT = Pattern.compile("(?s)[ \t]*[0-9]+([ \t#/].*)?");

  /** What may follow a stem and its flags: a tab, or a field such as {@code po:noun}. */
  private static final Pattern MORPHOLOGY = Pattern.compile("\t| [^ ][^ ]:");

  private static final Pattern SLASH = Pattern.compile("(?s)(?<=[^\\\\])/([^ ]*)");

  /**
   * Parses a file, with or without the count on its first line.
   *
   * @throws IllegalArgumentException if it is malformed, or not in the declared encoding
   */
  static List<Stem> parse(byte[] file, AffixFile affixes) {
    List<Stem> stems = new ArrayList<>();
    StringBuilder rawWords = new StringBuilder();
    boolean[] started = {false};
    affixes.encoding.forEachLine(
        FILE,
        file,
        line -> {
          boolean count = !started[0] && COUNT.matcher(line).matches();
          Matcher morphology = MORPHOLOGY.matcher(line);
          String entry = (morphology.find() ? line.substring(0, morphology.start()) : line).trim();
          if (count || entry.isEmpty() || entry.startsWith("#")) {
            started[0] |= count;
            return;
          }
          started[0] = true;
          Matcher slash = SLASH.matcher(entry);
          boolean flagged = slash.find();
          String raw = flagged ? entry.substring(0, slash.start()).trim() : entry;
          String text = affixes.word(raw.replace("\\/", "/"));
          rawWords.append(raw).append('\n');
          if (!text.isEmpty()) {
            stems.add(new Stem(text, flagged ? affixes.syntax().set(slash.group(1)) : Flags.NONE));
          }
        });
    affixes.encoding.requireNoUtf8(FILE, rawWords.toString());
    return stems;
  }
}
