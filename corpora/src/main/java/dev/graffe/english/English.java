package dev.graffe.english;

import dev.graffe.FuzzyIndex;
import dev.graffe.io.UserCache;
import java.io.IOException;

/**
 * A ready index of American and British English, with names, brands, abbreviations and technical
 * words, word pairs and an open vocabulary. It accepts slurs, obscenities and its rarest words as
 * typed, but never offers them.
 */
public final class English {
  private static final IndexCache CACHE = new IndexCache(UserCache.folder());

  private English() {}

  /**
   * Opens the index, which is safe to share between threads. The caller closes it.
   *
   * <p>The first call unpacks the index to {@code graffe} in the user's cache folder ({@code
   * XDG_CACHE_HOME}, or the platform's default); later calls only map its files. Any number of
   * processes may call at once. A modified copy is replaced, and where the cache is not writable, a
   * temporary folder serves until the process ends.
   *
   * @return a newly opened index
   * @throws IOException if neither the cache nor the temporary folder can hold the index
   */
  public static FuzzyIndex open() throws IOException {
    return CACHE.open();
  }
}
