package dev.graffe.search;

import java.util.List;

/**
 * Terms of the index that a run of typed terms may stand for as whole words: a correction, another
 * form or a synonym.
 *
 * @param first the first typed term
 * @param end the typed term after the last
 * @param terms the terms of the index
 * @param confidence how surely they are meant, from 0 to 1
 * @param edits the typos that it forgives
 * @param entries about how many entries have them
 */
public record Equivalent(
    int first, int end, List<String> terms, double confidence, int edits, double entries) {}
