package dev.graffe.benchmarks.engines;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cosine over TF-IDF letter trigrams, the usual baseline for linking names. Case and accents are
 * dropped, and all between words is one space. It is written for accuracy, and is not timed.
 */
public final class TrigramPeer {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final List<String> names;
  private final Map<String, List<Posting>> postings = new HashMap<>();
  private final double[] squaredNorms;

  private record Posting(int name, int count) {}

  public TrigramPeer(List<String> names) {
    this.names = List.copyOf(names);
    for (int name = 0; name < names.size(); name++) {
      for (Map.Entry<String, Integer> trigram : trigrams(names.get(name)).entrySet()) {
        postings
            .computeIfAbsent(trigram.getKey(), key -> new ArrayList<>())
            .add(new Posting(name, trigram.getValue()));
      }
    }
    squaredNorms = new double[names.size()];
    for (List<Posting> holders : postings.values()) {
      for (Posting holder : holders) {
        squaredNorms[holder.name()] += Math.pow(holder.count() * idf(holders), 2);
      }
    }
  }

  private static Map<String, Integer> trigrams(String name) {
    String decomposed = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    String text =
        GAPS.matcher(" " + MARKS.matcher(decomposed).replaceAll("") + " ").replaceAll(" ");
    Map<String, Integer> counts = new HashMap<>();
    for (int end = 3; end <= text.length(); end++) {
      counts.merge(text.substring(end - 3, end), 1, Integer::sum);
    }
    return counts;
  }

  /** The smoothed form, which is scikit-learn's default. */
  private double idf(List<Posting> holders) {
    return 1 + Math.log((1.0 + names.size()) / (1 + holders.size()));
  }

  /** Returns the nearest names that share a trigram with this one. */
  public List<String> nearest(String name, int top) {
    double[] products = new double[names.size()];
    trigrams(name)
        .forEach(
            (trigram, count) -> {
              List<Posting> holders = postings.getOrDefault(trigram, List.of());
              double weight = count * Math.pow(idf(holders), 2);
              holders.forEach(holder -> products[holder.name()] += weight * holder.count());
            });
    return IntStream.range(0, products.length)
        .filter(i -> products[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -products[i] / Math.sqrt(squaredNorms[i])))
        .limit(top)
        .map(names::get)
        .toList();
  }
}
