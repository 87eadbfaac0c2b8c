package dev.graffe.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.automaton.Band;
import dev.graffe.automaton.LetterPositions;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms whose {@linkplain Folding#key keys} are near a key, so that case and accents cost
 * no edits. Each letter of a term is folded on its way into a Levenshtein automaton, and where the
 * automaton dies, the walk seeks past every term with that prefix. An automaton that Lucene could
 * intersect would need a transition for each of the thousands of letters that fold.
 */
final class FoldedWalk {
  private static final int ASCII = 0x80;

  /** Stands for bytes that are not UTF-8. */
  private static final int REPLACEMENT = 0xfffd;

  private static final BytesRef BEYOND_ASCII = new BytesRef(Character.toString(ASCII));

  private final LevenshteinAutomaton automaton;

  /** The ASCII letters that fold to one of the key's. */
  private final BitSet matching = new BitSet(ASCII);

  private record State(int depth, long reached, long swapping) {}

  /** A letter of a term, and the bytes that it takes there. */
  private static final class Letter {
    int codePoint;
    int bytes;
  }

  /** Takes a key of 1 to {@link LevenshteinAutomaton#MAX_LETTERS} letters. */
  FoldedWalk(int[] key, int edits) {
    this.automaton = LevenshteinAutomaton.carefulAtFirst(new LetterPositions(key), edits, 0);
    for (int letter : key) {
      if (letter < ASCII) {
        matching.set(letter);
        matching.set(Character.toUpperCase(letter));
      }
    }
  }

  /** Visits the terms within the edits of the key or, with {@code prefixes}, of a prefix of it. */
  void walk(TermsEnum terms, boolean prefixes, IOConsumer<String> visitor) throws IOException {
    State start = new State(0, automaton.band(0).start(), 0);
    Letter letter = new Letter();
    BytesRefBuilder target = new BytesRefBuilder();
    for (BytesRef term = terms.next(); term != null; ) {
      State state = start;
      int at = 0;
      for (; at < term.length; at += letter.bytes) {
        decode(term, at, letter);
        State next = read(state, letter.codePoint);
        if (next == null) {
          break;
        }
        state = next;
      }
      if (at == term.length && state.depth > 0 && (prefixes || accepts(state))) {
        visitor.accept(term.utf8ToString());
      }
      int onward = at == term.length ? REPLACEMENT : nextLetter(state, letter.codePoint);
      if (onward == REPLACEMENT) {
        term = terms.next();
      } else {
        target.copyBytes(term.bytes, term.offset, at);
        if (onward < ASCII) {
          target.append((byte) onward);
        } else {
          target.append(onward == ASCII ? BEYOND_ASCII : new BytesRef(Character.toString(onward)));
        }
        term = terms.seekCeil(target.get()) == TermsEnum.SeekStatus.END ? null : terms.term();
      }
    }
  }

  /** The first byte of a letter has as many leading ones as the letter has bytes. */
  private static void decode(BytesRef term, int at, Letter letter) {
    int first = term.bytes[term.offset + at];
    letter.bytes = first >= 0 ? 1 : Integer.numberOfLeadingZeros(~first << 24);
    letter.codePoint =
        first >= 0
            ? first
            : new String(
                    term.bytes, term.offset + at, Math.min(letter.bytes, term.length - at), UTF_8)
                .codePointAt(0);
  }

  /**
   * Returns the first letter after a dead one that may lead on, or the replacement character if the
   * walk must step instead. Where one letter is dead, so is every letter that matches nothing.
   */
  private int nextLetter(State state, int dead) {
    if (dead >= ASCII) {
      boolean last = dead == Character.MAX_CODE_POINT || dead == Character.MIN_SURROGATE - 1;
      return last || dead == REPLACEMENT ? REPLACEMENT : dead + 1;
    }
    int letter = matching.nextSetBit(dead + 1);
    while (letter >= 0 && read(state, letter) == null) {
      letter = matching.nextSetBit(letter + 1);
    }
    return letter < 0 ? ASCII : letter;
  }

  private @Nullable State read(State from, int letter) {
    if (letter < ASCII) {
      return step(from, Character.toLowerCase(letter));
    } else if (letter == REPLACEMENT) {
      return null;
    }
    State state = from;
    int[] folded = Letters.of(Folding.key(Character.toString(letter)));
    for (int i = 0; i < folded.length && state != null; i++) {
      state = step(state, folded[i]);
    }
    return state;
  }

  private @Nullable State step(State from, int letter) {
    if (from.depth == automaton.length() + automaton.edits()) {
      return null;
    }
    Band band = automaton.band(from.depth);
    long match = band.match(automaton.positionsOf(letter));
    long reached = band.reached(from.reached, from.swapping, match);
    long swapping = band.swapping(from.reached, match);
    return (reached | swapping) == 0 ? null : new State(from.depth + 1, reached, swapping);
  }

  private boolean accepts(State state) {
    return automaton.band(state.depth).editsToAccept(state.reached) <= automaton.edits();
  }
}
