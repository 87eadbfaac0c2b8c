package dev.graffe.model;

import dev.graffe.channel.Keys;
import dev.graffe.channel.ModelSpec;
import dev.graffe.channel.Statement;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.distance.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fits the costs of single-letter edits, as corrections to a base model.
 *
 * <p>An edit's cost is a sum of parameters: a general cost, one for its letters, and surcharges for
 * its context. Each parameter moves by the logarithm of how often its edits were seen over how
 * often they were expected, given all the chances that the intended words offered (iterative
 * scaling). Both counts start at {@link #PRIOR_COUNT}, so little evidence moves a parameter little,
 * and what many letters share moves the general parameter, which also serves letters never seen.
 */
final class LetterFit {
  static final double PRIOR_COUNT = 3;

  /** A general cost touches every word, so it takes more evidence to move. */
  private static final double GENERAL_PRIOR_COUNT = 50;

  private static final int ROUNDS = 6;

  /** A statement that differs less from the general cost is not worth its line. */
  private static final double NOTABLE = 0.2;

  private final ModelSpec base;
  private final Keys keys;
  private final Set<Integer> alphabet;
  private final boolean lostEndingsIgnored;
  private final Map<Statement, Parameter> parameters = new LinkedHashMap<>();
  private final Map<List<Integer>, Double> trigrams = new LinkedHashMap<>();
  private final List<Chance> chances = new ArrayList<>();

  private static final class Parameter {
    final Statement statement;
    final List<Parameter> generals = new ArrayList<>(2);
    double baseValue;
    double change;
    double seen;
    double expected;

    Parameter(Statement statement) {
      this.statement = statement;
    }

    double generalValue() {
      double value = 0;
      for (Parameter general : generals) {
        value += general.value();
      }
      return value;
    }

    double value() {
      double value = baseValue + change;
      for (Parameter general : generals) {
        value += general.change;
      }
      return value;
    }
  }

  /** An edit that could have happened {@code times} times. */
  private record Chance(List<Parameter> parts, double times) {}

  /**
   * Letters outside {@code alphabet} are priced by the general costs only. Where lost endings are
   * ignored, no example can lack its last letter, so none is expected to.
   */
  LetterFit(ModelSpec base, Set<Integer> alphabet, boolean lostEndingsIgnored) {
    this.lostEndingsIgnored = lostEndingsIgnored;
    this.base = base;
    this.keys = new Keys(base.keyboards());
    this.alphabet = alphabet;
  }

  void add(Example example, List<Edit> alignment) {
    int[] typed = Example.withEdges(example.typed());
    int[] intended = Example.withEdges(example.intended());
    for (int at = 1; at + 1 < intended.length; at++) {
      trigrams.merge(
          List.of(intended[at - 1], intended[at], intended[at + 1]), example.weight(), Double::sum);
    }
    for (Edit edit : alignment) {
      int at = edit.sourceStart() + 1;
      int wanted = intended[edit.targetStart() + 1];
      List<Parameter> parts =
          switch (edit.kind()) {
            case SUBSTITUTE -> wrong(typed[at - 1], typed[at], wanted, typed[at + 1]);
            case INSERT -> missing(typed[at - 1], wanted, typed[at]);
            case DELETE -> extra(typed[at - 1], typed[at], typed[at + 1]);
            case SWAP -> swap(at == 1, typed[at], typed[at + 1], typed[at + 2] == Statement.END);
            case KEEP, RULE -> List.of();
          };
      for (Parameter part : parts) {
        part.seen += example.weight();
        part.generals.forEach(general -> general.seen += example.weight());
      }
    }
  }

  /** Returns the base's statements, but for its rules, as the examples correct them. */
  Map<Statement, Double> fit() {
    listChances();
    for (Statement stated : base.values().keySet()) {
      if (stated.kind().arity() > 0 && !stated.kind().isRule()) {
        parameter(stated);
      }
    }
    List<Kind> kinds =
        parameters.keySet().stream().map(Statement::kind).distinct().sorted().toList();
    for (int round = 0; round < ROUNDS; round++) {
      kinds.forEach(this::rescale);
    }
    Map<Statement, Double> values = new LinkedHashMap<>(base.values());
    values.keySet().removeIf(statement -> statement.kind().isRule());
    for (Parameter parameter : parameters.values()) {
      Statement statement = parameter.statement;
      if (statement.kind().arity() == 0
          || values.containsKey(statement)
          || (Math.abs(parameter.value() - parameter.generalValue()) >= NOTABLE
              && statement.letters().stream().allMatch(this::isPriced))) {
        double value = parameter.value();
        values.put(statement, statement.kind().isSurcharge() ? value : Math.max(0, value));
      }
    }
    return values;
  }

  private boolean isPriced(String letter) {
    int point = letter.codePointAt(0);
    return point == Statement.START || point == Statement.END || alphabet.contains(point);
  }

  private void listChances() {
    Map<List<Integer>, Double> gaps = new LinkedHashMap<>();
    Map<List<Integer>, Double> places = new LinkedHashMap<>();
    trigrams.forEach(
        (trigram, times) -> {
          int before = trigram.get(0);
          int letter = trigram.get(1);
          int after = trigram.get(2);
          if (after != Statement.END || !lostEndingsIgnored) {
            chances.add(new Chance(missing(before, letter, after), times));
          }
          gaps.merge(List.of(before, letter), times, Double::sum);
          if (after == Statement.END) {
            gaps.merge(List.of(letter, after), times, Double::sum);
          }
          if (before != Statement.START && before != letter) {
            chances.add(new Chance(swap(false, letter, before, after == Statement.END), times));
          }
          if (before == Statement.START && after != Statement.END && after != letter) {
            // The line above counts this swap too, one letter later, as if it were inside the word.
            chances.add(new Chance(swap(true, after, letter, false), times));
            chances.add(new Chance(swap(false, after, letter, false), -times));
          }
          places.merge(List.of(edgeOnly(before), letter, edgeOnly(after)), times, Double::sum);
        });
    for (int typed : alphabet) {
      gaps.forEach(
          (gap, times) -> chances.add(new Chance(extra(gap.get(0), typed, gap.get(1)), times)));
      places.forEach(
          (place, times) -> {
            if (place.get(1) != typed) {
              chances.add(
                  new Chance(wrong(place.get(0), typed, place.get(1), place.get(2)), times));
            }
          });
    }
  }

  private static int edgeOnly(int letter) {
    return letter == Statement.START || letter == Statement.END ? letter : 0;
  }

  private void rescale(Kind kind) {
    parameters.values().forEach(parameter -> parameter.expected = 0);
    for (Chance chance : chances) {
      double cost = 0;
      for (Parameter part : chance.parts()) {
        cost += part.value();
      }
      double expected = chance.times() * Math.exp(-cost);
      for (Parameter part : chance.parts()) {
        part.expected += expected;
        for (Parameter general : part.generals) {
          general.expected += expected;
        }
      }
    }
    for (Parameter parameter : parameters.values()) {
      if (parameter.statement.kind() == kind) {
        double unchanged = Math.max(0, parameter.expected) * Math.exp(parameter.change);
        double prior = kind.arity() == 0 ? GENERAL_PRIOR_COUNT : PRIOR_COUNT;
        parameter.change = Math.log((unchanged + prior) / (parameter.seen + prior));
      }
    }
  }

  private List<Parameter> wrong(int before, int typed, int intended, int after) {
    Kind edge =
        before == Statement.START
            ? Kind.FIRST_WRONG
            : after == Statement.END ? Kind.LAST_WRONG : null;
    return withEdge(parameter(Kind.WRONG, typed, intended), edge);
  }

  private List<Parameter> swap(boolean first, int typedFirst, int typedSecond, boolean last) {
    Kind edge = first ? Kind.FIRST_SWAP : last ? Kind.LAST_SWAP : null;
    return withEdge(parameter(Kind.SWAP, typedFirst, typedSecond), edge);
  }

  private List<Parameter> withEdge(Parameter letters, @Nullable Kind edge) {
    return edge == null ? List.of(letters) : List.of(letters, parameter(edge));
  }

  private List<Parameter> missing(int before, int letter, int after) {
    return List.of(
        parameter(Kind.MISSING, letter),
        parameter(Kind.MISSING_AFTER, letter, before),
        parameter(Kind.MISSING_BEFORE, letter, after));
  }

  private List<Parameter> extra(int before, int letter, int after) {
    return List.of(
        parameter(Kind.EXTRA, letter),
        parameter(Kind.EXTRA_AFTER, letter, before),
        parameter(Kind.EXTRA_BEFORE, letter, after));
  }

  private Parameter parameter(Kind kind, int... letters) {
    String[] arguments = new String[letters.length];
    for (int i = 0; i < letters.length; i++) {
      arguments[i] = Character.toString(letters[i]);
    }
    return parameter(Statement.of(kind, arguments));
  }

  private Parameter parameter(Statement statement) {
    Parameter parameter = parameters.get(statement);
    if (parameter != null) {
      return parameter;
    }
    parameter = new Parameter(statement);
    Kind kind = statement.kind();
    Kind cost = ModelSpec.generalCost(kind);
    if (cost != null) {
      parameter.generals.add(parameter(cost));
    }
    if (kind.arity() == 2) {
      int letter = statement.letters().get(0).codePointAt(0);
      int other = statement.letters().get(1).codePointAt(0);
      Kind surcharge = ModelSpec.generalSurcharge(kind, letter, other, keys.touch(letter, other));
      if (surcharge != null) {
        parameter.generals.add(parameter(surcharge));
      }
    }
    parameter.baseValue =
        base.values().getOrDefault(statement, kind.fallback() + parameter.generalValue());
    parameters.put(statement, parameter);
    return parameter;
  }
}
