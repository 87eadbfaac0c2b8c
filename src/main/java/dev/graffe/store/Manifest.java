package dev.graffe.store;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a commit says about itself: the format, the settings and the totals. It travels in Lucene's
 * commit data, so it changes atomically with the documents.
 *
 * @param format the version of its format
 * @param settings what it was built with
 * @param entries the entries and their weights
 * @param words the keys of words and their counts
 * @param listedWords how many of those keys are whole entries that someone entered
 * @param pairs the word pairs and their loaded counts
 * @param pairCutoff the least count that was loaded for a pair, or 0 if none was
 * @param tags how many entries have each tag
 */
public record Manifest(
    int format,
    Settings settings,
    Total entries,
    Total words,
    long listedWords,
    Total pairs,
    long pairCutoff,
    Map<String, Long> tags) {
  /** The format that this version writes, and the newest that it reads. */
  public static final int FORMAT = 2;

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

    /**
     * Returns the logarithm of the sum, by which a count becomes a probability. A count of 0 is
     * taken as a half, so things without weights still share one whole.
     */
    public double logWeight() {
      return Math.log(Math.max(Math.max(1, count / 2.0), weight.doubleValue()));
    }
  }

  /** Returns the manifest of an empty index. */
  public static Manifest empty(Settings settings) {
    return new Manifest(FORMAT, settings, Total.NONE, Total.NONE, 0, Total.NONE, 0, Map.of());
  }

  /** Returns this manifest with other settings. */
  public Manifest withSettings(Settings other) {
    return new Manifest(format, other, entries, words, listedWords, pairs, pairCutoff, tags);
  }

  /** Returns it as the user data of a Lucene commit. */
  public Map<String, String> toCommitData() {
    CommitData data = new CommitData(new TreeMap<>());
    data.put("format", format);
    settings.write(data);
    data.put("pairCutoff", pairCutoff);
    data.put("words.listed", listedWords);
    Map.of("entries", entries, "words", words, "pairs", pairs)
        .forEach(
            (kind, total) -> {
              data.put(kind + ".count", total.count());
              data.put(kind + ".weight", total.weight());
            });
    data.putAll("tag", tags);
    return data.values();
  }

  /** Reads the commit data of the index at {@code where}, refusing a foreign or newer one. */
  static Manifest fromCommitData(Map<String, String> values, String where) throws IOException {
    CommitData data = new CommitData(values);
    if (!data.has("format")) {
      throw new IOException(where + " holds a Lucene index that Graffe did not write");
    }
    int format = List.of("1", "2").indexOf(data.get("format")) + 1;
    if (format == 0) {
      throw new IOException(
          "the index in %s has format %s, and this Graffe reads up to %d: use a newer Graffe"
              .formatted(where, data.get("format"), FORMAT));
    }
    try {
      return new Manifest(
          format,
          Settings.read(data, format),
          total(data, "entries"),
          total(data, "words"),
          format == 1 ? 0 : Long.parseLong(data.get("words.listed")),
          total(data, "pairs"),
          Long.parseLong(data.get("pairCutoff")),
          data.getAll("tag", Long::valueOf));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "the index in %s needs a newer Graffe: %s".formatted(where, e.getMessage()), e);
    }
  }

  private static Total total(CommitData data, String kind) throws IOException {
    return new Total(
        Long.parseLong(data.get(kind.concat(".count"))),
        new BigInteger(data.get(kind.concat(".weight"))));
  }
}
