package dev.graffe.dictionary;

/**
 * A term of ranked search, with its statistics over all live entries.
 *
 * @param key the term
 * @param spelling how it is most often spelt
 * @param entries how many entries have it
 * @param weight the sum of their weights
 * @param offered whether it may stand for another word that was typed
 */
public record Term(String key, String spelling, int entries, long weight, boolean offered) {}
