package dev.graffe.model;

import dev.graffe.channel.CostTables;
import dev.graffe.channel.ModelSpec;
import dev.graffe.channel.Statement;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.channel.TypedCosts;
import dev.graffe.distance.EditCosts;
import dev.graffe.distance.SourceCosts;
import dev.graffe.text.Folding;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How likely each typo is. Costs are negative natural logarithms of probabilities, and as {@link
 * EditCosts} they lead from the typed word, the source, to the intended one. Immutable.
 */
public final class ErrorModel implements EditCosts {
  private static final List<String> NAMES = List.of("default", "ocr", "kernighan", "uniform");
  private static final Map<String, ErrorModel> BUILT_IN = new ConcurrentHashMap<>();

  private final @Nullable String name;
  private final ModelSpec spec;
  private final CostTables tables;

  ErrorModel(@Nullable String name, ModelSpec spec) {
    this.name = name;
    this.spec = spec;
    this.tables = new CostTables(spec);
  }

  /**
   * Returns the names of the built-in models: {@code default}, learned from real misspellings;
   * {@code ocr}, for scanned text; {@code kernighan}, from a classic table of substitutions; and
   * {@code uniform}.
   */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * Returns a built-in model.
   *
   * @throws IllegalArgumentException if the name is not among {@link #names}
   * @throws UncheckedIOException if the model's file was removed from the jar
   */
  public static ErrorModel named(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "there is no model named \"" + name + "\": choose from " + String.join(", ", NAMES));
    }
    return BUILT_IN.computeIfAbsent(name, ErrorModel::load);
  }

  private static ErrorModel load(String name) {
    try (InputStream in = ErrorModel.class.getResourceAsStream(name.concat(".model"))) {
      if (in == null) {
        throw new FileNotFoundException(
            ("the error model \"%s\" is missing from the class path (dev/graffe/model/%1$s.model):"
                    + " put it back, or choose another model for the index or the query")
                .formatted(name));
      }
      byte[] text = in.readAllBytes();
      return new ErrorModel(name, ModelText.parse(new String(text, StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * Returns the model in which every edit has one probability, so that a word's score is {@code
   * edits * ln(probability) + ln P(word)}.
   *
   * @throws IllegalArgumentException unless the probability lies between 0 and 1, exclusive
   */
  public static ErrorModel uniform(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException(
          "a probability must lie between 0 and 1, not " + probability);
    }
    Map<Statement, Double> values = new LinkedHashMap<>();
    for (Kind kind : List.of(Kind.ANY_WRONG, Kind.ANY_MISSING, Kind.ANY_EXTRA, Kind.ANY_SWAP)) {
      values.put(Statement.of(kind), -Math.log(probability));
    }
    return new ErrorModel(null, new ModelSpec(values, List.of()));
  }

  /**
   * Reads a model from the text that {@link #toText} gives.
   *
   * @throws IllegalArgumentException if the text is malformed; the message starts with its line
   */
  public static ErrorModel parse(String text) {
    return new ErrorModel(null, ModelText.parse(text));
  }

  /** Returns the model as text that a person can read and edit. */
  public String toText() {
    return ModelText.print(spec);
  }

  /** Returns the name of this model, if it is built in. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns how much a word's log probability counts beside the cost of its typos. */
  public double priorWeight() {
    return tables.setting(Kind.PRIOR_WEIGHT);
  }

  /**
   * Returns this model with another weight for the prior, from 0 to 1,000.
   *
   * @throws IllegalArgumentException for any other weight
   */
  public ErrorModel withPriorWeight(double weight) {
    return with(Statement.of(Kind.PRIOR_WEIGHT), weight);
  }

  /**
   * Returns this model with one more rule: people type {@code typed} where they mean {@code
   * intended}, anywhere in a word, at a cost of {@code -ln} of its probability. Ordinary typos cost
   * 3 to 9.
   *
   * @throws IllegalArgumentException unless each side has 1 to 8 letters and the cost is from 0 to
   *     1,000
   */
  public ErrorModel withRule(String typed, String intended, double cost) {
    Statement rule = Statement.of(Kind.RULE, Folding.key(typed), Folding.key(intended));
    return with(ModelText.checked(rule), cost);
  }

  /** Returns this model for people who type on the given keyboards, in place of its own. */
  public ErrorModel withKeyboards(Keyboard... keyboards) {
    List<List<String>> rows = new ArrayList<>();
    for (Keyboard keyboard : keyboards) {
      rows.add(keyboard.rows());
    }
    return new ErrorModel(null, new ModelSpec(spec.values(), rows));
  }

  private ErrorModel with(Statement statement, double value) {
    Map<Statement, Double> values = new LinkedHashMap<>(spec.values());
    values.put(statement, ModelText.checked(statement.kind(), value));
    return new ErrorModel(null, new ModelSpec(values, spec.keyboards()));
  }

  CostTables tables() {
    return tables;
  }

  ModelSpec spec() {
    return spec;
  }

  /** Returns the prices of editing a word, which should be in lower case and without accents. */
  @Override
  public SourceCosts prepare(int[] typed) {
    return new TypedCosts(tables, typed, true);
  }
}
