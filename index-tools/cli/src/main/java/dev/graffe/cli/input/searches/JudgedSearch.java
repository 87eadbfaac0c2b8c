package dev.graffe.cli.input.searches;

import java.util.List;

/**
 * A search, and the entries that it should find.
 *
 * @param query what was typed
 * @param wanted at least one cell that names entries, without repeats
 */
public record JudgedSearch(String query, List<String> wanted) {}
