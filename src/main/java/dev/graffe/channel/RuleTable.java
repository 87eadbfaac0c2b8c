package dev.graffe.channel;

import dev.graffe.channel.Statement.Kind;
import dev.graffe.distance.Edit;
import dev.graffe.distance.Rewrite;
import dev.graffe.text.Letters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A model's substring rules, in a trie of their typed sides that lies in a few flat arrays: a query
 * touches dozens of its nodes, and objects would each miss the cache. Immutable.
 *
 * <p>Most rules are one edit with some letters around it, such as <i>ant</i> for <i>ent</i>. Those
 * only lower the price of that edit where the letters were typed, and cost nothing for each
 * candidate. The others are rewrites.
 */
final class RuleTable {
  static final int ROOT = 0;
  static final int NONE = -1;
  static final int AT_START = 1;
  static final int AT_END = 2;

  private static final int NODE_BITS = 22;
  private static final int NO_RULE = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

  /** Open addressing. A slot holds a parent and a letter, and below them the child. */
  private long[] edges = new long[16];

  private int nodes = 1;

  /** Where each node's single edits start. */
  private final int[] firstEdit;

  /** A {@link #saving}, a cell of {@link TypedCosts} from the run's start, and edge flags. */
  private final long[] edits;

  final RewriteTable rewrites;

  /** By node: the cheapest of its rules that no floor may hold back. */
  private final float[] cheapestFirm;

  final boolean hasFirm;

  /** The most typed letters of a rewrite. */
  final int longestRewrite;

  /** One more than the highest class that a single edit brings in. */
  final int span;

  /** No rule costs less than this for each plain edit that it is worth. */
  final double cheapestPerEdit;

  private record Rule(
      int node, int flags, String typed, String intended, double cost, boolean firm) {}

  RuleTable(Map<Statement, Double> values, CostTables tables) {
    int letters = 1;
    for (Statement statement : values.keySet()) {
      letters += statement.kind().isRule() ? statement.letters().get(0).length() : 0;
    }
    if (letters >= 1 << (NODE_BITS - 1)) {
      throw new IllegalArgumentException("a model's rules may have 2 million typed letters in all");
    }

    List<Rule> rules = new ArrayList<>();
    for (Map.Entry<Statement, Double> line : values.entrySet()) {
      if (line.getKey().kind().isRule()) {
        rules.add(insert(line.getKey(), line.getValue()));
      }
    }
    firstEdit = new int[nodes + 1];
    cheapestFirm = new float[nodes];
    Arrays.fill(cheapestFirm, Float.POSITIVE_INFINITY);
    List<List<Rewrite>> lists = new ArrayList<>(Collections.nCopies(4 * nodes, List.of()));
    List<Single> singles = new ArrayList<>();
    int longest = 0;
    int highestClass = CostTables.OTHER;
    double cheapest = Double.POSITIVE_INFINITY;
    for (Rule rule : rules) {
      int[] typed = Letters.of(rule.typed());
      int[] intended = Letters.of(rule.intended());
      Single single = Single.of(rule, typed, intended, tables);
      if (single.kind() == Edit.Kind.RULE) {
        addRewrite(rule, lists);
        longest = Math.max(longest, typed.length);
        cheapest = Math.min(cheapest, rule.cost() / Math.max(typed.length, intended.length));
      } else {
        singles.add(single);
        firstEdit[rule.node()]++;
        highestClass = Math.max(highestClass, single.letterClass());
        cheapest = Math.min(cheapest, (float) rule.cost());
      }
      if (rule.firm()) {
        cheapestFirm[rule.node()] = Math.min(cheapestFirm[rule.node()], (float) rule.cost());
      }
    }
    hasFirm = rules.stream().anyMatch(Rule::firm);
    longestRewrite = longest;
    span = highestClass + 1;
    cheapestPerEdit = cheapest;
    edits = pack(singles);
    rewrites = new RewriteTable(lists);
  }

