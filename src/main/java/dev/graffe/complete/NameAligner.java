package dev.graffe.complete;

import dev.graffe.complete.QuerySpan.Fit;
import dev.graffe.entry.StoredEntry;
import dev.graffe.text.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way to give every typed word a stretch of a name to itself, by branch and
 * bound. Only a name that repeats a word many times can reach the limit on steps, and then the best
 * way found so far stands. An instance serves one query.
 */
public final class NameAligner {
  private static final int MOST_STEPS = 2000;
  private static final Comparator<Fit> BY_WORD_AND_COST =
      (a, b) ->
          a.span().firstWord() == b.span().firstWord()
              ? Double.compare(a.cost(), b.cost())
              : Integer.compare(a.span().firstWord(), b.span().firstWord());

  private final TypedPhrase query;
  private final List<Fit> fits = new ArrayList<>();

  /** For each word: its first fit, and a price that it and the words after it cannot go below. */
  private final int[] firstFit;

  private final double[] leastFrom;
  private final List<Fit> chosen = new ArrayList<>();
  private List<Fit> best = List.of();
  private double bestPlacement;
  private double bestCost;
  private int steps;

  /** Prepares to fit a query to entries. */
  public NameAligner(TypedPhrase query) {
    this.query = query;
    this.firstFit = new int[query.words() + 1];
    this.leastFrom = new double[query.words() + 1];
  }

  /** Returns the best match among an entry's names, or null if none matches every word. */
  public @Nullable NameMatch fit(StoredEntry entry) {
    NameMatch match = fit(entry.text(), 0);
    for (int i = 0; i < entry.aliases().size(); i++) {
      NameMatch other = fit(entry.aliases().get(i), CompletionCosts.ALIAS);
      match = match == null || (other != null && other.cost() < match.cost()) ? other : match;
    }
    return match;
  }

  private @Nullable NameMatch fit(String text, double alias) {
    Phrase name = Phrase.ofName(text);
    best = List.of();
    bestCost = Double.POSITIVE_INFINITY;
    steps = 0;
    if (findFits(name)) {
      extend(0, 0, true);
    }
    return best.isEmpty()
        ? null
        : new NameMatch(
            name,
            best,
            bestPlacement,
            CompletionCosts.coverage(query.letters(), name.letters().length),
            query.words() < name.words() ? CompletionCosts.WORDS_LEFT : 0,
            alias);
  }

  /** Returns false as soon as a word is left without any. */
  private boolean findFits(Phrase name) {
    fits.clear();
    int covered = 0;
    for (QuerySpan span : query.spans()) {
      if (span.firstWord() > covered) {
        return false;
      }
      int before = fits.size();
      span.addFits(name, fits);
      covered = fits.size() > before ? Math.max(covered, span.endWord()) : covered;
    }
    if (fits.size() > 1) {
      fits.sort(BY_WORD_AND_COST);
    }
    int next = fits.size();
    firstFit[query.words()] = next;
    for (int word = query.words() - 1; word >= 0; word--) {
      leastFrom[word] = Double.POSITIVE_INFINITY;
      while (next > 0 && fits.get(next - 1).span().firstWord() == word) {
        Fit fit = fits.get(--next);
        leastFrom[word] = Math.min(leastFrom[word], fit.cost() + leastFrom[fit.span().endWord()]);
      }
      firstFit[word] = next;
    }
    return true;
  }

  private void extend(int word, double cost, boolean inOrder) {
    double placement =
        CompletionCosts.placement(chosen.isEmpty() || chosen.get(0).from() == 0, inOrder);
    if (cost + placement + leastFrom[word] >= bestCost || steps++ > MOST_STEPS) {
      return;
    }
    if (word == query.words()) {
      best = chosen.size() == 1 ? List.of(chosen.get(0)) : List.copyOf(chosen);
      bestPlacement = placement;
      bestCost = cost + placement;
      return;
    }
    for (int i = firstFit[word]; i < firstFit[word + 1]; i++) {
      Fit fit = fits.get(i);
      if (isFree(fit)) {
        boolean follows = chosen.isEmpty() || chosen.get(chosen.size() - 1).to() <= fit.from();
        chosen.add(fit);
        extend(fit.span().endWord(), cost + fit.cost(), inOrder && follows);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private boolean isFree(Fit fit) {
    for (int i = 0; i < chosen.size(); i++) {
      if (fit.from() < chosen.get(i).to() && chosen.get(i).from() < fit.to()) {
        return false;
      }
    }
    return true;
  }
}
