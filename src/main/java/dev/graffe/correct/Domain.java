package dev.graffe.correct;

import dev.graffe.words.Vocabulary;
import java.util.Locale;

/** What is being corrected, and with what. Each domain has {@link Weights} of its own. */
public enum Domain {
  /** Queries for an index that has a background. */
  BACKGROUND(1),
  /** Queries for a catalogue or a text, which lacks many words of the language. */
  CONTENT(1),
  /** Queries for a closed list of words, where an unknown one is most likely a typo. */
  LIST(1),
  /** Queries for an open vocabulary, in which most unknown words are names. */
  OPEN(0.4),
  /** Running text, in which names have capitals. */
  PROSE(1.5);

  /**
   * Its plain {@link Feature#LEAN}, set by the trade of fixes against damage that the domain asks
   * for.
   */
  final double lean;

  Domain(double lean) {
    this.lean = lean;
  }

  static Domain of(Vocabulary index, boolean background, boolean prose) {
    if (prose || background) {
      return prose ? PROSE : BACKGROUND;
    }
    return index.isOpen() ? OPEN : index.isWordList() ? LIST : CONTENT;
  }

  /** Returns its name in a file of weights. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
