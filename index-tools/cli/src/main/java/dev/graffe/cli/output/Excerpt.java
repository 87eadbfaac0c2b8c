package dev.graffe.cli.output;

import dev.graffe.Highlight;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The part of a long field that is shown beside a result: one line, around the first match.
 *
 * @param text the part, with an ellipsis where the field goes on
 * @param highlights the matched ranges of that text
 */
public record Excerpt(String text, List<Highlight> highlights) {
  private static final String ELLIPSIS = "...";

  /** How far a cut may move to fall between words. */
  private static final int REACH = 15;

  /** Cuts a field to about {@code length} characters, not counting the ellipses. */
  public static Excerpt of(String field, List<Highlight> highlights, int length) {
    int start = 0;
    if (!highlights.isEmpty() && highlights.get(0).end() > length) {
      int match = highlights.get(0).start();
      start = Math.min(match - length / 4, field.length() - length);
      start = start <= 0 ? 0 : Math.min(match, wordStart(field, start));
    }
    int keep = highlights.isEmpty() ? start : highlights.get(0).end();
    int end =
        start + length >= field.length() ? field.length() : wordEnd(field, keep, start + length);
    String before = start > 0 ? ELLIPSIS : "";
    int shift = before.length() - start;
    List<Highlight> shown = new ArrayList<>();
    for (Highlight range : highlights) {
      if (range.start() < end) {
        shown.add(new Highlight(range.start() + shift, Math.min(range.end(), end) + shift));
      }
    }
    String line = field.substring(start, end).replaceAll("[\\t\\v]", " ");
    return new Excerpt(before + line + (end < field.length() ? ELLIPSIS : ""), shown);
  }

  private static int wordStart(String field, int from) {
    int space = field.indexOf(' ', from - 1);
    return space >= 0 && space < from + REACH ? space + 1 : letters(field).following(from - 1);
  }

  private static int wordEnd(String field, int keep, int upTo) {
    int space = field.lastIndexOf(' ', upTo);
    if (space >= Math.max(keep, upTo - REACH)) {
      return space;
    }
    return letters(field).following(upTo - 1);
  }

  private static BreakIterator letters(String field) {
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(field);
    return letters;
  }
}
