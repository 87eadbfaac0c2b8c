package dev.graffe.search;

import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads words that were typed with the wrong keyboard layout switched on, as <i>ghbdtn</i> for
 * <i>привет</i>.
 */
final class KeyboardLayouts {
  /** The signs that end the rows of a Latin keyboard, where other layouts have letters. */
  private static final List<String> SIGNS = List.of("[]", ";'", ",.");

  private static final List<Integer> KEYS_IN_ROW = List.of(10, 9, 7);
  private static final int SHORTEST = 2;

  private KeyboardLayouts() {}

  /**
   * Returns the query with each run between spaces that the index lacks, but has on another layout,
   * typed on that one. Every character keeps its place.
   */
  static String retype(
      String query, List<List<String>> keyboards, TermDictionary dictionary, boolean stillTyping)
      throws IOException {
    char[] retyped = query.toCharArray();
    for (int start = 0, end; keyboards.size() > 1 && start < query.length(); start = end + 1) {
      end = start;
      while (end < query.length() && !Folding.isSpace(query.charAt(end))) {
        end++;
      }
      boolean open = stillTyping && end == query.length();
      String run = query.substring(start, end);
      if (run.length() >= SHORTEST
          && dictionary.find(Folding.key(run)) == null
          && !isKnown(run, dictionary, open)) {
        onOtherLayout(run, keyboards, dictionary, open).getChars(0, run.length(), retyped, start);
      }
    }
    return new String(retyped);
  }

  private static String onOtherLayout(
      String run, List<List<String>> keyboards, TermDictionary dictionary, boolean open)
      throws IOException {
    for (List<String> active : keyboards) {
      for (List<String> meant : keyboards) {
        String other = active.equals(meant) ? null : sameKeys(run, active, meant);
        if (other != null && !other.equalsIgnoreCase(run) && isKnown(other, dictionary, open)) {
          return other;
        }
      }
    }
    return run;
  }

  /** Returns what the same keys type on another layout, or null if a letter has no key on both. */
  private static @Nullable String sameKeys(String run, List<String> active, List<String> meant) {
    char[] other = run.toCharArray();
    for (int at = 0; at < other.length; at++) {
      boolean found = false;
      for (int row = 0; !found && row < Math.min(active.size(), meant.size()); row++) {
        int column = withSigns(active, row).indexOf(Character.toLowerCase(other[at]));
        found = column >= 0 && column < withSigns(meant, row).length();
        other[at] = found ? withSigns(meant, row).charAt(column) : other[at];
      }
      if (!found && Character.isLetter(other[at])) {
        return null;
      }
    }
    return new String(other);
  }

  private static String withSigns(List<String> keyboard, int row) {
    String letters = keyboard.get(row);
    return keyboard.size() == SIGNS.size() && letters.length() == KEYS_IN_ROW.get(row)
        ? letters.concat(SIGNS.get(row))
        : letters;
  }

  /**
   * Returns whether a run has letters, and the index has each of its terms or, if open, a longer
   * one.
   */
  private static boolean isKnown(String run, TermDictionary dictionary, boolean open)
      throws IOException {
    int letters = 0;
    for (SearchTerm term : SearchTerms.ofQuery(run)) {
      boolean known =
          term.kind() != SearchTerm.Kind.LETTERS
              || dictionary.find(term.key()) != null
              || !dictionary.inflections(term.key(), term.token().in(run)).isEmpty()
              || (open
                  && term.token().end() == run.length()
                  && AffixSearch.prefix(dictionary, Letters.of(term.key()), AffixSearch.ANY_COUNT)
                          .next()
                      != null);
      if (!known) {
        return false;
      }
      letters += term.token().length();
    }
    return 2 * letters > run.length();
  }
}
