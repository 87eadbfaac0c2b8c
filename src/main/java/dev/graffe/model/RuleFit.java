package dev.graffe.model;

import dev.graffe.channel.Statement;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.distance.Edit;
import dev.graffe.text.Letters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Learns substring rules (Brill and Moore). Every short stretch of an alignment that holds an edit
 * proposes a rule, whose probability is how often its intended side was typed that way. A proposal
 * is kept if several unrelated words show it, so that no misspelling is learned by heart, and if it
 * is clearly likelier than its edits one by one.
 */
final class RuleFit {
  private static final int LONGEST = 4;
  private static final int LONGEST_AROUND_ONE_EDIT = 3;
  private static final int STEM = 5;
  private static final double PRIOR_CHANCES = 20;
  private static final double LEAST_GAIN = 0.5;
  private static final double LEAST_COST = 0.5;

  /** Rarer habits do not improve the ranking, and each rule slows every query a little. */
  private static final double MOST_COST = 6;

  /** A habit this strong becomes a rule, which the model's floors do not hold back. */
  private static final double FIRM = 1.5;

  private final Map<Statement, Evidence> proposals = new LinkedHashMap<>();
  private final Map<String, Double> intendedWords = new LinkedHashMap<>();

  private static final class Evidence {
    final Set<String> stems = new HashSet<>(4);
    int edits;
    double seen;
    double costOfEdits;
  }

  void add(Example example, List<Edit> alignment) {
    intendedWords.merge(example.intended(), example.weight(), Double::sum);
    int[] typed = Letters.of(example.typed());
    int[] intended = Letters.of(example.intended());
    String stem = Letters.text(intended, 0, Math.min(STEM, intended.length));
    for (int first = 0; first < alignment.size(); first++) {
      Edit from = alignment.get(first);
      double cost = 0;
      int edits = 0;
      for (int last = first; last < alignment.size(); last++) {
        Edit to = alignment.get(last);
        cost += to.cost();
        edits += to.kind() == Edit.Kind.KEEP ? 0 : 1;
        int typedLength = to.sourceEnd() - from.sourceStart();
        int intendedLength = to.targetEnd() - from.targetStart();
        int longer = Math.max(typedLength, intendedLength);
        if (longer > LONGEST) {
          break;
        }
        if (edits == 0
            || longer < 2
            || Math.min(typedLength, intendedLength) == 0
            || (edits == 1 && longer > LONGEST_AROUND_ONE_EDIT)) {
          continue;
        }
        String typedSide = Letters.text(typed, from.sourceStart(), to.sourceEnd());
        String intendedSide = Letters.text(intended, from.targetStart(), to.targetEnd());
        if (typedSide.equals(intendedSide)) {
          continue;
        }
        // People are more careful at the start of a word, so a rule from there stays there.
        propose(
            first == 0 ? Statement.START + typedSide : typedSide,
            intendedSide,
            example,
            stem,
            cost,
            edits);
        if (last == alignment.size() - 1) {
          propose(typedSide + Statement.END, intendedSide, example, stem, cost, edits);
        }
      }
    }
  }

  private void propose(
      String typed, String intended, Example example, String stem, double cost, int edits) {
    Evidence evidence =
        proposals.computeIfAbsent(
            Statement.of(Kind.PATTERN, typed, intended), rule -> new Evidence());
    evidence.stems.add(stem);
    evidence.edits = edits;
    evidence.seen += example.weight();
    evidence.costOfEdits += example.weight() * cost;
  }

  /** Returns the base's rules, as the examples correct them, and the new ones. */
  Map<Statement, Double> fit(Map<Statement, Double> base, int leastStems) {
    Map<String, Double> chances = countSubstrings();
    Map<Statement, Double> rules = new LinkedHashMap<>();
    proposals.forEach(
        (rule, evidence) -> {
          int stems = evidence.stems.size();
          if (stems >= leastStems) {
            double discounted = evidence.seen * (stems - 1) / stems;
            double cost =
                Math.log((chances.getOrDefault(where(rule), 0.0) + PRIOR_CHANCES) / discounted);
            if (cost <= Math.min(MOST_COST, evidence.costOfEdits / evidence.seen - LEAST_GAIN)) {
              boolean firm = cost < FIRM && evidence.edits > 1;
              rules.put(
                  firm ? new Statement(Kind.RULE, rule.letters()) : rule,
                  Math.max(LEAST_COST, cost));
            }
          }
        });
    base.forEach(
        (rule, cost) -> {
          if (rule.kind().isRule()) {
            Evidence evidence = proposals.get(new Statement(Kind.PATTERN, rule.letters()));
            double seen = evidence == null ? 0 : evidence.seen;
            double expected = chances.getOrDefault(where(rule), 0.0) * Math.exp(-cost);
            double change =
                Math.log((expected + LetterFit.PRIOR_COUNT) / (seen + LetterFit.PRIOR_COUNT));
            rules.merge(rule, Math.max(0, cost + change), Math::min);
          }
        });
    return rules;
  }

  /** Tells whether a rule does nothing but drop the last letters of a word. */
  static boolean losesEnding(Statement rule) {
    String typed = rule.letters().get(0);
    int end = typed.length() - 1;
    return typed.charAt(end) == Statement.END
        && rule.letters().get(1).startsWith(typed.substring(0, end));
  }

  /** Returns a rule's intended side, with the edges to which the rule is tied. */
  private static String where(Statement rule) {
    String typed = rule.letters().get(0);
    return (typed.charAt(0) == Statement.START ? String.valueOf(Statement.START) : "")
        + rule.letters().get(1)
        + (typed.charAt(typed.length() - 1) == Statement.END ? String.valueOf(Statement.END) : "");
  }

  private Map<String, Double> countSubstrings() {
    Map<String, Double> counts = new HashMap<>();
    intendedWords.forEach(
        (word, weight) -> {
          int[] letters = Example.withEdges(word);
          for (int start = 0; start < letters.length; start++) {
            for (int end = start + 1; end <= Math.min(letters.length, start + LONGEST + 1); end++) {
              counts.merge(Letters.text(letters, start, end), weight, Double::sum);
            }
          }
        });
    return counts;
  }
}
