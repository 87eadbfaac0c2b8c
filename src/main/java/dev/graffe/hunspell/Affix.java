package dev.graffe.hunspell;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One prefix or suffix rule.
 *
 * @param isPrefix whether it is a prefix
 * @param flag what a stem, or another affix, needs to take it
 * @param crosses whether it combines with an affix on the other side
 * @param strip the letters that it removes
 * @param append the letters that it adds
 * @param continuation the flags of the form that it makes
 * @param condition what each letter at that end of the word must be: a letter, a dot or a class in
 *     brackets
 */
record Affix(
    boolean isPrefix,
    int flag,
    boolean crosses,
    String strip,
    String append,
    Flags continuation,
    List<String> condition) {
  private static final Pattern ONE_LETTER = Pattern.compile("(?s)\\[[^]]*]?|.");

  /** Cuts a condition into its letters, and closes a bracket that was left open. */
  static List<String> condition(String text) {
    return ONE_LETTER
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .map(part -> part.startsWith("[") && !part.endsWith("]") ? part + "]" : part)
        .toList();
  }

  /** Returns whether it may apply to a word that has this letter at its end. */
  boolean mayFollow(char letter) {
    return (strip.isEmpty() || strip.charAt(isPrefix ? 0 : strip.length() - 1) == letter)
        && (Character.isSurrogate(letter)
            || allows(condition.get(isPrefix ? 0 : condition.size() - 1), letter));
  }

  /** Returns the form that it makes of a word, or null if it does not apply. */
  @Nullable String applyTo(String word, boolean mayStripAll) {
    int kept = word.length() - strip.length();
    if (kept < (mayStripAll ? 0 : 1)
        || !(isPrefix ? word.startsWith(strip) : word.endsWith(strip))
        || !meetsCondition(word)) {
      return null;
    }
    String form =
        isPrefix
            ? append.concat(word.substring(strip.length()))
            : word.substring(0, kept).concat(append);
    return form.isEmpty() ? null : form;
  }

  private boolean meetsCondition(String word) {
    if (word.codePointCount(0, word.length()) < condition.size()) {
      return false;
    }
    int at = isPrefix ? 0 : word.offsetByCodePoints(word.length(), -condition.size());
    for (String part : condition) {
      int letter = word.codePointAt(at);
      if (!allows(part, letter)) {
        return false;
      }
      at += Character.charCount(letter);
    }
    return true;
  }

  private static boolean allows(String part, int letter) {
    if (part.charAt(0) != '[') {
      return part.equals(".") || part.codePointAt(0) == letter;
    }
    boolean negated = part.charAt(1) == '^';
    int at = part.indexOf(letter, negated ? 2 : 1);
    return negated != (at >= 0 && at < part.length() - 1);
  }
}
