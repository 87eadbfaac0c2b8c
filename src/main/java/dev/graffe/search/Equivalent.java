package dev.graffe.search;

import java.util.List;

/**
 * Terms of the index that a run of typed terms may stand for: a correction, another form, a synonym
 * or their join.
 *
 * @param first the first typed term
 * @param end the typed term after the last
 * @param terms the terms of the index
 * @param letters how many letters of the term are typed so far, or 0 if all are
 * @param confidence how surely they are meant, from 0 to 1
 * @param edits the typos that it forgives
 * @param entries about how many entries have them
 */
public record Equivalent(
    int first,
    int end,
    List<String> terms,
    int letters,
    double confidence,
    int edits,
    double entries) {}
