package dev.graffe.text;

import java.util.ArrayList;
import java.util.List;

/** The other ways to write a word where ä, ö and ü are interchangeable with ae, oe and ue. */
public final class Umlauts {
  private static final String VOWELS = "aou";
  private static final String UMLAUTS = "äöü";

  /** Each digraph may or may not be an umlaut, as in <i>Steuerpruefung</i>, so they are capped. */
  private static final int MOST_VARIANTS = 8;

  private Umlauts() {}

  /** Returns the other spellings, in lower case. Most words have none. */
  public static List<String> variants(String spelling) {
    if (!mayHaveVariants(spelling)) {
      return List.of();
    }
    String form = Folding.form(spelling);
    List<String> variants = new ArrayList<>(List.of(form));
    for (int at = form.length() - 2; at >= 0 && variants.size() < MOST_VARIANTS; at--) {
      int vowel = form.charAt(at + 1) == 'e' ? VOWELS.indexOf(form.charAt(at)) : -1;
      for (int i = 0, count = vowel < 0 ? 0 : variants.size(); i < count; i++) {
        String variant = variants.get(i);
        variants.add(variant.substring(0, at) + UMLAUTS.charAt(vowel) + variant.substring(at + 2));
      }
    }
    variants.set(0, form.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue"));
    variants.remove(form);
    return variants;
  }

  private static boolean mayHaveVariants(String spelling) {
    for (int at = 0, previous = 0; at < spelling.length(); at++) {
      int letter = spelling.charAt(at) | 0x20; // lower case, for the letters that matter
      if ((letter >= 0x80 && (UMLAUTS.indexOf(letter) >= 0 || spelling.charAt(at) == '\u0308'))
          || (letter == 'e' && VOWELS.indexOf(previous) >= 0)) {
        return true;
      }
      previous = letter;
    }
    return false;
  }
}
