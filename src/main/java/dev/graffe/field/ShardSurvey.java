package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gathers the {@link WordCounts} of one shard for one query.
 *
 * <p>A corrector that runs on this is given the words that it names, and no others. It then asks
 * every question that it could ask of all shards together, since it finds nothing by which to rule
 * one out. Those questions are answered afterwards, and generously: a word that is among the best
 * of all shards is not quite so high in each.
 */
public final class ShardSurvey implements TermVocabulary {
  /** How many words a shard sends beyond twice as many as are wanted. */
  private static final int SPARE = 10;

  private final FieldVocabulary shard;
  private final Fuzziness fuzziness;
  private final int top;
  private final Map<String, Word> found = new TreeMap<>();

  /** The words whose neighbours were asked for, and the most edits that were. */
  private final Map<TypedWord, Integer> asked = new LinkedHashMap<>();

  /** Prepares for a query that wants {@code top} suggestions for a word. */
  public ShardSurvey(FieldVocabulary shard, Fuzziness fuzziness, int top) {
    this.shard = shard;
    this.fuzziness = fuzziness;
    this.top = (int) Math.min(Integer.MAX_VALUE - 1, 2L * top + SPARE);
  }

  /** Adds a word's count and, if that is at most {@code mostCount}, the words near it. */
  public void addWord(String spelling, long mostCount) throws IOException {
    int[] key = Letters.of(Folding.key(spelling));
    if (key.length <= TypedWord.MAX_LETTERS
        && find(key).stream().mapToLong(Word::count).sum() <= mostCount) {
      asked.put(TypedWord.of(spelling, fuzziness.tables()), Integer.MAX_VALUE);
    }
  }

  /** Answers what was asked, and returns all that was found. */
  public WordCounts finish() throws IOException {
    for (Map.Entry<TypedWord, Integer> question : asked.entrySet()) {
      int most = question.getValue();
      int edits = most > FieldTerms.MAX_EDITS ? fuzziness.maxEdits() : most;
      for (Candidate near : Suggester.suggest(shard, question.getKey(), top, edits)) {
        note(near.word());
      }
    }
    return new WordCounts(found.values(), shard.total(), shard.reach(), shard.hasTries());
  }

  private void note(Word word) {
    found.merge(word.text(), word, (a, b) -> a.count() >= b.count() ? a : b);
  }

  @Override
  public List<Word> find(int[] key) throws IOException {
    List<Word> words = shard.find(key);
    words.forEach(this::note);
    return words;
  }

  @Override
  public void near(TypedWord typed, int fewest, int most, Candidates candidates) {
    asked.merge(typed, most, Math::max);
  }

  @Override
  public boolean soundAlikes(TypedWord typed, int fewest, int most, Candidates candidates) {
    asked.merge(typed, most, Math::max);
    return true;
  }

  /** Another shard may have the first word of a split, so this one sends its words at any place. */
  @Override
  public void prefixesOf(int[] letters, int from, int edits, int leastLevel, PrefixVisitor visitor)
      throws IOException {
    for (int at = 0; edits == 0 && from == 0 && at < letters.length; at++) {
      shard.prefixesOf(letters, at, 0, 0, (end, word) -> note(word));
    }
  }

  @Override
  public double logTotal() {
    return shard.logTotal();
  }
}
