package dev.graffe.channel;

import dev.graffe.channel.Statement.Kind;
import dev.graffe.distance.EditCosts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A model's costs in dense tables. Each letter that the model mentions has a class of its own, and
 * all others share class 0. A table of two letters has the typed one, or the context, as its row.
 * Safe to share.
 */
@SuppressWarnings("EnumOrdinal") // the settings are read in hot loops
public final class CostTables {
  /** The most letters that a model may price one by one. */
  public static final int MAX_LETTERS = 250;

  static final int OTHER = 0;

  private static final int DIRECT = 0x500;

  private final double[] settings = new double[Kind.values().length];
  private final int[] letters;
  private final byte[] direct = new byte[DIRECT];

  private final double leastCost;
  private final List<List<String>> keyboards;
  private final double[] wrong;
  private final double[] swap;
  private final double[] missingAfter;
  private final double[] missingBefore;
  private final double[] extraAfter;
  private final double[] extraBefore;

  final int classes;
  final int startClass;
  final int endClass;
  final boolean[] touch;
  final RuleTable rules;

  /** No edit costs less than this, alone or as a part of a rule. */
  final double cheapestEdit;

  /**
   * Compiles a model.
   *
   * @throws IllegalArgumentException if it prices too many letters
   */
  public CostTables(ModelSpec spec) {
    for (Kind kind : Kind.values()) {
      settings[kind.ordinal()] = spec.setting(kind);
    }
    leastCost = setting(Kind.LEAST_COST);
    keyboards = spec.keyboards();
    Keys keys = new Keys(keyboards);
    letters = mentioned(spec, keys);
    classes = letters.length;
    touch = new boolean[classes * classes];
    for (int c = 1; c < classes; c++) {
      if (letters[c] < DIRECT) {
        direct[letters[c]] = (byte) c;
      }
      for (int d = 1; d < c; d++) {
        touch[c * classes + d] = touch[d * classes + c] = keys.touch(letters[c], letters[d]);
      }
    }
    wrong = general(Kind.WRONG);
    swap = general(Kind.SWAP);
    missingAfter = general(Kind.MISSING_AFTER);
    missingBefore = general(Kind.MISSING_BEFORE);
    extraAfter = general(Kind.EXTRA_AFTER);
    extraBefore = general(Kind.EXTRA_BEFORE);
    state(spec);
    startClass = classOf(Statement.START);
    endClass = classOf(Statement.END);
    rules = new RuleTable(spec.values(), this);
    // The margin keeps a sum of rounded prices above the same number of this one.
    cheapestEdit = Math.min(rules.cheapestPerEdit, atLeast(cheapestInTables())) * (1 - 1e-12);
  }

  /** Returns the tables of an error model, which keeps them out of its exported interface. */
  public static CostTables of(EditCosts model) {
    return ((TypedCosts) model.prepare(new int[0])).tables();
  }

  /** Returns the rows of each of the model's keyboards. */
  public List<List<String>> keyboards() {
    return keyboards;
  }

  private double cheapestInTables() {
    double wrongs = least(wrong) + discount(Kind.FIRST_WRONG) + discount(Kind.LAST_WRONG);
    double swaps = least(swap) + discount(Kind.FIRST_SWAP) + discount(Kind.LAST_SWAP);
    double missing = least(missingAfter) + least(missingBefore) + discount(Kind.DOUBLE_MISSING);
    double extra = least(extraAfter) + least(extraBefore) + discount(Kind.DOUBLE_EXTRA);
    return Math.min(Math.min(wrongs, swaps), Math.min(missing, extra));
  }

  private double discount(Kind surcharge) {
    return Math.min(0, setting(surcharge));
  }

  private static double least(double[] table) {
    double least = table[0];
    for (double value : table) {
      least = value < least ? value : least;
    }
    return least;
  }

  private static int[] mentioned(ModelSpec spec, Keys keys) {
    Set<Integer> all = new TreeSet<>(keys.letters());
    for (Statement statement : spec.values().keySet()) {
      for (int i = 0; !statement.kind().isRule() && i < statement.letters().size(); i++) {
        all.add(statement.letters().get(i).codePointAt(0));
      }
    }
    all.add((int) Statement.START);
    all.add((int) Statement.END);
    if (all.size() - 2 > MAX_LETTERS) {
      throw new IllegalArgumentException(
          "a model may price %d letters one by one, not %d: write the others as rules"
              .formatted(MAX_LETTERS, all.size() - 2));
    }
    int[] letters = new int[all.size() + 1];
    letters[OTHER] = -1;
    int next = 1;
    for (int letter : all) {
      letters[next++] = letter;
    }
    return letters;
  }

