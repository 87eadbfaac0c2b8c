package dev.graffe.cli.options;

import dev.graffe.SearchOptions;
import dev.graffe.cli.process.UsageException;

/** Validates the options that limit the number of edits, such as {@code --max-edits}. */
public final class EditLimit {
  private EditLimit() {}

  /** Refuses, as bad usage, a number of edits that the library would refuse. */
  public static void check(String option, int edits) {
    try {
      SearchOptions unused = SearchOptions.defaults().withMaxEdits(edits);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option + ": " + e.getMessage());
    }
  }
}
