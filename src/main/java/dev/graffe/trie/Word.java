package dev.graffe.trie;

/**
 * A word of the vocabulary.
 *
 * @param key its {@linkplain dev.graffe.text.Folding#key key}
 * @param text its heaviest spelling
 * @param count the sum of the weights of the entries that hold it
 * @param offered whether it may be suggested for other words, or is only accepted
 */
public record Word(String key, String text, long count, boolean offered) {}
