package dev.graffe.correct;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Casing;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a whole text. {@link LatticeBuilder} generates word hypotheses, {@link Lattice} decodes
 * the likeliest paths under the {@link Weights} of their features, and this turns those into
 * replacements. The model is a conditional random field.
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

  /**
   * A way to read the text.
   *
   * @param replacements what it changes, in order
   * @param confidence the probability that it is the one meant
   */
  public record Reading(List<Replacement> replacements, double confidence) {
    /** Returns the typed text with the replacements made. */
    public String applyTo(String typed) {
      StringBuilder text = new StringBuilder();
      int done = 0;
      for (Replacement next : replacements) {
        text.append(typed, done, next.start()).append(next.text());
        done = next.end();
      }
      return text.append(typed, done, typed.length()).toString();
    }
  }

  private final String text;
  private final Lexicon lexicon;
  private final FeatureExtractor features;
  private final List<TypedToken> words;
  private final List<Hypothesis> hypotheses;

  /** The positions at which a word does not depend on the one before. */
  private final BitSet breaks = new BitSet();

  /** The positions at which a name starts. A close call leaves a name as it is. */
  private final BitSet names = new BitSet();

  /** Builds the lattice of a text. */
  public Corrector(
      String text,
      Vocabulary index,
      @Nullable Vocabulary background,
      Fuzziness fuzziness,
      boolean prose)
      throws IOException {
    this.text = text;
    this.lexicon = new Lexicon(index, background, prose);
    this.features = new FeatureExtractor(lexicon);
    this.words = TypedToken.of(text, lexicon, fuzziness);
    this.hypotheses = new LatticeBuilder(text, words, lexicon, fuzziness).hypotheses();
    for (TypedToken word : words) {
      breaks.set(word.from(), !word.inText().linked());
      names.set(word.from(), features.isName(word));
    }
  }

  /** Returns the reading to give, and then the likeliest others. */
  public List<Reading> readings(Weights all) throws IOException {
    double[] weights = all.of(lexicon.domain());
    List<Reading> readings = uncalibrated(weights);
    Reading chosen = readings.get(0);
    return chosen.replacements().isEmpty()
        ? readings
        : Decision.rescale(readings, Calibration.of(text, chosen).score(weights));
  }

  /**
   * A changed reading, as an example to fit the calibration to.
   *
   * @param text the whole reading
   * @param features those whose score is the log odds of its confidence
   */
  public record Choice(String text, Features features) {}

  /** Returns the reading that some weights choose, if it changes the text. */
  public Optional<Choice> choose(double[] weights) throws IOException {
    Reading chosen = uncalibrated(weights).get(0);
    return chosen.replacements().isEmpty()
        ? Optional.empty()
        : Optional.of(new Choice(chosen.applyTo(text), Calibration.of(text, chosen)));
  }

  private List<Reading> uncalibrated(double[] weights) throws IOException {
    double asTyped = LogOdds.probability(weights[Feature.AS_TYPED.index()]);
    double explained =
        (1 - asTyped)
            * Math.pow(LogOdds.probability(-weights[Feature.UNNOTICED.index()]), words.size());
    ToDoubleFunction<Hypothesis> lead =
        hypothesis ->
            hypothesis.startsChange() && !names.get(hypothesis.from())
                ? weights[Feature.LEAN.index()]
                : 0;
    Map<List<Replacement>, Double> leads = new HashMap<>();
    Map<List<Replacement>, Double> readings = new LinkedHashMap<>();
    for (Lattice.Cover cover :
        Lattice.decode(
            hypotheses,
            length(),
            breaks,
            lead,
            (before, hypothesis) -> score(before, hypothesis, weights))) {
      List<Replacement> replacements = replacements(cover.hypotheses());
      leads.putIfAbsent(replacements, cover.hypotheses().stream().mapToDouble(lead).sum());
      readings.merge(replacements, explained * cover.probability(), Double::sum);
    }
    readings.computeIfPresent(List.of(), (none, probability) -> Math.min(1, probability + asTyped));
    return Decision.rank(readings, leads);
  }

  private double score(@Nullable Hypothesis before, Hypothesis hypothesis, double[] weights)
      throws IOException {
    double own = hypothesis.features().score(weights);
    if (before == null) {
      return own;
    }
    Features pair = features.ofPair(before, hypothesis);
    return pair == null ? Double.NEGATIVE_INFINITY : own + pair.score(weights);
  }

  private int length() {
    return words.isEmpty() ? 0 : words.get(words.size() - 1).to();
  }

  /** Returns the lattice as an example to fit weights to, given every right reading of the text. */
  public LabelledLattice label(List<String> accepted) throws IOException {
    return new LatticeLabeller(words, hypotheses, breaks, features)
        .label(lexicon.domain(), accepted);
  }

  /** Each run of hypotheses that starts and ends with typed words is one replacement. */
  private List<Replacement> replacements(List<Hypothesis> cover) {
    List<Replacement> replacements = new ArrayList<>();
    int first = 0;
    int last = 0;
    StringBuilder replacement = new StringBuilder();
    for (Hypothesis hypothesis : cover) {
      while (words.get(last).to() < hypothesis.to()) {
        last++;
      }
      int start = words.get(first).inText().token().start();
      int end = words.get(last).inText().token().end();
      if (hypothesis.kind() != Hypothesis.Kind.KEEP) {
        String typed =
            first == last ? typedFor(hypothesis, words.get(first)) : text.substring(start, end);
        Word word = Objects.requireNonNull(hypothesis.lexeme()).word();
        replacement
            .append(replacement.length() == 0 ? "" : " ")
            .append(Casing.follow(typed, word.text()));
      }
      if (words.get(last).to() == hypothesis.to()) {
        if (hypothesis.kind() != Hypothesis.Kind.KEEP
            && !text.substring(start, end).contentEquals(replacement)) {
          replacements.add(new Replacement(start, end, replacement.toString()));
        }
        replacement.setLength(0);
        first = ++last;
      }
    }
    return replacements;
  }

  /** Returns the part of a typed word whose capitals a hypothesis follows. */
  private static String typedFor(Hypothesis hypothesis, TypedToken word) {
    String whole = word.spelling();
    if (whole.length() != word.to() - word.from() || Casing.of(whole) == Casing.UPPER) {
      return hypothesis.from() == word.from() || Casing.of(whole) == Casing.UPPER ? whole : "";
    }
    return whole.substring(hypothesis.from() - word.from(), hypothesis.to() - word.from());
  }
}
