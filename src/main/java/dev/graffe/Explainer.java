package dev.graffe;

import dev.graffe.Explanation.Kind;
import dev.graffe.Explanation.Step;
import dev.graffe.complete.NameMatch;
import dev.graffe.complete.QuerySpan;
import dev.graffe.distance.Edit;
import dev.graffe.text.Accents;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.words.TypedWord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Spells out a score, step by step. */
final class Explainer {
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Double> adjustments = new LinkedHashMap<>();

  private Explainer() {}

  static List<Step> steps(TypedWord typed, Suggestion suggestion, double logPrior) {
    Explainer explainer = new Explainer();
    int[] intended = Letters.of(Folding.key(suggestion.text()));
    int edits = suggestion.edits();
    double letters = explainer.align(typed, intended);
    double sound = edits == 0 ? 0 : typed.soundCost(intended);
    double accents = typed.accentCost(Accents.of(suggestion.text()));
    explainer.adjust("sounds unlike", sound);
    explainer.adjust("accents", accents);
    explainer.adjust(
        typed.isVariant(suggestion.text())
            ? "umlaut"
            : edits == 1 ? "may be a finger slip" : "floor for " + edits + " edits",
        typed.cost(intended, suggestion.text(), edits, logPrior) - letters - sound - accents);
    return explainer.finish();
  }

  static List<Step> steps(NameMatch reading) {
    Explainer explainer = new Explainer();
    for (QuerySpan.Fit fit : reading.fits()) {
      if (!explainer.steps.isEmpty()) {
        explainer.steps.add(new Step(Kind.KEEP, " ", " ", 0));
      }
      int[] intended = Arrays.copyOfRange(reading.name().letters(), fit.from(), fit.to());
      explainer.adjust("has a typo", fit.typos() - explainer.align(fit.span().typed(), intended));
      explainer.adjust("spaces and hyphens", fit.gaps());
      explainer.adjust("accents", fit.accents());
      explainer.adjust("word not finished", fit.unfinished());
    }
    for (NameMatch.Surcharge surcharge : reading.surcharges()) {
      explainer.adjust(surcharge.reason(), surcharge.cost());
    }
    return explainer.finish();
  }

  /** Adds the steps from a typed word to some letters, and returns their cost. */
  private double align(TypedWord typed, int[] intended) {
    double cost = 0;
    for (Edit edit : typed.table(intended).script()) {
      steps.add(
          new Step(
              Kind.valueOf(edit.kind().name()),
              Letters.text(typed.key(), edit.sourceStart(), edit.sourceEnd()),
              Letters.text(intended, edit.targetStart(), edit.targetEnd()),
              edit.cost()));
      cost += edit.cost();
    }
    return cost;
  }

  private void adjust(String reason, double cost) {
    if (Math.abs(cost) > 1e-9) {
      adjustments.merge(reason, cost, Double::sum);
    }
  }

  private List<Step> finish() {
    adjustments.forEach((reason, cost) -> steps.add(new Step(Kind.ADJUST, "", reason, cost)));
    return steps;
  }
}
