package dev.graffe.correct;

import dev.graffe.channel.CostTables;
import dev.graffe.text.Accents;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import dev.graffe.trie.Word;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Word segmentation: cuts a run of letters that lacks its spaces into known words, each with at
 * most one typo. It is a beam search from the left, and keeps the words that lie on a whole
 * segmentation near the best. Time is linear in the letters.
 */
final class WordSegmenter {
  private static final int SHORTEST_WITH_TYPO = 3;

  /** The least that a letter is assumed to cost in a reading that is not finished yet. */
  private static final double PER_LETTER = 0.8;

  /** The least that a typo is assumed to cost before it is known. */
  private static final double LEAST_TYPO = 3;

  private final Vocabulary vocabulary;
  private final LanguageModel language;
  private final CostTables tables;
  private final CorrectionCosts costs;
  private final int[] letters;
  private final int offset;
  private final List<Hypothesis> found = new ArrayList<>();

  /** The price of the cheapest reading of the letters before each position, without pairs. */
  private final double[] arriving;

  private double limit;

  /** Takes a typed key and where it stands in the lattice. */
  WordSegmenter(
      Vocabulary vocabulary,
      LanguageModel language,
      CostTables tables,
      CorrectionCosts costs,
      int[] letters,
      int offset) {
    this.vocabulary = vocabulary;
    this.language = language;
    this.tables = tables;
    this.costs = costs;
    this.letters = letters;
    this.offset = offset;
    this.arriving = new double[letters.length + 1];
  }

  /** Returns the hypotheses of the readings whose price is not far above {@code bestSoFar}. */
  List<Hypothesis> split(double bestSoFar, boolean withTypos) throws IOException {
    limit = bestSoFar + CorrectionCosts.CONTEXT;
    Arrays.fill(arriving, 1, arriving.length, Double.POSITIVE_INFINITY);
    sweep(0);
    if (withTypos) {
      sweep(1);
    }
    return onGoodReadings();
  }

  private void sweep(int edits) throws IOException {
    List<Hypothesis> earlier = List.copyOf(found);
    boolean[] visited = new boolean[letters.length];
    earlier.forEach(hypothesis -> visited[hypothesis.from() - offset] = true);
    for (int from = 0, next = 0; from < letters.length; from++) {
      for (; next < earlier.size() && earlier.get(next).from() - offset == from; next++) {
        relax(earlier.get(next));
      }
      if (!visited[from]) {
        find(from, 0);
      }
      if (edits > 0 && letters.length - from >= SHORTEST_WITH_TYPO) {
        find(from, edits);
      }
    }
  }

  private void find(int from, int edits) throws IOException {
    double spent =
        arriving[from]
            + gap(from)
            + (edits == 0 ? 0 : costs.typo + CorrectionCosts.INNER_TYPO + LEAST_TYPO);
    // The first word of a split leaves a space and a word still to pay for.
    double room = limit - spent - (from == 0 ? costs.missingSpace : 0);
    if (room < 0) {
      return;
    }
    Set<String> seen = new HashSet<>();
    int leastLevel = Level.atLeast(vocabulary.logTotal() - room / CorrectionCosts.LANGUAGE);
    vocabulary.prefixesOf(
        letters,
        from,
        edits,
        leastLevel,
        new Vocabulary.PrefixVisitor() {
          @Override
          public boolean wants(int to) {
            boolean whole = from == 0 && to == letters.length;
            int length = to - from;
            return !whole
                && length >= (edits == 0 ? 1 : SHORTEST_WITH_TYPO)
                && length <= TypedWord.MAX_LETTERS;
          }

          @Override
          public void add(int to, Word word) {
            double least = spent + prior(word) + rest(to);
            if (least <= limit && (edits == 0 || (word.offered() && seen.add(to + word.text())))) {
              consider(from, to, word, edits);
            }
          }
        });
  }

  private void consider(int from, int to, Word word, int edits) {
    String key = word.key();
    double cost =
        gap(from)
            + (to - from < 3
                ? Math.max(0, CorrectionCosts.COMMON_SHORT_WORD - language.logPrior(word))
                : 0);
    if (edits > 0) {
      int[] intended = Letters.of(key);
      TypedWord typed =
          new TypedWord(Arrays.copyOfRange(letters, from, to), Accents.of(""), tables, true);
      if (intended.length < SHORTEST_WITH_TYPO || typed.editsTo(intended) != 1) {
        return;
      }
      cost +=
          costs.typo
              + CorrectionCosts.INNER_TYPO
              + typed.cost(intended, word.text(), 1, language.logPrior(word));
    }
    Hypothesis hypothesis = new Hypothesis(offset + from, offset + to, word, key, false, cost);
    if (arriving[from] + price(hypothesis) + rest(to) <= limit) {
      found.add(hypothesis);
      relax(hypothesis);
    }
  }

  private void relax(Hypothesis hypothesis) {
    int to = hypothesis.to() - offset;
    arriving[to] = Math.min(arriving[to], arriving[hypothesis.from() - offset] + price(hypothesis));
    limit = Math.min(limit, arriving[letters.length] + CorrectionCosts.CONTEXT);
  }

  private List<Hypothesis> onGoodReadings() {
    double[] leaving = new double[letters.length + 1];
    Arrays.fill(leaving, 0, letters.length, Double.POSITIVE_INFINITY);
    found.sort((a, b) -> Integer.compare(b.from(), a.from()));
    List<Hypothesis> good = new ArrayList<>();
    for (Hypothesis hypothesis : found) {
      int from = hypothesis.from() - offset;
      double onward = price(hypothesis) + leaving[hypothesis.to() - offset];
      leaving[from] = Math.min(leaving[from], onward);
      if (arriving[from] + onward <= limit) {
        good.add(hypothesis);
      }
    }
    return good;
  }

  private double gap(int from) {
    return from == 0 ? 0 : costs.missingSpace;
  }

  private double rest(int from) {
    return from == letters.length
        ? 0
        : costs.missingSpace + PER_LETTER * Math.min(8, letters.length - from);
  }

  private double prior(Word word) {
    return -CorrectionCosts.LANGUAGE * language.logPrior(word);
  }

  private double price(Hypothesis hypothesis) {
    return hypothesis.cost() + (hypothesis.word() == null ? 0 : prior(hypothesis.word()));
  }
}
