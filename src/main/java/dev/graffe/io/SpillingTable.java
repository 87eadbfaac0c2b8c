package dev.graffe.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;

/**
 * Groups values by key in bounded memory. A full table goes to disk as a sorted run, and draining
 * merges the runs. Values of one key are combined in the order in which they were added.
 */
public final class SpillingTable<V extends SpillingTable.Value<V>> implements Closeable {
  /** How the names of runs begin, so that a writer can sweep up after a killed one. */
  public static final String FILE_PREFIX = "graffe-spill";

  private static final int BYTES_PER_KEY = 128;
  private static final int MAX_RUNS = 256;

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

  /** Takes the groups. */
  public interface Sink<V> {
    void accept(String key, V value) throws IOException;
  }

  private final Directory directory;
  private final long budget;
  private final Decoder<V> decoder;
  private final List<String> runs = new ArrayList<>();
  private Map<String, V> table = new HashMap<>();
  private long bytes;

  /** Creates a table that spills to a directory when it passes {@code budget} bytes. */
  public SpillingTable(Directory directory, long budget, Decoder<V> decoder) {
    this.directory = directory;
    this.budget = budget;
    this.decoder = decoder;
  }

  /** Returns the bytes that one table may take: a share of the heap, as several fill at once. */
  public static long defaultBudget() {
    return Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 12);
  }

  /** Adds a value to its key's group. */
  public void add(String key, V value) throws IOException {
    V earlier = table.putIfAbsent(key, value);
    if (earlier == null) {
      bytes += BYTES_PER_KEY + 2L * key.length() + value.bytes();
    } else {
      bytes -= earlier.bytes();
      V both = earlier.then(value);
      table.put(key, both);
      bytes += both.bytes();
    }
    if (bytes > budget) {
      spill();
    }
  }

  /** Hands over every group in key order, and leaves the table empty. */
  public void drain(Sink<V> sink) throws IOException {
    if (runs.isEmpty()) {
      drainMemory(sink);
    } else {
      spill();
      mergeRuns(runs.size(), sink);
    }
  }

  private void drainMemory(Sink<V> sink) throws IOException {
    List<Group<V>> groups = new ArrayList<>(table.size());
    table.forEach((key, value) -> groups.add(new Group<>(Group.lead(key), key, value)));
    table = new HashMap<>();
    bytes = 0;
    groups.sort(null);
    for (Group<V> group : groups) {
      sink.accept(group.key(), group.value());
    }
  }

  /** Sorts by its key, mostly without following the pointer to it. */
  private record Group<V>(long lead, String key, V value) implements Comparable<Group<V>> {
    /**
     * Packs the first nine characters, as far as they are ASCII, in a way that keeps their order.
     */
    static long lead(String key) {
      long lead = 0;
      for (int at = 0, last = 0; at < 9; at++) {
        last = last == 127 ? 127 : at < key.length() ? Math.min(127, key.charAt(at)) : 0;
        lead = (lead << 7) | last;
      }
      return lead;
    }

    @Override
    public int compareTo(Group<V> other) {
      return lead == other.lead ? key.compareTo(other.key) : Long.compare(lead, other.lead);
    }
  }

  private void spill() throws IOException {
    writeRun(this::drainMemory);
    if (runs.size() == MAX_RUNS) {
      writeRun(sink -> mergeRuns(MAX_RUNS, sink));
    }
  }

  private interface Groups<V> {
    void drainTo(Sink<V> sink) throws IOException;
  }

  private void writeRun(Groups<V> groups) throws IOException {
    try (IndexOutput out = directory.createTempOutput(FILE_PREFIX, "run", IOContext.DEFAULT)) {
      runs.add(out.getName());
      groups.drainTo(
          (key, value) -> {
            out.writeString(key);
            value.write(out);
          });
      CodecUtil.writeFooter(out);
    }
  }

  private void mergeRuns(int count, Sink<V> sink) throws IOException {
    List<IndexInput> inputs = new ArrayList<>();
    try {
      PriorityQueue<Head<V>> heads =
          new PriorityQueue<>(
              Comparator.<Head<V>, String>comparing(Head::key).thenComparingInt(Head::run));
      for (int run = 0; run < count; run++) {
        inputs.add(directory.openInput(runs.get(run), IOContext.READONCE));
        CodecUtil.checksumEntireFile(inputs.get(run));
        advance(inputs, run, heads);
      }
      while (!heads.isEmpty()) {
        Head<V> first = heads.remove();
        advance(inputs, first.run(), heads);
        V value = first.value();
        while (!heads.isEmpty() && heads.element().key().equals(first.key())) {
          Head<V> later = heads.remove();
          advance(inputs, later.run(), heads);
          value = value.then(later.value());
        }
        sink.accept(first.key(), value);
      }
    } finally {
      IOUtils.closeWhileHandlingException(inputs);
    }
    delete(runs.subList(0, count));
  }

  private record Head<V>(String key, V value, int run) {}

  private void advance(List<IndexInput> inputs, int run, PriorityQueue<Head<V>> heads)
      throws IOException {
    IndexInput in = inputs.get(run);
    if (in.getFilePointer() < in.length() - CodecUtil.footerLength()) {
      heads.add(new Head<>(in.readString(), decoder.read(in), run));
    }
  }

  private void delete(List<String> files) {
    IOUtils.deleteFilesIgnoringExceptions(directory, files);
    files.clear();
  }

  @Override
  public void close() {
    table = new HashMap<>();
    delete(runs);
  }
}
