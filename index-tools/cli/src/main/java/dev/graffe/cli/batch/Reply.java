package dev.graffe.cli.batch;

import org.jspecify.annotations.Nullable;

/**
 * What one query adds to the output.
 *
 * @param text the results, ready to be written
 * @param refusal why the query was refused, if it was
 */
record Reply(String text, @Nullable String refusal) {}
