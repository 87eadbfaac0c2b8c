package dev.graffe.words;

import dev.graffe.automaton.AutomatonWalk;
import dev.graffe.automaton.AutomatonWalk.Goal;
import dev.graffe.automaton.LetterPositions;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.dictionary.Row;
import dev.graffe.dictionary.Word;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows that retrieval finds in a segment into candidates. Each test is dearer than the
 * one before, and only a word that passes them all is decoded.
 */
final class RowFilter implements WordSegment.RowVisitor, AutomatonWalk.Visitor {
  private final WordSegment segment;
  private final TypedWord typed;
  private final int fewest;
  private final int most;
  private final Vocabulary.Candidates candidates;
  private int[] key = {};
  private Trie walked;
  private @Nullable IntSet seen;
  private boolean bySound;

  RowFilter(
      WordSegment segment,
      TypedWord typed,
      int fewest,
      int most,
      Vocabulary.Candidates candidates) {
    this.segment = segment;
    this.typed = typed;
    this.fewest = fewest;
    this.most = most;
    this.candidates = candidates;
    this.walked = segment.forward();
  }

  /** Finds the rows that sound like the typed word. */
  void listen() throws IOException {
    bySound = true;
    segment.soundAlikes(typed.sound(), this);
  }

  /** Finds the rows with two automata, each of which is strict in its first half. */
  void walk() throws IOException {
    AutomatonWalk.run(
        walked, LevenshteinAutomaton.forward(typed.positions(), most), fewest, Goal.WORDS, this);
    walked = segment.backward();
    LetterPositions reversed =
        new LetterPositions(Letters.reversed(typed.key(), typed.key().length));
    AutomatonWalk.run(
        walked, LevenshteinAutomaton.backward(reversed, most), fewest, Goal.WORDS, this);
  }

  @Override
  public int leastLevel() {
    return candidates.leastLevel();
  }

  /** One direction may be kept from the shortest way to a key, so its edits are counted again. */
  @Override
  public void accept(long node, int[] path, int spent) throws IOException {
    int row = walked.value(node, walked.head(node));
    int facts = segment.facts(row);
    seen = seen == null ? new IntSet() : seen;
    if (Row.level(facts) >= leastLevel() && seen.add(row)) {
      visit(row, facts);
    }
  }

  @Override
  public void visit(int row, int facts) throws IOException {
    int length = Row.length(facts);
    if (Math.abs(length - typed.key().length) > most) {
      return;
    }
    key = key.length == length ? key : new int[length];
    segment.readLetters(row, facts, key);
    int edits = typed.editsTo(key);
    if (edits >= fewest
        && edits <= most
        && candidates.wants(key, Row.level(facts), edits, soundsAlike(facts))) {
      List<Word> words = segment.words(row, key);
      for (int i = 0; i < words.size(); i++) {
        candidates.add(key, words.get(i), edits);
      }
    }
  }

  private boolean soundsAlike(int facts) {
    return bySound || (typed.maySoundLike(Row.sound(facts)) && typed.soundsLike(key));
  }
}
