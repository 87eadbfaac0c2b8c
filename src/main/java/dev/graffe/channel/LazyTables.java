package dev.graffe.channel;

import dev.graffe.distance.EditCosts;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a model that is loaded only when a query names no other, since the default model
 * may have been removed from the jar. Safe to share.
 */
public final class LazyTables {
  private final Supplier<EditCosts> model;
  private volatile @Nullable CostTables tables;

  /** Takes a source that gives the same model each time. */
  public LazyTables(Supplier<EditCosts> model) {
    this.model = model;
  }

  /** Returns the tables. */
  public CostTables get() {
    CostTables loaded = tables;
    if (loaded == null) {
      loaded = CostTables.of(model.get());
      tables = loaded;
    }
    return loaded;
  }
}
