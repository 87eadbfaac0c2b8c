package dev.graffe.correct;

import dev.graffe.correct.LabelledLattice.Arc;
import dev.graffe.text.Folding;
import dev.graffe.text.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Unfolds a lattice into arcs, once whole and once intersected with the accepted readings. Readings
 * are compared word by word, without case and without what stands between the words.
 */
final class LatticeLabeller {
  /** The most accepted words that a word may stand for if it was not found. */
  private static final int MOST_ELSEWHERE = 3;

  /** Ends each accepted reading among their words. */
  private static final String END = "";

  private final Map<Integer, TypedToken> tokens = new HashMap<>();
  private final List<String> typed = new ArrayList<>();
  private final List<Hypothesis> hypotheses;
  private final BitSet breaks;
  private final FeatureExtractor features;
  private final List<String> accepted = new ArrayList<>();
  private int length;

  /**
   * A hypothesis, reached with the same accepted words behind it; {@code next} marks those that may
   * follow.
   */
  private record Node(int number, @Nullable Hypothesis last, BitSet next) {}

  LatticeLabeller(
      List<TypedToken> words,
      List<Hypothesis> hypotheses,
      BitSet breaks,
      FeatureExtractor features) {
    for (TypedToken word : words) {
      tokens.put(word.from(), word);
      typed.add(Folding.form(word.spelling()));
      length = word.to();
    }
    this.hypotheses = hypotheses;
    this.breaks = breaks;
    this.features = features;
  }

  LabelledLattice label(Domain domain, List<String> readings) throws IOException {
    BitSet starts = new BitSet();
    boolean rightAsTyped = false;
    for (String reading : readings) {
      starts.set(accepted.size());
      accepted.addAll(Tokens.forms(reading));
      accepted.add(END);
      rightAsTyped |= Tokens.forms(reading).equals(typed);
    }
    List<Arc> right = unfold(starts, (next, hypothesis) -> advance(next, hypothesis, false));
    if (right.isEmpty()) {
      right = unfold(starts, (next, hypothesis) -> advance(next, hypothesis, true));
    }
    BitSet anywhere = new BitSet();
    anywhere.set(accepted.size() - 1);
    return new LabelledLattice(
        domain, unfold(anywhere, (next, hypothesis) -> next), right, typed.size(), rightAsTyped);
  }

  /** Returns the arcs, or none if no reading comes to an accepted end. */
  private List<Arc> unfold(BitSet starts, BiFunction<BitSet, Hypothesis, BitSet> advance)
      throws IOException {
    List<Arc> arcs = new ArrayList<>();
    Map<Integer, List<Node>> endingAt =
        new HashMap<>(Map.of(0, List.of(new Node(0, null, starts))));
    int nodes = 1;
    for (Hypothesis hypothesis : hypotheses) {
      Map<BitSet, Node> reached = new LinkedHashMap<>();
      for (Node before : endingAt.getOrDefault(hypothesis.from(), List.of())) {
        BitSet next = advance.apply(before.next(), hypothesis);
        Features pair =
            before.last() == null || breaks.get(hypothesis.from())
                ? new Features()
                : features.ofPair(before.last(), hypothesis);
        if (pair != null && !next.isEmpty()) {
          Node node = reached.get(next);
          if (node == null) {
            node = new Node(nodes++, hypothesis, next);
            reached.put(next, node);
          }
          arcs.add(new Arc(before.number(), node.number(), pair.add(hypothesis.features())));
        }
      }
      endingAt.computeIfAbsent(hypothesis.to(), end -> new ArrayList<>()).addAll(reached.values());
    }
    int inner = arcs.size();
    for (Node last : endingAt.getOrDefault(length, List.of())) {
      if (last.next().stream().anyMatch(at -> accepted.get(at).equals(END))) {
        arcs.add(new Arc(last.number(), nodes, new Features()));
      }
    }
    return arcs.size() == inner ? List.of() : arcs;
  }

  private BitSet advance(BitSet next, Hypothesis hypothesis, boolean elsewhere) {
    BitSet after = new BitSet();
    for (int at = next.nextSetBit(0); at >= 0; at = next.nextSetBit(at + 1)) {
      if (hypothesis.kind() != Hypothesis.Kind.ELSEWHERE) {
        if (spells(hypothesis, at)) {
          after.set(at + spelt(hypothesis).size());
        }
      } else if (elsewhere && !isFound(hypothesis, at)) {
        for (int end = at; end < at + MOST_ELSEWHERE && !accepted.get(end).equals(END); end++) {
          after.set(end + 1);
        }
      }
    }
    return after;
  }

  /** Returns whether another hypothesis for the same letters spells an accepted word. */
  private boolean isFound(Hypothesis elsewhere, int at) {
    return hypotheses.stream()
        .anyMatch(
            other ->
                other.from() == elsewhere.from()
                    && other.to() == elsewhere.to()
                    && other.kind() != Hypothesis.Kind.ELSEWHERE
                    && spells(other, at));
  }

  private boolean spells(Hypothesis hypothesis, int at) {
    List<String> spelt = spelt(hypothesis);
    return at + spelt.size() < accepted.size()
        && accepted.subList(at, at + spelt.size()).equals(spelt);
  }

  private List<String> spelt(Hypothesis hypothesis) {
    return hypothesis.kind() == Hypothesis.Kind.KEEP
        ? List.of(Folding.form(Objects.requireNonNull(tokens.get(hypothesis.from())).spelling()))
        : Tokens.forms(Objects.requireNonNull(hypothesis.lexeme()).word().text());
  }
}
