package dev.graffe.correct;

import dev.graffe.correct.Corrector.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Chooses among a text's readings, and shares the probability among them. */
final class Decision {
  private Decision() {}

  /**
   * Returns the reading whose log probability and lead are highest, and then the others, likeliest
   * first.
   */
  static List<Reading> rank(
      Map<List<Corrector.Replacement>, Double> probabilities,
      Map<List<Corrector.Replacement>, Double> leads) {
    List<Reading> readings = new ArrayList<>();
    probabilities.forEach(
        (replacements, probability) -> readings.add(new Reading(replacements, probability)));
    readings.sort(
        Comparator.comparingDouble(
            reading ->
                -Math.log(reading.confidence()) - leads.getOrDefault(reading.replacements(), 0.0)));
    readings
        .subList(1, readings.size())
        .sort(Comparator.comparingDouble(reading -> -reading.confidence()));
    return readings;
  }

  /**
   * Gives the chosen reading new log odds. The others share the rest as before, and none gains on
   * it.
   */
  static List<Reading> rescale(List<Reading> readings, double logOdds) {
    Reading chosen = readings.get(0);
    double before = LogOdds.of(chosen.confidence());
    double confidence = LogOdds.probability(logOdds);
    double rest =
        Math.min(
            LogOdds.probability(-logOdds) / LogOdds.probability(-before),
            confidence / Math.max(Double.MIN_NORMAL, chosen.confidence()));
    List<Reading> rescaled =
        new ArrayList<>(List.of(new Reading(chosen.replacements(), confidence)));
    for (Reading other : readings.subList(1, readings.size())) {
      rescaled.add(new Reading(other.replacements(), rest * other.confidence()));
    }
    return rescaled;
  }
}
