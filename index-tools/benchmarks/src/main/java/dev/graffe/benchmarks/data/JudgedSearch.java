package dev.graffe.benchmarks.data;

import java.util.Set;

/** A search, and the ids of the entries that it should find. */
public record JudgedSearch(String query, Set<String> wanted) {}
