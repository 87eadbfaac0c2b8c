package dev.graffe.correct;

import dev.graffe.channel.CostTables;
import dev.graffe.dictionary.Word;
import dev.graffe.text.Accents;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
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
  private static final double LEAST_TYPO = 6;

  /** The surcharge on a typo in a word that also lacks its spaces. */
  private static final double INNER_TYPO = 2;

  /**
   * The surcharge on a fragment, which few neighbours allow, so that it crowds out no better
   * reading.
   */
  private static final double FRAGMENT = 5;

  /**
   * The log prior of a word that stands by itself however short it is, such as <i>a</i> or
   * <i>in</i>.
   */
  private static final double FUNCTION_WORD = -6;

  /** The log prior of a word such as <i>low</i>, which is no suffix although many words end so. */
  private static final double EVERYDAY_WORD = -9.5;

  /**
   * A word for some of the letters.
   *
   * @param fragment whether it may be part of a compound, or is a lone letter or a suffix, as in
   *     <i>steamer s</i> and <i>install ing</i>
   * @param channel the cost of its typo under the error model, or 0
   * @param price its price in the {@link Beam}, with the space before it
   */
  record Part(
      int from, int to, Lexeme lexeme, boolean fragment, int edits, double channel, double price) {}

  private final Lexicon lexicon;
  private final CostTables tables;
  private final int[] letters;
  private final List<Part> found = new ArrayList<>();

  /** The price of the cheapest reading of the letters before each position, without pairs. */
  private final double[] arriving;

  private double limit;

  WordSegmenter(Lexicon lexicon, CostTables tables, int[] letters) {
    this.lexicon = lexicon;
    this.tables = tables;
    this.letters = letters;
    this.arriving = new double[letters.length + 1];
  }

  /** Returns the parts of the readings whose price is not far above {@code bestSoFar}. */
  List<Part> split(double bestSoFar, boolean withTypos) throws IOException {
    limit = bestSoFar + Beam.WIDTH;
    Arrays.fill(arriving, 1, arriving.length, Double.POSITIVE_INFINITY);
    sweep(0);
    if (withTypos) {
      sweep(1);
    }
    return onGoodReadings();
  }

  private void sweep(int edits) throws IOException {
    List<Part> earlier = List.copyOf(found);
    boolean[] visited = new boolean[letters.length];
    earlier.forEach(part -> visited[part.from()] = true);
    for (int from = 0, next = 0; from < letters.length; from++) {
      for (; next < earlier.size() && earlier.get(next).from() == from; next++) {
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
        arriving[from] + gap(from) + (edits == 0 ? 0 : Beam.TYPO + INNER_TYPO + LEAST_TYPO);
    // The first word of a split leaves a space and a word still to pay for.
    double room = limit - spent - (from == 0 ? Beam.SPACE : 0);
    if (room < 0) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (Lexicon.Source source : lexicon.sources()) {
      Vocabulary vocabulary = source.vocabulary();
      int leastLevel = Level.atLeast(vocabulary.logTotal() - source.logShare() - room / Beam.PRIOR);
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
            public void add(int to, Word word) throws IOException {
              double least = spent + Beam.price(source.logPrior(word), 0) + rest(to);
              if (least <= limit
                  && (edits == 0 || word.offered())
                  && seen.add(to + Folding.form(word.text()))) {
                consider(from, to, lexicon.lexeme(source, word), edits);
              }
            }
          });
    }
  }

  private void consider(int from, int to, Lexeme lexeme, int edits) throws IOException {
    // A list may accept single letters only so that they are not offered for others.
    if (!lexeme.word().offered() && to - from > 1) {
      return;
    }
    double channel = 0;
    if (edits > 0) {
      int[] intended = Letters.of(lexeme.key());
      TypedWord typed =
          new TypedWord(Arrays.copyOfRange(letters, from, to), Accents.of(""), tables, true);
      if (intended.length < SHORTEST_WITH_TYPO || typed.editsTo(intended) != 1) {
        return;
      }
      channel = typed.cost(intended, lexeme.word().text(), 1, lexeme.logPrior());
    }
    // Any letters can be cut into rare words of one or two.
    double tooShort =
        to - from < SHORTEST_WITH_TYPO ? Math.max(0, FUNCTION_WORD - lexeme.logPrior()) : 0;
    boolean fragment = isFragment(from, to, lexeme);
    double price =
        gap(from)
            + (fragment ? FRAGMENT : 0)
            + tooShort
            + edits * INNER_TYPO
            + Beam.price(lexeme.logPrior(), channel);
    if (arriving[from] + price + rest(to) <= limit) {
      Part part = new Part(from, to, lexeme, fragment, edits, channel, price);
      found.add(part);
      relax(part);
    }
  }

  private boolean isFragment(int from, int to, Lexeme lexeme) throws IOException {
    int[] key = Letters.of(lexeme.key());
    if (lexicon.joinsCompounds() && from > 0) {
      return true;
    }
    if (key.length == 1) {
      return to == letters.length || lexeme.logPrior() <= FUNCTION_WORD;
    }
    return from > 0
        && lexeme.logPrior() <= (key.length == 2 ? FUNCTION_WORD : EVERYDAY_WORD)
        && WordFormation.isSuffix(key, lexicon);
  }

  private void relax(Part part) {
    arriving[part.to()] = Math.min(arriving[part.to()], arriving[part.from()] + part.price());
    limit = Math.min(limit, arriving[letters.length] + Beam.WIDTH);
  }

  private List<Part> onGoodReadings() {
    double[] leaving = new double[letters.length + 1];
    Arrays.fill(leaving, 0, letters.length, Double.POSITIVE_INFINITY);
    found.sort((a, b) -> Integer.compare(b.from(), a.from()));
    List<Part> good = new ArrayList<>();
    for (Part part : found) {
      double onward = part.price() + leaving[part.to()];
      leaving[part.from()] = Math.min(leaving[part.from()], onward);
      if (arriving[part.from()] + onward <= limit) {
        good.add(part);
      }
    }
    return good;
  }

  private static double gap(int from) {
    return from == 0 ? 0 : Beam.SPACE;
  }

  private double rest(int from) {
    return from == letters.length
        ? 0
        : Beam.SPACE + PER_LETTER * Math.min(8, letters.length - from);
  }
}
