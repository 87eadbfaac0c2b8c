package dev.graffe.build;

/** Counts what the changes of one commit did. */
public final class ChangeCounts {
  private long added;
  private long merged;
  private long replaced;
  private long removed;
  private long reweighted;
  private long notFound;

  /** Makes a result of the counts. */
  public interface Report<T> {
    /** Takes the counts. */
    T of(long added, long merged, long replaced, long removed, long reweighted, long notFound);
  }

  ChangeCounts() {}

  void count(EntryChanges.Action action, boolean exists, long times) {
    long first = exists ? 0 : 1;
    switch (action) {
      case ADD -> {
        added += first;
        merged += times - first;
      }
      case REPLACE -> {
        added += first;
        replaced += times - first;
      }
      case REMOVE -> {
        removed += 1 - first;
        notFound += times - 1 + first;
      }
      case REWEIGHT -> {
        reweighted += exists ? times : 0;
        notFound += exists ? 0 : times;
      }
    }
  }

  /** Returns the counts in the caller's form. */
  public <T> T as(Report<T> report) {
    return report.of(added, merged, replaced, removed, reweighted, notFound);
  }
}
