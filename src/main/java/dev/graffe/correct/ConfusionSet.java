package dev.graffe.correct;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import dev.graffe.words.Candidate;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for a real-word error, in which one known word is typed for another: the words one
 * edit away, or two if they sound alike, that make a known bigram with a neighbour.
 */
final class ConfusionSet implements Vocabulary.Candidates {
  private static final int SOUND_EDITS = 2;

  /** The most that typing a word of like sound and length costs, since it is one mistake. */
  private static final double HOMOPHONE = 4;

  private final Vocabulary vocabulary;
  private final LanguageModel language;
  private final TypedWord typed;
  private final @Nullable Word before;
  private final @Nullable Word after;
  private final int leastLevel;
  private final Map<String, Word> near = new TreeMap<>();

  /**
   * Takes how many nats rarer than the typed word another may be, and the neighbours, where they
   * are known words.
   */
  ConfusionSet(
      Lexicon.Source source,
      TypedWord typed,
      Word known,
      double rarer,
      @Nullable Word before,
      @Nullable Word after) {
    this.vocabulary = source.vocabulary();
    this.language = source.language();
    this.typed = typed;
    this.before = before;
    this.after = after;
    this.leastLevel = Level.atLeast(Level.logCount(known.count()) - rarer);
  }

  List<Candidate> find(int maxEdits) throws IOException {
    vocabulary.near(typed, 1, 1, this);
    if (maxEdits != 1 && typed.sound().length > 0) {
      vocabulary.soundAlikes(typed, 2, SOUND_EDITS, this);
    }
    List<Candidate> confusable = new ArrayList<>();
    for (Word word : near.values()) {
      String key = word.key();
      int[] letters = Letters.of(key);
      int edits = typed.editsTo(letters);
      if (edits > 0 && edits <= SOUND_EDITS && hasSupport(key)) {
        double spelt = typed.cost(letters, word.text(), edits, language.logPrior(word));
        boolean homophone = edits > 1 && letters.length == typed.key().length && letters.length > 3;
        double cost = homophone ? Math.min(spelt, HOMOPHONE) : spelt;
        confusable.add(new Candidate(word, edits, false, cost, language.logPrior(word) - cost));
      }
    }
    confusable.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    return confusable;
  }

  private boolean hasSupport(String key) throws IOException {
    return (before != null && language.knows(before.key(), key))
        || (after != null && language.knows(key, after.key()));
  }

  @Override
  public int leastLevel() {
    return leastLevel;
  }

  @Override
  public void add(int[] key, Word word, int edits) {

    near.put(word.text(), word);
  }
}