  /** A rule as one edit, or of kind RULE if it is more or its letter has no class of its own. */
  private record Single(Rule rule, Edit.Kind kind, int at, int letterClass) {
    static Single of(Rule rule, int[] typed, int[] intended, CostTables tables) {
      int at = Arrays.mismatch(typed, intended);
      Edit.Kind kind = Slips.onlyEdit(typed, intended, at);
      boolean bringsLetter = kind == Edit.Kind.INSERT || kind == Edit.Kind.SUBSTITUTE;
      int letterClass = bringsLetter ? tables.classOf(intended[at]) : CostTables.OTHER;
      boolean priced = !bringsLetter || letterClass != CostTables.OTHER;
      return new Single(rule, priced ? kind : Edit.Kind.RULE, at, letterClass);
    }
  }

  private Rule insert(Statement statement, double cost) {
    String side = statement.letters().get(0);
    boolean atStart = side.charAt(0) == Statement.START;
    boolean atEnd = side.charAt(side.length() - 1) == Statement.END;
    String typed = side.substring(atStart ? 1 : 0, side.length() - (atEnd ? 1 : 0));
    int node = ROOT;
    for (int letter : Letters.of(typed)) {
      int slot = slot(label(node, letter));
      if (edges[slot] == 0) {
        edges[slot] = (label(node, letter) << NODE_BITS) | nodes++;
        growIfFull();
      }
      node = child(node, letter);
    }
    int flags = (atStart ? AT_START : 0) | (atEnd ? AT_END : 0);
    return new Rule(
        node, flags, typed, statement.letters().get(1), cost, statement.kind() == Kind.RULE);
  }

  private static void addRewrite(Rule rule, List<List<Rewrite>> rewrites) {
    Rewrite rewrite = new Rewrite(rule.intended(), rule.cost());
    for (int flags = 0; flags < 4; flags++) {
      int at = 4 * rule.node() + flags;
      if ((rule.flags() & ~flags) == 0) {
        if (rewrites.get(at).isEmpty()) {
          rewrites.set(at, new ArrayList<>(2));
        }
        rewrites.get(at).add(rewrite);
      }
    }
  }

  /** A counting sort by node, given each node's count in {@link #firstEdit}. */
  private long[] pack(List<Single> singles) {
    for (int node = 1; node <= nodes; node++) {
      firstEdit[node] += firstEdit[node - 1];
    }
    long[] packed = new long[singles.size()];
    for (Single single : singles) {
      long price = saving((float) single.rule().cost());
      long cell = TypedCosts.cell(span, single.at(), single.kind(), single.letterClass());
      packed[--firstEdit[single.rule().node()]] =
          (price << 32) | (cell << 2) | single.rule().flags();
    }
    return packed;
  }

  /** Returns a number that is higher for a lower price, and 0 for an infinite one. */
  static int saving(float price) {
    return NO_RULE - Float.floatToRawIntBits(Math.abs(price));
  }

  static float price(int saving) {
    return Float.intBitsToFloat(NO_RULE - saving);
  }

  private static long label(int node, int letter) {
    return ((long) node << 21) | letter;
  }

  private void growIfFull() {
    if (2 * nodes > edges.length) {
      long[] old = edges;
      edges = new long[2 * old.length];
      for (long edge : old) {
        if (edge != 0) {
          edges[slot(edge >>> NODE_BITS)] = edge;
        }
      }
    }
  }

  private int slot(long label) {
    int slot =
        (int) ((label * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(edges.length - 1));
    while (edges[slot] != 0 && edges[slot] >>> NODE_BITS != label) {
      slot = (slot + 1) & (edges.length - 1);
    }
    return slot;
  }

  int child(int node, int letter) {
    long edge = edges[slot(label(node, letter))];
    return edge == 0 ? NONE : (int) edge & ((1 << NODE_BITS) - 1);
  }

  /** Lowers the prices, as savings, of the single edits in a run that starts at {@code row}. */
  void lower(int[] savings, int row, int node, int flags) {
    for (int i = firstEdit[node]; i < firstEdit[node + 1]; i++) {
      long edit = edits[i];
      int cell = row + ((int) edit >>> 2);
      int unless = -((int) edit & 3 & ~flags) >> 31;
      savings[cell] = Math.max(savings[cell], (int) (edit >>> 32) & ~unless);
    }
  }

  float cheapestFirm(int node) {
    return cheapestFirm[node];
  }
}
