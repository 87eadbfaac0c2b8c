package dev.graffe.channel;

import dev.graffe.channel.Statement.Kind;
import dev.graffe.distance.Edit;
import dev.graffe.distance.Rewrite;
import dev.graffe.distance.SourceCosts;
import java.util.Arrays;
import java.util.List;

/**
 * The price of each edit that leads from one typed word back to an intended one.
 *
 * <p>An edit's context is the <em>typed</em> letters on both sides. For a lone typo that is the
 * same as the intended ones, and it lets the rules be matched once for a query, not for each
 * candidate.
 */
public final class TypedCosts implements SourceCosts {
  private final CostTables tables;
  private final int[] typed;
  private final boolean finished;

  /** The class of each typed letter, between those of the word's start and end. */
  private final int[] classes;

  /**
   * What the rules charge for single edits, as {@link RuleTable#saving}s, in a row for each
   * position: inserting each class, substituting each class, deleting, swapping.
   */
  private final int[] byRule;

  private final int span;

  /** The rule node and edge flags of each run of typed letters. */
  private final int[] runs;

  private double cheapestFirm = Double.POSITIVE_INFINITY;

  /** The floors of a few edits, as far as they have been asked for. */
  private final double[] floors = new double[10];

  /**
   * Prepares the prices for a typed key.
   *
   * @param finished whether the word ends here, and is not still being typed
   */
  public TypedCosts(CostTables tables, int[] typed, boolean finished) {
    this.tables = tables;
    this.typed = typed;
    this.finished = finished;
    this.classes = new int[typed.length + 2];
    classes[0] = tables.startClass;
    for (int i = 0; i < typed.length; i++) {
      classes[i + 1] = tables.classOf(typed[i]);
    }
    classes[typed.length + 1] = finished ? tables.endClass : CostTables.OTHER;
    this.span = tables.rules.span;
    this.byRule = new int[cell(span, typed.length + 1, Edit.Kind.INSERT, 0)];
    this.runs = new int[typed.length * tables.rules.longestRewrite];
    for (int start = 0; start < typed.length; start++) {
      matchRules(start);
    }
  }

  /** Returns where in {@link #byRule} the price of an edit lies. */
  static int cell(int span, int at, Edit.Kind kind, int letterClass) {
    int row = at * (2 * span + 2);
    if (kind == Edit.Kind.INSERT || kind == Edit.Kind.SUBSTITUTE) {
      return row + letterClass + (kind == Edit.Kind.INSERT ? 0 : span);
    }
    return row + 2 * span + (kind == Edit.Kind.DELETE ? 0 : 1);
  }

  private void matchRules(int start) {
    RuleTable rules = tables.rules;
    int node = RuleTable.ROOT;
    for (int at = start; at < typed.length; at++) {
      node = rules.child(node, typed[at]);
      if (node == RuleTable.NONE) {
        return;
      }
      int flags = (start == 0 ? RuleTable.AT_START : 0) | (ends(at) ? RuleTable.AT_END : 0);
      rules.lower(byRule, cell(span, start, Edit.Kind.INSERT, 0), node, flags);
      if (rules.hasFirm) {
        cheapestFirm = Math.min(cheapestFirm, rules.cheapestFirm(node));
      }
      if (at - start < rules.longestRewrite) {
        runs[start * rules.longestRewrite + at - start] = (node << 2) | flags;
      }
    }
  }

  private boolean ends(int at) {
    return finished && at == typed.length - 1;
  }

  private double orByRule(double price, int at, Edit.Kind kind, int letterClass) {
    double rule =
        letterClass < span ? RuleTable.price(byRule[cell(span, at, kind, letterClass)]) : price;
    return Math.min(rule, price);
  }

  CostTables tables() {
    return tables;
  }

  @Override
  public double substitute(int at, int letter) {
    int c = tables.classOf(letter);
    return orByRule(
        tables.wrong(classes[at + 1], c, at == 0, ends(at)), at, Edit.Kind.SUBSTITUTE, c);
  }

  @Override
  public double insert(int at, int letter) {
    int c = tables.classOf(letter);
    double price = tables.missing(classes[at], c, classes[at + 1], doublesOther(at, letter, c));
    return orByRule(price, at, Edit.Kind.INSERT, c);
  }

  @Override
  public double delete(int at) {
    int c = classes[at + 1];
    double price = tables.extra(classes[at], c, classes[at + 2], doublesOther(at, typed[at], c));
    return orByRule(price, at, Edit.Kind.DELETE, 0);
  }

  /** The tables cannot tell that two letters of the shared class are the same. */
  private boolean doublesOther(int at, int letter, int itsClass) {
    return itsClass == CostTables.OTHER && at > 0 && typed[at - 1] == letter;
  }

  @Override
  public double swap(int at) {
    double price = tables.swap(classes[at + 1], classes[at + 2], at == 0, ends(at + 1));
    return orByRule(price, at, Edit.Kind.SWAP, 0);
  }

  /**
   * Returns the price of the one edit that leads to a key, at the cheapest place that it can have.
   */
  public double loneEdit(int[] intended) {
    int at = Arrays.mismatch(typed, intended);
    Edit.Kind kind = Slips.onlyEdit(typed, intended, at);
    if (kind == Edit.Kind.SUBSTITUTE || kind == Edit.Kind.SWAP) {
      return kind == Edit.Kind.SWAP ? swap(at) : substitute(at, intended[at]);
    }
    int letter = kind == Edit.Kind.INSERT ? intended[at] : typed[at];
    double least = Double.POSITIVE_INFINITY;
    do {
      least = Math.min(least, kind == Edit.Kind.INSERT ? insert(at, letter) : delete(at));
    } while (--at >= 0 && typed[at] == letter);
    return least;
  }

  @Override
  public int longestRewrite() {
    return tables.rules.longestRewrite;
  }

  @Override
  public List<Rewrite> rewrites(int start, int end) {
    return tables.rules.rewrites.list(run(start, end));
  }

  /** Returns the rule node and edge flags of some typed letters. */
  int run(int start, int end) {
    return runs[start * tables.rules.longestRewrite + end - start - 1];
  }

  int[] typed() {
    return typed;
  }

  /**
   * Returns the least that a word some edits away costs. It is the model's floor, which gives way
   * to any firm rule that fits the typed word, or else what that many of the cheapest edit come to.
   */
  public double floor(int edits, boolean soundsAlike) {
    int slot = 2 * edits + (soundsAlike ? 1 : 0);
    if (slot >= floors.length) {
      return computeFloor(edits, soundsAlike);
    }
    if (floors[slot] == 0) {
      floors[slot] = computeFloor(edits, soundsAlike);
    }
    return floors[slot];
  }

  private double computeFloor(int edits, boolean soundsAlike) {
    double stated = tables.floor(edits) - (soundsAlike ? tables.setting(Kind.FLOOR_RELIEF) : 0);
    double surcharge = soundsAlike ? 0 : tables.setting(Kind.UNLIKE_SOUND);
    return Math.max(Math.min(stated, cheapestFirm), edits * tables.cheapestEdit + surcharge);
  }
}
