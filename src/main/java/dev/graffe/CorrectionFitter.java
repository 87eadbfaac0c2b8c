package dev.graffe;

import dev.graffe.correct.Domain;
import dev.graffe.correct.LabelledLattice;
import dev.graffe.correct.Weights;
import dev.graffe.fit.Likelihood;
import dev.graffe.fit.PlattScaling;
import dev.graffe.text.Tokens;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Fits {@link CorrectionWeights} to labelled queries or sentences, so that {@code correct} changes
 * what your users mistype, and its confidence says how often it is right for them.
 *
 * <p>The texts should be a fair sample, with the right ones left in: how often people mistype is
 * one of the things that are learned. The weights move away from the base as far as the texts give
 * reason to. The same texts in the same order give the same weights. Serves one thread.
 */
public final class CorrectionFitter {
  private static final int FOLDS = 5;

  private final CorrectionWeights base;
  private final Map<Domain, List<LabelledText>> texts = new EnumMap<>(Domain.class);
  private boolean spacesIgnored;

  private record LabelledText(
      FuzzyIndex index,
      String typed,
      List<String> accepted,
      SearchOptions options,
      LabelledLattice lattice,
      boolean sampled) {}

  private CorrectionFitter(CorrectionWeights base) {
    this.base = base;
  }

  /** Starts a fit from some weights. */
  public static CorrectionFitter refining(CorrectionWeights base) {
    return new CorrectionFitter(Objects.requireNonNull(base));
  }

  /**
   * Lets the confidence count a reading as right whatever its spaces, hyphens and apostrophes, for
   * labels that do not settle those.
   *
   * @return this fitter
   */
  public CorrectionFitter ignoringSpaces() {
    spacesIgnored = true;
    return this;
  }

  /**
   * Adds a text, as an index would correct it under some options. The index must stay open until
   * the fit.
   *
   * @param accepted every right spelling of it, which may include the typed one. Case and
   *     punctuation between words are ignored.
   * @throws IllegalArgumentException if no spelling is accepted, or the index refuses the text
   */
  public void add(FuzzyIndex index, String typed, List<String> accepted, SearchOptions options) {
    add(index, typed, accepted, options, true);
  }

  /**
   * Adds a text that is no part of the fair sample, to show a kind of mistake that the sample
   * lacks. It moves the weights, but the confidence is not calibrated on it.
   */
  public void addExtra(
      FuzzyIndex index, String typed, List<String> accepted, SearchOptions options) {
    add(index, typed, accepted, options, false);
  }

  private void add(
      FuzzyIndex index,
      String typed,
      List<String> accepted,
      SearchOptions options,
      boolean sampled) {
    if (accepted.isEmpty()) {
      throw new IllegalArgumentException("a text needs at least one accepted spelling");
    }
    LabelledLattice lattice =
        index.withCorrector(typed, options, (corrector, weights) -> corrector.label(accepted));
    if (lattice.words() > 0) {
      texts
          .computeIfAbsent(lattice.domain(), domain -> new ArrayList<>())
          .add(new LabelledText(index, typed, List.copyOf(accepted), options, lattice, sampled));
    }
  }

  /** Returns the base, with new weights for each kind of text that was added. */
  public CorrectionWeights fit() {
    Weights weights = base.weights;
    for (Map.Entry<Domain, List<LabelledText>> ofDomain : texts.entrySet()) {
      Domain domain = ofDomain.getKey();
      List<LabelledText> all = ofDomain.getValue();
      weights = weights.with(domain, PlattScaling.fit(outcomes(domain, all), fit(domain, all)));
    }
    return new CorrectionWeights(weights);
  }

  private double[] fit(Domain domain, List<LabelledText> examples) {
    return Likelihood.fit(
        examples.stream().map(LabelledText::lattice).toList(), base.weights.of(domain));
  }

  /**
   * Weights are too sure of the texts that they were fitted to, so each text is corrected under
   * those of the other folds.
   */
  private List<PlattScaling.Outcome> outcomes(Domain domain, List<LabelledText> all) {
    List<PlattScaling.Outcome> outcomes = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      int held = fold;
      Predicate<LabelledText> heldOut =
          text -> Math.floorMod(text.typed().hashCode(), FOLDS) == held;
      double[] fitted = fit(domain, all.stream().filter(heldOut.negate()).toList());
      for (LabelledText text :
          all.stream().filter(heldOut).filter(LabelledText::sampled).toList()) {
        text.index()
            .withCorrector(
                text.typed(), text.options(), (corrector, unused) -> corrector.choose(fitted))
            .ifPresent(
                choice ->
                    outcomes.add(
                        new PlattScaling.Outcome(choice.features(), accepts(text, choice.text()))));
      }
    }
    return outcomes;
  }

  private boolean accepts(LabelledText text, String reading) {
    return text.accepted().stream().map(this::comparable).anyMatch(comparable(reading)::equals);
  }

  private String comparable(String text) {
    List<String> words = Tokens.forms(text);
    return spacesIgnored ? String.join("", words).replace("'", "") : String.join(" ", words);
  }
}
