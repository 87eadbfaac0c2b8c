package dev.graffe.learn;

import dev.graffe.channel.CostTables;
import dev.graffe.distance.Metric;
import dev.graffe.text.Letters;
import dev.graffe.words.TypedWord;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * How likely a typo is among all the ways to mistype its word by one edit (Smith and Eisner's
 * contrastive estimation). A model's costs need not add up to one, so without that comparison it
 * would seem better merely for making every typo cheap.
 */
final class TypoLikelihood {
  /** Room for an alphabet, and a bound on the work for a script of thousands of letters. */
  private static final int MOST_LETTERS = 40;

  private final List<String> alphabet;

  /** Takes the alphabet from the intended words. */
  TypoLikelihood(List<Typo> typos) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (Typo typo : typos) {
      typo.intended().codePoints().forEach(letter -> counts.merge(letter, 1, Integer::sum));
    }
    alphabet =
        counts.entrySet().stream()
            .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
            .limit(MOST_LETTERS)
            .map(letter -> Character.toString(letter.getKey()))
            .toList();
  }

  /** Returns by how many nats a typo is likelier under one model than under another. */
  double logRatio(Typo typo, CostTables model, CostTables other) {
    Set<String> rivals = neighbours(typo.intended());
    rivals.add(typo.typed());
    return logShare(typo, rivals, model) - logShare(typo, rivals, other);
  }

  private static double logShare(Typo typo, Set<String> rivals, CostTables model) {
    double own = cost(typo.typed(), typo, model);
    double odds = 0;
    for (String rival : rivals) {
      odds += Math.exp(own - cost(rival, typo, model));
    }
    return -Math.log(odds);
  }

  private static double cost(String typed, Typo typo, CostTables model) {
    int edits = typed.equals(typo.typed()) ? Metric.OSA.distance(typed, typo.intended()) : 1;
    return TypedWord.of(typed, model)
        .cost(Letters.of(typo.intended()), typo.intended(), edits, typo.logPrior());
  }

  /** Returns the strings one edit away, but for the one that may be the word unfinished. */
  private Set<String> neighbours(String word) {
    int[] letters = Letters.of(word);
    int end = letters.length;
    Set<String> neighbours = new LinkedHashSet<>();
    for (int at = 0; at <= end; at++) {
      String before = Letters.text(letters, 0, at);
      String rest = Letters.text(letters, at, end);
      String after = Letters.text(letters, Math.min(at + 1, end), end);
      neighbours.add(before + after);
      for (String letter : alphabet) {
        neighbours.add(before + letter + rest);
        neighbours.add(before + letter + after);
      }
      if (at + 1 < end) {
        String swapped = Letters.text(new int[] {letters[at + 1], letters[at]});
        neighbours.add(before + swapped + Letters.text(letters, at + 2, end));
      }
    }
    neighbours.removeIf(word::startsWith);
    return neighbours;
  }
}
