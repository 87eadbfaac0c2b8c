package dev.graffe.correct;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words in which a key was held down, as in <i>youuuuu</i>. */
final class HeldKeys {
  private static final Pattern RUN = Pattern.compile("(\\p{L})\\1{2,}+");
  private static final int MOST_RUNS = 3;

  /** The log prior that a word of two letters needs, since most of those are abbreviations. */
  private static final double COMMON_WORD = -10;

  private HeldKeys() {}

  /**
   * Returns the words that a key is when each run of three like letters or more is cut to one or
   * two.
   */
  static List<Lexeme> release(String key, Lexicon lexicon) throws IOException {
    List<String> spellings = List.of("");
    Matcher run = RUN.matcher(key);
    int done = 0;
    for (int runs = 0; run.find(); runs++) {
      List<String> longer = new ArrayList<>();
      for (String start : spellings) {
        String once = start + key.substring(done, run.end(1));
        longer.addAll(runs < MOST_RUNS ? List.of(once, once + run.group(1)) : List.of(once));
      }
      spellings = longer;
      done = run.end();
    }
    List<Lexeme> words = new ArrayList<>();
    for (String start : done == 0 ? List.<String>of() : spellings) {
      String spelling = start + key.substring(done);
      // One letter over and over is an abbreviation or a numeral.
      Lexeme word = spelling.codePoints().distinct().count() > 1 ? lexicon.findKey(spelling) : null;
      if (word != null && (spelling.length() > 2 || word.logPrior() > COMMON_WORD)) {
        words.add(word);
      }
    }
    return words;
  }
}