  private double[] general(Kind kind) {
    Kind cost = ModelSpec.generalCost(kind);
    double[] table = new double[classes * classes];
    for (int row = 0; row < classes; row++) {
      int other = row == OTHER ? -2 : letters[row];
      for (int c = 0, at = row * classes; c < classes; c++, at++) {
        Kind surcharge = ModelSpec.generalSurcharge(kind, letters[c], other, touch[at]);
        table[at] =
            (cost == null ? 0 : setting(cost)) + (surcharge == null ? 0 : setting(surcharge));
      }
    }
    return table;
  }

  private void state(ModelSpec spec) {
    double[] missing = new double[classes];
    double[] extra = new double[classes];
    Arrays.fill(missing, setting(Kind.ANY_MISSING));
    Arrays.fill(extra, setting(Kind.ANY_EXTRA));
    for (Map.Entry<Statement, Double> line : spec.values().entrySet()) {
      Statement about = line.getKey();
      double value = line.getValue();
      switch (about.kind()) {
        case WRONG -> wrong[cell(about, 0, 1)] = value;
        case SWAP -> swap[cell(about, 0, 1)] = value;
        case MISSING -> missing[classOf(about, 0)] = value;
        case MISSING_AFTER -> missingAfter[cell(about, 1, 0)] = value;
        case MISSING_BEFORE -> missingBefore[cell(about, 1, 0)] = value;
        case EXTRA -> extra[classOf(about, 0)] = value;
        case EXTRA_AFTER -> extraAfter[cell(about, 1, 0)] = value;
        case EXTRA_BEFORE -> extraBefore[cell(about, 1, 0)] = value;
        default -> {}
      }
    }
    // Each letter's own cost goes into one of its two context tables.
    for (int at = 0; at < classes * classes; at++) {
      missingAfter[at] += missing[at % classes];
      extraAfter[at] += extra[at % classes];
    }
  }

  private int cell(Statement statement, int row, int column) {
    return classOf(statement, row) * classes + classOf(statement, column);
  }

  private int classOf(Statement statement, int argument) {
    return classOf(statement.letters().get(argument).codePointAt(0));
  }

  int classOf(int letter) {
    return letter < DIRECT
        ? direct[letter] & 0xff
        : Math.max(0, Arrays.binarySearch(letters, letter));
  }

  /** Returns how many letters have a class of their own. */
  public int pricedLetters() {
    return classes - 3;
  }

  /** Returns a setting or a general cost. */
  public double setting(Kind kind) {
    return settings[kind.ordinal()];
  }

  /** Returns the stated floor for some edits. Past four, each adds as much as the fourth did. */
  double floor(int edits) {
    if (edits < 2) {
      return 0;
    }
    double two = setting(Kind.FLOOR_2);
    double three = Math.max(two, setting(Kind.FLOOR_3));
    double four = Math.max(three, setting(Kind.FLOOR_4));
    return edits == 2 ? two : three + (edits - 3) * (four - three);
  }

  double missing(int before, int letter, int after, boolean doubledOther) {
    return atLeast(
        missingAfter[before * classes + letter]
            + missingBefore[after * classes + letter]
            + (doubledOther ? setting(Kind.DOUBLE_MISSING) : 0));
  }

  double wrong(int typed, int intended, boolean first, boolean last) {
    double edge = first ? setting(Kind.FIRST_WRONG) : last ? setting(Kind.LAST_WRONG) : 0;
    return atLeast(wrong[typed * classes + intended] + edge);
  }

  double extra(int before, int letter, int after, boolean doubledOther) {
    return atLeast(
        extraAfter[before * classes + letter]
            + extraBefore[after * classes + letter]
            + (doubledOther ? setting(Kind.DOUBLE_EXTRA) : 0));
  }

  double swap(int left, int right, boolean first, boolean last) {
    double edge = first ? setting(Kind.FIRST_SWAP) : last ? setting(Kind.LAST_SWAP) : 0;
    return atLeast(swap[left * classes + right] + edge);
  }

  private double atLeast(double cost) {
    return Math.max(leastCost, cost);
  }
}
