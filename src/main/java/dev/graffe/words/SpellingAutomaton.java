package dev.graffe.words;

import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;

/** The spellings of a key in the alphabets below U+2020, with any capitals and accented letters. */
final class SpellingAutomaton {
  private static final int END = 0x2020;

  /** The letters that fold to each key of one or two letters, other than that key. */
  private static final Map<String, List<Integer>> FOLDING_TO = new HashMap<>();

  static {
    for (int letter = 0; letter < END; letter++) {
      String text = Character.toString(letter);
      String key = Folding.key(text);
      if (!key.equals(text)) {
        FOLDING_TO.computeIfAbsent(key, k -> new ArrayList<>()).add(letter);
      }
    }
  }

  private SpellingAutomaton() {}

  static Automaton of(int[] key) {
    Automaton.Builder builder = new Automaton.Builder();
    for (int state = 0; state <= key.length; state++) {
      builder.setAccept(builder.createState(), state == key.length);
    }
    for (int from = 0; from < key.length; from++) {
      builder.addTransition(from, from + 1, key[from]);
      for (int to = from + 1; to <= Math.min(key.length, from + 2); to++) {
        for (int letter : FOLDING_TO.getOrDefault(Letters.text(key, from, to), List.of())) {
          builder.addTransition(from, to, letter);
        }
      }
    }
    return Operations.determinize(builder.finish(), Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
  }
}
