package dev.graffe;

import dev.graffe.dictionary.Word;
import dev.graffe.distance.Metric;
import dev.graffe.learn.Typo;
import dev.graffe.model.Trainer;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Tokens;
import dev.graffe.trie.Level;
import dev.graffe.words.TypedWord;
import java.util.ArrayList;
import java.util.List;

/** Finds the typos of raw queries by correcting them. Serves one thread. */
final class TypoFinder {
  private final FuzzyIndex index;
  private final SearchOptions options;

  /** Only asked whether a pair teaches anything. */
  private final Trainer screen;

  TypoFinder(FuzzyIndex index, SearchOptions options, Trainer screen) {
    this.index = index;
    this.options = options;
    this.screen = screen;
  }

  /** Returns the corrections of one word to another, but for a word that may be unfinished. */
  List<Typo> typos(String query) {
    Correction correction = index.correct(query, options);
    boolean confident = correction.advice() == Correction.Advice.REPLACE;
    List<Typo> typos = new ArrayList<>();
    for (Correction.Change change : correction.proposal().orElse(correction).changes()) {
      String typed = Folding.key(change.from());
      String intended = Folding.key(change.to());
      boolean last = Folding.strip(query.substring(change.end())).isEmpty();
      if (isWord(typed)
          && isWord(intended)
          && !(last && startsAWord(typed))
          && screen.add(typed, intended)) {
        boolean sure = confident && !(last && completesOtherwise(typed, intended));
        typos.add(new Typo(typed, intended, logPrior(intended), sure));
      }
    }
    return typos;
  }

  /** There must be room for one more letter, since the word's neighbours are priced too. */
  private static boolean isWord(String key) {
    return !Folding.hasSpace(key) && Letters.of(key).length < TypedWord.MAX_LETTERS;
  }

  private boolean startsAWord(String typed) {
    return !index.complete(typed, options.withTop(1).withMaxEdits(0)).isEmpty();
  }

  /** Tells whether the letters may be the mistyped start of another word than their correction. */
  private boolean completesOtherwise(String typed, String intended) {
    return index.complete(typed, options.withTop(1)).stream()
        .anyMatch(
            match ->
                match.edits() < Metric.OSA.distance(typed, intended)
                    || Tokens.forms(match.name()).stream()
                        .noneMatch(word -> Folding.key(word).startsWith(intended)));
  }

  private double logPrior(String key) {
    return index.withWords(
        words -> {
          long count = words.find(Letters.of(key)).stream().mapToLong(Word::count).max().orElse(0);
          return Level.logCount(count) - words.logTotal();
        });
  }
}
