package dev.graffe.store;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a commit says about itself: the format, the settings and the totals. It travels in Lucene's
 * commit data, so it changes atomically with the documents.
 *
 * @param model the name of a built-in error model, or the whole text of another
 * @param openVocabulary whether a word that the index lacks may still be right
 * @param minCount how often a word or pair of running text must occur, or 0 for automatic
 * @param entries the entries and their weights
 * @param words the keys of words and their counts
 * @param pairs the word pairs and their loaded counts
 * @param pairCutoff the least count that was loaded for a pair, or 0 if none was
 */
public record Manifest(
    String model,
    boolean openVocabulary,
    long minCount,
    Total entries,
    Total words,
    Total pairs,
    long pairCutoff) {
  /** The format that this version writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  private static final String PREFIX = "graffe.";

  /**
   * How many things of a kind there are, and what they weigh together.
   *
   * @param count how many
   * @param weight their exact sum
   */
  public record Total(long count, BigInteger weight) {
    static final Total NONE = new Total(0, BigInteger.ZERO);

    /** Returns this total after a change. */
    public Total plus(int more, BigInteger heavier) {
      return new Total(count + more, weight.add(heavier));
    }

    /** Returns the logarithm of the sum, by which a count becomes a probability. */
    public double logWeight() {
      return Math.log(Math.max(1, weight.doubleValue()));
    }
  }

  /** Returns the manifest of an empty index. */
  public static Manifest empty(String model, boolean openVocabulary, long minCount) {
    return new Manifest(model, openVocabulary, minCount, Total.NONE, Total.NONE, Total.NONE, 0);
  }

  /** Returns it as the user data of a Lucene commit. */
  public Map<String, String> toCommitData() {
    Map<String, String> data = new TreeMap<>();
    data.put(PREFIX + "format", Integer.toString(FORMAT));
    data.put(PREFIX + "model", model);
    data.put(PREFIX + "openVocabulary", Boolean.toString(openVocabulary));
    data.put(PREFIX + "minCount", Long.toString(minCount));
    data.put(PREFIX + "pairCutoff", Long.toString(pairCutoff));
    Map.of("entries", entries, "words", words, "pairs", pairs)
        .forEach(
            (kind, total) -> {
              data.put(PREFIX + kind + ".count", Long.toString(total.count()));
              data.put(PREFIX + kind + ".weight", total.weight().toString());
            });
    return data;
  }

  /** Reads the commit data of the index at {@code where}, refusing a foreign or newer one. */
  static Manifest fromCommitData(Map<String, String> data, String where) throws IOException {
    String format = data.get(PREFIX + "format");
    if (format == null) {
      throw new IOException(where + " holds a Lucene index that Graffe did not write");
    }
    if (!format.equals(Integer.toString(FORMAT))) {
      throw new IOException(
          "the index in %s has format %s, and this Graffe reads up to %d: use a newer Graffe"
              .formatted(where, format, FORMAT));
    }
    return new Manifest(
        value(data, "model"),
        Boolean.parseBoolean(value(data, "openVocabulary")),
        Long.parseLong(value(data, "minCount")),
        total(data, "entries"),
        total(data, "words"),
        total(data, "pairs"),
        Long.parseLong(value(data, "pairCutoff")));
  }

  private static Total total(Map<String, String> data, String kind) throws IOException {
    return new Total(
        Long.parseLong(value(data, kind.concat(".count"))),
        new BigInteger(value(data, kind.concat(".weight"))));
  }

  private static String value(Map<String, String> data, String name) throws IOException {
    String value = data.get(PREFIX.concat(name));
    if (value == null) {
      throw new IOException("the index is damaged: its commit lacks " + PREFIX + name);
    }
    return value;
  }
}
