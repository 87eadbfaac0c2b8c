package dev.graffe.words;

import dev.graffe.channel.Statement.Kind;
import dev.graffe.dictionary.Word;
import dev.graffe.hunspell.Speller;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words that a vocabulary's Hunspell dictionaries form, and that it does not list: compounds,
 * and the rarer inflections. They have no count.
 */
public final class FormedWords {
  private FormedWords() {}

  /** Returns the word that is spelt so, in any case, if a dictionary accepts it. */
  public static @Nullable Word find(Vocabulary vocabulary, String spelling) throws IOException {
    for (Speller speller : vocabulary.spellers()) {
      String text = speller.spelling(spelling);
      if (text != null) {
        return word(text, speller.offers(text));
      }
    }
    return null;
  }

  private static Word word(String text, boolean offered) {
    return new Word(Folding.key(text), text, 0, offered, true, 1);
  }

  /**
   * Returns the best {@code top} of some listed candidates and the formed words. The typed word
   * comes first if it is one. Those one edit away are sought only if no listed word is as near,
   * since most compounds that can be formed are nonsense.
   */
  public static List<Candidate> addTo(
      List<Candidate> listed, Vocabulary vocabulary, TypedWord typed, int top, int maxEdits)
      throws IOException {
    boolean known =
        !listed.isEmpty()
            && listed.get(0).edits() == 0
            && typed.isSpelt(listed.get(0).word().text());
    if (known || typed.key().length == 0 || vocabulary.spellers().isEmpty()) {
      return listed;
    }
    List<Candidate> all = new ArrayList<>(listed);
    Word itself = find(vocabulary, typed.spelling());
    if (itself != null) {
      all.add(0, score(vocabulary, typed, itself));
    } else if (maxEdits != 0 && listed.stream().allMatch(found -> found.edits() > 1)) {
      for (Word word : neighbours(vocabulary, typed.spelling())) {
        all.add(score(vocabulary, typed, word));
      }
      all.sort(Candidate.BY_SCORE);
    }
    return all.subList(0, Math.min(top, all.size()));
  }

  /** Returns the unlisted words one edit away that have the fewest parts. */
  private static Set<Word> neighbours(Vocabulary vocabulary, String spelling) throws IOException {
    Set<Word> simplest = new LinkedHashSet<>();
    int fewest = Integer.MAX_VALUE;
    for (Speller speller : vocabulary.spellers()) {
      for (String text : speller.neighbours(spelling)) {
        Word word = word(text, true);
        int parts = parts(vocabulary, Letters.of(word.key()));
        if (parts > 1 && parts <= fewest) {
          if (parts < fewest) {
            simplest.clear();
          }
          fewest = parts;
          simplest.add(word);
        }
      }
    }
    return simplest;
  }

  /** Returns the fewest listed words and single letters that make up a key. */
  private static int parts(Vocabulary vocabulary, int[] key) throws IOException {
    int[] fewest = new int[key.length + 1];
    for (int to = 1; to <= key.length; to++) {
      fewest[to] = fewest[to - 1] + 1;
      for (int from = 0; from < to - 1; from++) {
        if (fewest[from] + 1 < fewest[to]
            && !vocabulary.find(Arrays.copyOfRange(key, from, to)).isEmpty()) {
          fewest[to] = fewest[from] + 1;
        }
      }
    }
    return fewest[key.length];
  }

  private static Candidate score(Vocabulary vocabulary, TypedWord typed, Word word) {
    int[] key = Letters.of(word.key());
    int edits = typed.editsTo(key);
    double logPrior = Level.logCount(word.count()) - vocabulary.logTotal();
    double cost = typed.cost(key, word.text(), edits, logPrior);
    return new Candidate(
        word, edits, false, cost, typed.setting(Kind.PRIOR_WEIGHT) * logPrior - cost);
  }
}
