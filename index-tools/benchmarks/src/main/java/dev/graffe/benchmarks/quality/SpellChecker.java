package dev.graffe.benchmarks.quality;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A spelling corrector whose accuracy is measured. */
@FunctionalInterface
public interface SpellChecker {
  /** Returns the suggestions for each typed word, best first. */
  List<List<String>> suggest(List<String> typed) throws IOException;

  /** A corrector that takes one word at a time. */
  @FunctionalInterface
  interface Lookup {
    List<String> suggest(String typed) throws IOException;
  }

  static List<List<String>> each(List<String> typed, Lookup lookup) throws IOException {
    List<List<String>> answers = new ArrayList<>();
    for (String word : typed) {
      answers.add(lookup.suggest(word));
    }
    return answers;
  }
}
