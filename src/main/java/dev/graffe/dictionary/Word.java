package dev.graffe.dictionary;

/**
 * A word of the vocabulary.
 *
 * @param key its {@linkplain dev.graffe.text.Folding#key key}
 * @param text its heaviest spelling
 * @param count the sum of the weights of the entries that hold it
 * @param offered whether it may be suggested for other words, or is only accepted
 * @param listed whether it is a whole entry that someone entered, and so no typo of the content
 * @param uses how often the content writes it, whatever the weights: once for each entry, and each
 *     time in running text
 */
public record Word(
    String key, String text, long count, boolean offered, boolean listed, long uses) {
  /** Returns a word that occurs in some content, where its count is its uses. */
  public static Word used(String key, String text, long count) {
    return new Word(key, text, count, true, false, count);
  }
}
