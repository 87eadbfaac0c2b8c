package dev.graffe.cli.report;

import dev.graffe.cli.input.log.LoggedSearch;
import dev.graffe.cli.input.log.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A search that found nothing, or missed a word.
 *
 * @param count how often it did
 * @param correction what {@code correct} proposes, if it was asked and proposes anything
 */
record Failure(LoggedSearch search, long count, Outcome outcome, @Nullable String correction) {}
