package dev.graffe.cli.input.typos;

/** What someone typed, what they meant, and how often that happened. */
public record Pair(String typed, String intended, long count) {}
