package dev.graffe;

import dev.graffe.Correction.Change;
import dev.graffe.field.FieldVocabulary;
import dev.graffe.text.WordInText;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Respells a correction, which follows the typed capitals, for fields that keep their own. Codes
 * and addresses stay, and so does a word of the background that was typed right.
 */
record FieldCapitals(FieldVocabulary words, @Nullable FuzzyIndex background) {
  Correction restore(String input, Correction reading) throws IOException {
    List<Change> changes = new ArrayList<>();
    for (Change change : reading.changes()) {
      changes.add(
          new Change(
              change.start(),
              change.end(),
              change.from(),
              apply(change.to(), respell(change.to()))));
    }
    for (Change capitals : respell(input)) {
      boolean replaced =
          reading.changes().stream()
              .anyMatch(
                  change -> change.start() < capitals.end() && capitals.start() < change.end());
      if (!replaced && (background == null || background.within(capitals.from(), 0).isEmpty())) {
        changes.add(capitals);
      }
    }
    changes.sort(Comparator.comparingInt(Change::start));
    List<Correction> alternatives = new ArrayList<>();
    for (Correction other : reading.alternatives()) {
      alternatives.add(restore(input, other));
    }
    return new Correction(apply(input, changes), reading.confidence(), changes, alternatives);
  }

  private List<Change> respell(String text) throws IOException {
    List<Change> changes = new ArrayList<>();
    for (WordInText word : WordInText.of(text)) {
      String typed = word.token().in(text);
      String spelling =
          word.fixed() || word.token().length() > TypedWord.MAX_LETTERS
              ? typed
              : words.withCapitals(typed);
      if (!spelling.equals(typed)) {
        changes.add(new Change(word.token().start(), word.token().end(), typed, spelling));
      }
    }
    return changes;
  }

  private static String apply(String text, List<Change> changes) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Change change : changes) {
      changed.append(text, done, change.start()).append(change.to());
      done = change.end();
    }
    return changed.append(text, done, text.length()).toString();
  }
}
