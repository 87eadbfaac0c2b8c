package dev.graffe.text;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The strings one edit from a word, for an analyzer or a speller, which can be asked but not
 * walked.
 */
public final class Variants {
  private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
  private static final String CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюя";

  private Variants() {}

  /** The letters that it adds are the word's own, and the basic Latin or Cyrillic alphabet. */
  public static Set<String> of(String word) {
    boolean cyrillic = word.codePoints().anyMatch(letter -> CYRILLIC.indexOf(letter) >= 0);
    return of(word, ((cyrillic ? CYRILLIC : LATIN) + word).codePoints().distinct().toArray());
  }

  /** Does the same with the letters of some alphabet. */
  public static Set<String> of(String word, int[] alphabet) {
    int[] letters = Letters.of(word);
    Set<String> variants = new LinkedHashSet<>();
    for (int at = 0; at <= letters.length; at++) {
      String before = Letters.text(letters, 0, at);
      String rest = word.substring(before.length());
      String after = Letters.text(letters, Math.min(at + 1, letters.length), letters.length);
      variants.add(before + after);
      for (int letter : alphabet) {
        variants.add(before + Character.toString(letter) + rest);
        variants.add(before + Character.toString(letter) + after);
      }
      if (at + 1 < letters.length) {
        variants.add(
            before
                + Character.toString(letters[at + 1])
                + Character.toString(letters[at])
                + Letters.text(letters, at + 2, letters.length));
      }
    }
    variants.remove(word);
    variants.remove("");
    return variants;
  }
}
