package dev.graffe;

import dev.graffe.Correction.Change;
import dev.graffe.field.FieldVocabulary;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Respells a correction, which follows the typed capitals, for fields that keep their own. */
final class FieldCapitals {
  private FieldCapitals() {}

  static Correction restore(String input, Correction reading, FieldVocabulary words)
      throws IOException {
    List<Change> changes = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Change change : reading.changes()) {
      respell(input.substring(done, change.start()), done, words, text, changes);
      int start = text.length();
      respell(change.to(), 0, words, text, new ArrayList<>());
      changes.add(new Change(change.start(), change.end(), change.from(), text.substring(start)));
      done = change.end();
    }
    respell(input.substring(done), done, words, text, changes);
    List<Correction> alternatives = new ArrayList<>();
    for (Correction other : reading.alternatives()) {
      alternatives.add(restore(input, other, words));
    }
    return new Correction(text.toString(), reading.confidence(), changes, alternatives);
  }

  /** Appends a part of a text that stands at an offset, and adds the changes made to it. */
  private static void respell(
      String part, int offset, FieldVocabulary words, StringBuilder text, List<Change> changes)
      throws IOException {
    int done = 0;
    for (Token token : Tokens.words(part)) {
      String typed = token.in(part);
      String spelling = words.withCapitals(typed);
      if (!spelling.equals(typed)) {
        changes.add(new Change(offset + token.start(), offset + token.end(), typed, spelling));
        text.append(part, done, token.start()).append(spelling);
        done = token.end();
      }
    }
    text.append(part, done, part.length());
  }
}
