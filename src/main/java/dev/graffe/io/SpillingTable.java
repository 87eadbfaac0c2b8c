package dev.graffe.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Groups values by key in bounded memory. A full table goes to disk as a sorted run, and draining
 * merges the runs. Values of one key are combined in the order in which they were added. Keys are
 * ordered by their bytes, which for strings is the order of their code points.
 *
 * <p>A table serves one thread, but several threads may each fill a {@link #shard} of it.
 */
public final class SpillingTable<V extends SpillingTable.Value<V>> implements Closeable {
  /** How the names of runs begin, so that a writer can sweep up after a killed one. */
  public static final String FILE_PREFIX = "graffe-spill";

  private static final int BYTES_PER_KEY = 48;

  /** What a table holds. */
  public interface Value<V> {
    /** Returns this value followed by a later one of the same key. It may reuse this one. */
    V then(V later);

    /** Returns a rough size on the heap. */
    int bytes();

    void write(DataOutput out) throws IOException;
  }

  /** Reads what {@link Value#write} wrote. */
  public interface Decoder<V> {
    V read(DataInput in) throws IOException;
  }

  /** Takes the groups. A key of bytes is valid only during the call. */
  public interface Sink<K, V> {
    void accept(K key, V value) throws IOException;
  }

  private final SortedRuns<V> runs;
  private final long budget;
  private final BytesRefBuilder scratch = new BytesRefBuilder();
  private KeyTable keys = new KeyTable();
  private List<V> values = new ArrayList<>();
  private long bytes;

  /** Creates a table that spills to a directory when it passes {@code budget} bytes. */
  public SpillingTable(Directory directory, long budget, Decoder<V> decoder) {
    this(new SortedRuns<>(directory, decoder), budget);
  }

  private SpillingTable(SortedRuns<V> runs, long budget) {
    this.runs = runs;
    this.budget = budget;
  }

  /** Returns the bytes that one table may take: a share of the heap, as several fill at once. */
  public static long defaultBudget() {
    return Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 12);
  }

  /**
   * Returns a table with a share of the budget, whose groups this one drains once it is {@linkplain
   * #seal sealed}. Values of different shards are combined in any order.
   */
  public SpillingTable<V> shard(int shards) {
    return new SpillingTable<>(runs, budget / shards);
  }

  /** Adds a value to its key's group. */
  public void add(String key, V value) throws IOException {
    scratch.copyChars(key);
    add(scratch.get(), value);
  }

  /** Adds a value to the group of a key of up to a few thousand bytes, which are copied. */
  public void add(BytesRef key, V value) throws IOException {
    int id = keys.add(key);
    if (id >= 0) {
      values.add(value);
      bytes += BYTES_PER_KEY + 2L * key.length + value.bytes();
    } else {
      V earlier = values.get(~id);
      bytes -= earlier.bytes();
      V both = earlier.then(value);
      values.set(~id, both);
      bytes += both.bytes();
    }
    if (bytes > budget || keys.size() == KeyTable.CAPACITY) {
      runs.write(sorted());
    }
  }

  /** Sorts what is still in memory, on the calling thread, and adds it to the runs. */
  public void seal() {
    if (!values.isEmpty()) {
      runs.keep(sorted());
    }
  }

  /** Hands over every group in key order, and leaves the table empty. */
  public void drain(Sink<String, V> sink) throws IOException {
    drainBytes((key, value) -> sink.accept(key.utf8ToString(), value));
  }

  /** Does the same with the keys as bytes. */
  public void drainBytes(Sink<BytesRef, V> sink) throws IOException {
    seal();
    runs.drain(sink);
  }

  private SortedRuns.Run<V> sorted() {
    KeyTable ownKeys = keys;
    List<V> ownValues = values;
    int[] order = ownKeys.sort();
    keys = new KeyTable();
    values = new ArrayList<>();
    bytes = 0;
    return new SortedRuns.Run<>() {
      private int next;

      @Override
      public @Nullable V next(BytesRef key) {
        if (next == ownValues.size()) {
          return null;
        }
        ownKeys.get(next, key);
        return ownValues.get(order[next++]);
      }
    };
  }

  @Override
  public void close() {
    keys = new KeyTable();
    values = new ArrayList<>();
    runs.discard();
  }
}
