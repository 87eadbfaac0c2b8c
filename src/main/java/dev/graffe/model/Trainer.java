package dev.graffe.model;

import dev.graffe.channel.CostTables;
import dev.graffe.channel.ModelSpec;
import dev.graffe.channel.Statement;
import dev.graffe.distance.Metric;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Learns an error model from pairs of what was typed and what was meant.
 *
 * <p>Training refines a base model: a few pairs change it a little, and many replace its costs. Its
 * settings, keyboards and finger slips stay. The same pairs give the same model, in any order. A
 * trainer holds each distinct pair in memory, and serves one thread.
 */
public final class Trainer {
  private static final int LONGEST_TEXT = 200;
  private static final int MOST_EDITS = 4;
  private static final int MOST_LETTERS = 100;
  private static final int ALIGNMENTS = 2;
  private static final int LARGE_SET = 5000;

  /** A word with n known misspellings weighs as n to the power of one minus this. */
  private static final double DAMPING = 0.7;

  /** The counts are scaled so that a distinct pair weighs at most this much on average. */
  private static final double HEAVIEST_AVERAGE = 10;

  private final ErrorModel base;
  private final Map<String, Map<String, BigInteger>> typedByIntended = new TreeMap<>();
  private boolean lostEndingsIgnored;

  private Trainer(ErrorModel base) {
    this.base = base;
  }

  /** Returns a trainer that starts from a model, such as {@code ErrorModel.named("default")}. */
  public static Trainer refining(ErrorModel base) {
    return new Trainer(base);
  }

  /**
   * Says that typed words may be unfinished, as in a log of keystrokes. A pair that lacks its last
   * letters then teaches nothing, and the want of such pairs does not make that typo dearer.
   *
   * @return this trainer
   * @throws IllegalStateException if a pair was added already
   */
  public Trainer ignoringLostEndings() {
    if (!typedByIntended.isEmpty()) {
      throw new IllegalStateException("say this before the first pair is added");
    }
    lostEndingsIgnored = true;
    return this;
  }

  /** Adds a pair that was seen once. */
  public boolean add(String typed, String intended) {
    return add(typed, intended, 1);
  }

  /**
   * Adds a pair. Phrases with equally many words are taken word by word.
   *
   * @return false if the pair teaches nothing: its count is 0, it differs only in case, accents or
   *     spacing, or it is more than 4 edits or half its letters apart, which is no typo
   * @throws IllegalArgumentException if the count is negative, or a text has over 200 characters
   */
  public boolean add(String typed, String intended, long count) {
    if (count < 0) {
      throw new IllegalArgumentException("a count must be 0 or more, not " + count);
    }
    if (Math.max(typed.length(), intended.length()) > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "a text of a pair has over " + LONGEST_TEXT + " characters");
    }
    String[] typedWords = words(typed);
    String[] intendedWords = words(intended);
    boolean used = false;
    for (int i = 0;
        count > 0 && typedWords.length == intendedWords.length && i < typedWords.length;
        i++) {
      if (isTypo(typedWords[i], intendedWords[i])
          && !(lostEndingsIgnored && lacksEnding(typedWords[i], intendedWords[i]))) {
        typedByIntended
            .computeIfAbsent(intendedWords[i], word -> new TreeMap<>())
            .merge(typedWords[i], BigInteger.valueOf(count), BigInteger::add);
        used = true;
      }
    }
    return used;
  }

  private static String[] words(String text) {
    return Folding.strip(Folding.key(text))
        .split("[\\p{Z}\\p{Cc}" + Statement.START + Statement.END + "]+", -1);
  }

  private static boolean isTypo(String typed, String intended) {
    int[] letters = Letters.of(intended);
    int edits = Metric.OSA.prepare(letters).distance(Letters.of(typed), MOST_EDITS);
    return !typed.isEmpty()
        && !intended.isEmpty()
        && edits > 0
        && edits <= Math.min(MOST_EDITS, (letters.length + 1) / 2);
  }

  /** Tells whether some start of the intended word is nearer to the typed one than the whole is. */
  private static boolean lacksEnding(String typed, String intended) {
    int[] letters = Letters.of(intended);
    int edits = Metric.OSA.distance(typed, intended);
    return IntStream.range(1, letters.length)
        .anyMatch(end -> Metric.OSA.distance(typed, Letters.text(letters, 0, end)) < edits);
  }

  /**
   * Returns the model. Alignments and costs are found in turn, each from the other.
   *
   * @throws IllegalStateException if no pair that teaches something was added
   */
  public ErrorModel train() {
    if (typedByIntended.isEmpty()) {
      throw new IllegalStateException("there is no misspelling to learn from");
    }
    List<Example> examples = examples();
    Set<Integer> alphabet = alphabet(examples);
    Map<Statement, Double> values = new LinkedHashMap<>(base.spec().values());
    values.keySet().removeIf(statement -> statement.kind().isRule());
    for (int round = 0; round < ALIGNMENTS; round++) {
      ErrorModel current = model(values);
      LetterFit letters = new LetterFit(base.spec(), alphabet, lostEndingsIgnored);
      examples.forEach(example -> letters.add(example, example.align(current)));
      values = letters.fit();
    }
    ErrorModel withoutRules = model(values);
    RuleFit rules = new RuleFit();
    examples.forEach(example -> rules.add(example, example.align(withoutRules)));
    values.putAll(rules.fit(base.spec().values(), examples.size() < LARGE_SET ? 2 : 3));
    if (lostEndingsIgnored) {
      for (Map.Entry<Statement, Double> line : base.spec().values().entrySet()) {
        if (line.getKey().kind().isRule() && RuleFit.losesEnding(line.getKey())) {
          values.put(line.getKey(), line.getValue());
        }
      }
    }
    return model(values);
  }

  private List<Example> examples() {
    double pairs = 0;
    double total = 0;
    for (Map<String, BigInteger> typed : typedByIntended.values()) {
      pairs += typed.size();
      total += typed.values().stream().mapToDouble(BigInteger::doubleValue).sum();
    }
    double scale = Math.min(1, HEAVIEST_AVERAGE * pairs / total);
    List<Example> examples = new ArrayList<>();
    typedByIntended.forEach(
        (intended, counts) -> {
          double share = scale / Math.pow(counts.size(), DAMPING);
          counts.forEach(
              (typed, count) ->
                  examples.add(new Example(typed, intended, share * count.doubleValue())));
        });
    return examples;
  }

  /** Returns the commonest letters, as many as the tables have room for beside the base's own. */
  private Set<Integer> alphabet(List<Example> examples) {
    Map<Integer, Double> weights = new HashMap<>();
    for (Example example : examples) {
      for (int letter : Letters.of(example.typed() + example.intended())) {
        weights.merge(letter, example.weight(), Double::sum);
      }
    }
    return weights.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Double>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(Math.min(MOST_LETTERS, CostTables.MAX_LETTERS - base.tables().pricedLetters()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Orders and rounds the statements, for whoever reads them. */
  private ErrorModel model(Map<Statement, Double> values) {
    Map<Statement, Double> tidy = new LinkedHashMap<>();
    values.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Statement::kind)
                    .thenComparing(statement -> String.join(" ", statement.letters()))))
        .forEach(
            line -> {
              double value = Math.min(ModelText.LARGEST_NUMBER, line.getValue());
              boolean learned = !line.getValue().equals(base.spec().values().get(line.getKey()));
              tidy.put(line.getKey(), learned ? Math.round(value * 100) / 100.0 : value);
            });
    return new ErrorModel(null, new ModelSpec(tidy, base.spec().keyboards()));
  }
}
