package dev.graffe.build;

import dev.graffe.entry.StoredEntry;
import dev.graffe.io.SpillingTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/** What happened to one entry since the last commit, in order. */
final class EntryChanges implements SpillingTable.Value<EntryChanges> {
  private static final Action[] ACTIONS = Action.values();

  enum Action {
    /** Merges with the entry that is there. */
    ADD,
    /** Takes the place of the entry that is there. */
    REPLACE,
    REMOVE,
    REWEIGHT
  }

  /**
   * An action, done one or more times in a row. Of a reweighting's entry only the weight counts.
   */
  private record Step(Action action, StoredEntry entry, long times) {}

  private final List<Step> steps = new ArrayList<>(1);
  private long bytes = 64;

  private EntryChanges() {}

  static EntryChanges of(Action action, StoredEntry entry) {
    EntryChanges changes = new EntryChanges();
    changes.append(new Step(action, entry, 1));
    return changes;
  }

  @Override
  public EntryChanges then(EntryChanges later) {
    later.steps.forEach(this::append);
    return this;
  }

  private void append(Step step) {
    Step next = step;
    if (!steps.isEmpty() && steps.get(steps.size() - 1).action() == step.action()) {
      Step last = steps.remove(steps.size() - 1);
      bytes -= last.entry().bytes();
      StoredEntry both =
          step.action() == Action.ADD ? last.entry().plus(step.entry()) : step.entry();
      next = new Step(step.action(), both, last.times() + step.times());
    }
    steps.add(next);
    bytes += next.entry().bytes();
  }

  /** Returns what becomes of {@code existing}, and counts the steps in {@code counts}. */
  @Nullable StoredEntry applyTo(@Nullable StoredEntry existing, ChangeCounts counts) {
    StoredEntry entry = existing;
    for (Step step : steps) {
      counts.count(step.action(), entry != null, step.times());
      entry =
          switch (step.action()) {
            case ADD -> entry == null ? step.entry() : entry.plus(step.entry());
            case REPLACE -> step.entry();
            case REMOVE -> null;
            case REWEIGHT -> entry == null ? null : entry.withWeight(step.entry().weight());
          };
    }
    return entry;
  }

  @Override
  public int bytes() {
    return (int) Math.min(Integer.MAX_VALUE, bytes);
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // read back by the same process
  public void write(DataOutput out) throws IOException {
    out.writeVInt(steps.size());
    for (Step step : steps) {
      out.writeVInt(step.action().ordinal());
      out.writeVLong(step.times());
      out.writeVLong(step.entry().weight());
      step.entry().write(out);
    }
  }

  static EntryChanges read(DataInput in) throws IOException {
    EntryChanges changes = new EntryChanges();
    for (int left = in.readVInt(); left > 0; left--) {
      Action action = ACTIONS[in.readVInt()];
      long times = in.readVLong();
      changes.append(new Step(action, StoredEntry.read(in, in.readVLong()), times));
    }
    return changes;
  }
}
