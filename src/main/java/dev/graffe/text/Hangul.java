package dev.graffe.text;

import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Korean as the keystrokes that type it on the standard two-set keyboard. A syllable that is still
 * being composed is then a prefix of the finished word, although its last consonant may yet move on
 * to the next syllable: 볼 is on the way to 보람.
 */
public final class Hangul {
  private static final int FIRST_LEAD = 0x1100;
  private static final int FIRST_VOWEL = 0x1161;
  private static final int FIRST_TAIL = 0x11a8;

  // The keystrokes of the conjoining jamo, in Unicode's order.
  private static final List<String> LEADS = keys("ㄱ ㄲ ㄴ ㄷ ㄸ ㄹ ㅁ ㅂ ㅃ ㅅ ㅆ ㅇ ㅈ ㅉ ㅊ ㅋ ㅌ ㅍ ㅎ");
  private static final List<String> VOWELS =
      keys("ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ");
  private static final List<String> TAILS =
      keys("ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ");

  private Hangul() {}

  private static List<String> keys(String spaced) {
    return List.of(spaced.split(" ", -1));
  }

  /** Returns the keystrokes of a letter in NFKD, or null if it is no jamo of today's Korean. */
  static @Nullable String keystrokes(int letter) {
    if (letter >= FIRST_LEAD && letter < FIRST_LEAD + LEADS.size()) {
      return LEADS.get(letter - FIRST_LEAD);
    } else if (letter >= FIRST_VOWEL && letter < FIRST_VOWEL + VOWELS.size()) {
      return VOWELS.get(letter - FIRST_VOWEL);
    } else if (letter >= FIRST_TAIL && letter < FIRST_TAIL + TAILS.size()) {
      return TAILS.get(letter - FIRST_TAIL);
    }
    // NFKD gives these two clusters, when they stand alone, the codes of old leading consonants.
    return letter == 0x111a ? "ㄹㅎ" : letter == 0x1121 ? "ㅂㅅ" : null;
  }

  /** Returns a key with its keystrokes put together into syllables, as an input method does. */
  public static String compose(String key) {
    StringBuilder jamo = new StringBuilder();
    for (int at = 0; at < key.length(); ) {
      int vowel = longest(VOWELS, key, at + 1, key.length());
      int lead = vowel < 0 ? -1 : longest(LEADS, key, at, at + 1);
      if (lead < 0) {
        jamo.append(key.charAt(at++));
        continue;
      }
      jamo.append((char) (FIRST_LEAD + lead)).append((char) (FIRST_VOWEL + vowel));
      at += 1 + VOWELS.get(vowel).length();
      int nextLead = at;
      while (nextLead < key.length() && longest(VOWELS, key, nextLead + 1, key.length()) < 0) {
        nextLead++;
      }
      int tail = longest(TAILS, key, at, nextLead);
      if (tail >= 0) {
        jamo.append((char) (FIRST_TAIL + tail));
        at += TAILS.get(tail).length();
      }
    }
    return Normalizer.normalize(jamo, Normalizer.Form.NFC);
  }

  /** Returns the jamo that the most keystrokes of a range start with, or -1. */
  private static int longest(List<String> jamo, String key, int from, int to) {
    int found = from + 2 <= to ? jamo.indexOf(key.substring(from, from + 2)) : -1;
    return found >= 0 || from >= to ? found : jamo.indexOf(key.substring(from, from + 1));
  }
}
