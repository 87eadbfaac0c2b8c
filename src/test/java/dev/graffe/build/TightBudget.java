package dev.graffe.build;

import dev.graffe.store.Settings;
import java.io.IOException;
import org.apache.lucene.store.Directory;

/** Starts writers that spill to disk after a handful of changes. */
public final class TightBudget {
  private TightBudget() {}

  /** Starts a new index if settings are given, and otherwise an update. */
  public static StoreWriter start(Directory directory, Settings settings) throws IOException {
    return StoreWriter.start(directory, settings, 3000);
  }
}
