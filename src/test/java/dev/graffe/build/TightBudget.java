package dev.graffe.build;

import dev.graffe.store.Manifest;
import java.io.IOException;
import org.apache.lucene.store.Directory;

/** Starts writers that spill to disk after a handful of changes. */
public final class TightBudget {
  private TightBudget() {}

  /** Starts a new index if a manifest is given, and otherwise an update. */
  public static StoreWriter start(Directory directory, Manifest empty) throws IOException {
    return StoreWriter.start(directory, empty, 3000);
  }
}
