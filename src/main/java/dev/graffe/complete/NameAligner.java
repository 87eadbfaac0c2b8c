package dev.graffe.complete;

import dev.graffe.complete.NameMatch.Surcharge;
import dev.graffe.complete.QuerySpan.Fit;
import dev.graffe.store.StoredEntry;
import dev.graffe.text.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way to give every typed word a stretch of a name to itself, by branch and
 * bound. Only a name that repeats a word many times can reach the limit on steps, and then the best
 * way found so far stands.
 */
public final class NameAligner {
  private static final int MOST_STEPS = 2000;

  private final List<List<Fit>> fitsByWord = new ArrayList<>();

  /** For each word, a price that it and the words after it cannot go below. */
  private final double[] leastFrom;

  private final List<Fit> chosen = new ArrayList<>();
  private List<Fit> best = List.of();
  private double bestPlacement;
  private double bestCost = Double.POSITIVE_INFINITY;
  private int steps;

  private NameAligner(TypedPhrase query, Phrase name) {
    for (int word = 0; word < query.words(); word++) {
      fitsByWord.add(new ArrayList<>(2));
    }
    for (QuerySpan span : query.spans()) {
      span.addFits(name, fitsByWord.get(span.firstWord()));
    }
    leastFrom = new double[query.words() + 1];
    Arrays.fill(leastFrom, 0, query.words(), Double.POSITIVE_INFINITY);
    for (int word = query.words() - 1; word >= 0; word--) {
      fitsByWord.get(word).sort(Comparator.comparingDouble(Fit::cost));
      for (Fit fit : fitsByWord.get(word)) {
        leastFrom[word] = Math.min(leastFrom[word], fit.cost() + leastFrom[fit.span().endWord()]);
      }
    }
  }

  /** Returns the best match among an entry's names, or null if none matches every word. */
  public static @Nullable NameMatch fit(TypedPhrase query, StoredEntry entry) {
    NameMatch best = null;
    boolean alias = false;
    for (String text : entry.names()) {
      Phrase name = Phrase.ofName(text);
      NameAligner fitter = new NameAligner(query, name);
      fitter.extend(0, 0, true);
      if (!fitter.best.isEmpty()) {
        NameMatch match =
            new NameMatch(
                name,
                fitter.best,
                List.of(
                    new Surcharge("not from the start, or out of order", fitter.bestPlacement),
                    new Surcharge(
                        "letters not typed",
                        CompletionCosts.coverage(query.letters(), name.letters().length)),
                    new Surcharge(
                        "more words than were typed",
                        query.words() < name.words() ? CompletionCosts.WORDS_LEFT : 0),
                    new Surcharge("alias", alias ? CompletionCosts.ALIAS : 0)));
        best = best == null || match.cost() < best.cost() ? match : best;
      }
      alias = true;
    }
    return best;
  }

  private void extend(int word, double cost, boolean inOrder) {
    double placement =
        CompletionCosts.placement(chosen.isEmpty() || chosen.get(0).from() == 0, inOrder);
    if (cost + placement + leastFrom[word] >= bestCost || steps++ > MOST_STEPS) {
      return;
    }
    if (word == fitsByWord.size()) {
      best = List.copyOf(chosen);
      bestPlacement = placement;
      bestCost = cost + placement;
      return;
    }
    for (Fit fit : fitsByWord.get(word)) {
      if (isFree(fit)) {
        boolean follows = chosen.isEmpty() || chosen.get(chosen.size() - 1).to() <= fit.from();
        chosen.add(fit);
        extend(fit.span().endWord(), cost + fit.cost(), inOrder && follows);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private boolean isFree(Fit fit) {
    for (Fit taken : chosen) {
      if (fit.from() < taken.to() && taken.from() < fit.to()) {
        return false;
      }
    }
    return true;
  }
}
