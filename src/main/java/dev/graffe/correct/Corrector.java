package dev.graffe.correct;

import dev.graffe.correct.LatticeBuilder.Typed;
import dev.graffe.text.Casing;
import dev.graffe.text.Token;
import dev.graffe.trie.Word;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Corrects a whole text. {@link LatticeBuilder} generates word hypotheses, {@link Lattice} decodes
 * the likeliest paths under the {@link LanguageModel}, and this turns those into replacements.
 */
public final class Corrector {
  /**
   * A range of the text, in UTF-16 units, and what takes its place.
   *
   * @param start where it starts
   * @param end where it ends, exclusive
   * @param text its replacement
   */
  public record Replacement(int start, int end, String text) {}

  private Corrector() {}

  /** Returns the likeliest readings, best first, each with its probability. */
  public static Map<List<Replacement>, Double> correct(
      String text, Vocabulary vocabulary, Fuzziness fuzziness, boolean prose) throws IOException {
    LanguageModel language = LanguageModel.of(vocabulary);
    LatticeBuilder builder = new LatticeBuilder(text, vocabulary, language, fuzziness, prose);
    List<Typed> words = builder.words();
    double temperature = builder.costs().temperature();
    BitSet breaks = new BitSet();
    for (Typed word : words) {
      breaks.set(word.from(), !word.inText().linked());
    }
    Map<List<Replacement>, Double> readings = new LinkedHashMap<>();
    for (Lattice.Cover cover :
        Lattice.decode(
            builder.hypotheses(),
            words.isEmpty() ? 0 : words.get(words.size() - 1).to(),
            breaks,
            (before, hypothesis) ->
                (CorrectionCosts.LANGUAGE * language.logProbability(before, hypothesis)
                        - hypothesis.cost())
                    / temperature)) {
      readings.merge(
          replacements(text, words, cover.hypotheses()),
          cover.probability(),
          (a, b) -> Math.min(1, a + b));
    }
    return readings;
  }

  /** Each run of hypotheses that starts and ends with typed words is one replacement. */
  private static List<Replacement> replacements(
      String text, List<Typed> words, List<Hypothesis> hypotheses) {
    List<Replacement> replacements = new ArrayList<>();
    int first = 0;
    int last = 0;
    StringBuilder replacement = new StringBuilder();
    for (Hypothesis hypothesis : hypotheses) {
      while (words.get(last).to() < hypothesis.to()) {
        last++;
      }
      int start = words.get(first).inText().token().start();
      int end = words.get(last).inText().token().end();
      if (!hypothesis.kept()) {
        String typed =
            first == last
                ? typedFor(hypothesis, words.get(first), text)
                : text.substring(start, end);
        Word word = Objects.requireNonNull(hypothesis.word());
        replacement
            .append(replacement.length() == 0 ? "" : " ")
            .append(Casing.follow(typed, word.text()));
      }
      if (words.get(last).to() == hypothesis.to()) {
        if (!hypothesis.kept() && !text.substring(start, end).contentEquals(replacement)) {
          replacements.add(new Replacement(start, end, replacement.toString()));
        }
        replacement.setLength(0);
        first = ++last;
      }
    }
    return replacements;
  }

  /** Returns the part of a typed word whose capitals a hypothesis follows. */
  private static String typedFor(Hypothesis hypothesis, Typed word, String text) {
    Token token = word.inText().token();
    String whole = token.in(text);
    if (whole.length() != word.to() - word.from() || Casing.of(whole) == Casing.UPPER) {
      return hypothesis.from() == word.from() || Casing.of(whole) == Casing.UPPER ? whole : "";
    }
    return whole.substring(hypothesis.from() - word.from(), hypothesis.to() - word.from());
  }
}
