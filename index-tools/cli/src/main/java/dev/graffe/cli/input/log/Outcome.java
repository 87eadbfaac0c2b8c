package dev.graffe.cli.input.log;

import java.util.List;

/**
 * What a search found.
 *
 * @param total the number of results
 * @param missing the typed words that the first result lacks
 */
public record Outcome(long total, List<String> missing) {
  /** Tells whether it found nothing, or missed a word. */
  public boolean isFailure() {
    return total == 0 || !missing.isEmpty();
  }
}
