package dev.graffe.io;

import dev.graffe.io.SpillingTable.Sink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The sorted runs of a {@link SpillingTable} and its shards, and their merge. Safe to share. */
final class SortedRuns<V extends SpillingTable.Value<V>> {
  /**
   * So many new files are merged into one, which keeps the last merge within a process's limits.
   */
  private static final int FILES_PER_MERGE = 200;

  private final Directory directory;
  private final SpillingTable.Decoder<V> decoder;

  /** The runs on disk, oldest first. Those in memory are later than all of them. */
  private final List<String> files = new ArrayList<>();

  private final List<Run<V>> inMemory = new ArrayList<>();

  /** How many of the first files are merged ones. */
  private int merged;

  /** Groups in the order of their keys. */
  interface Run<V> {
    /** Points {@code key} at the next key and returns its value, or returns null at the end. */
    @Nullable V next(BytesRef key) throws IOException;
  }

  SortedRuns(Directory directory, SpillingTable.Decoder<V> decoder) {
    this.directory = directory;
    this.decoder = decoder;
  }

  synchronized void keep(Run<V> run) {
    inMemory.add(run);
  }

  synchronized void write(Run<V> run) throws IOException {
    writeMerged(files.size(), List.of(run));
    if (files.size() - merged == FILES_PER_MERGE) {
      writeMerged(merged++, List.of());
    }
  }

  private void writeMerged(int first, List<Run<V>> later) throws IOException {
    try (IndexOutput out =
        directory.createTempOutput(SpillingTable.FILE_PREFIX, "run", IOContext.DEFAULT)) {
      files.add(out.getName());
      merge(
          files.subList(first, files.size() - 1),
          later,
          (key, value) -> {
            out.writeVInt(key.length);
            out.writeBytes(key.bytes, key.offset, key.length);
            value.write(out);
          });
      CodecUtil.writeFooter(out);
    }
  }

  synchronized void drain(Sink<BytesRef, V> sink) throws IOException {
    merge(files, inMemory, sink);
    merged = 0;
    inMemory.clear();
  }

  /** Merges some files, which it then deletes, with some later runs. */
  private void merge(List<String> names, List<Run<V>> later, Sink<BytesRef, V> sink)
      throws IOException {
    List<IndexInput> inputs = new ArrayList<>();
    try {
      List<Run<V>> runs = new ArrayList<>();
      for (String file : names) {
        inputs.add(directory.openInput(file, IOContext.READONCE));
        runs.add(read(inputs.get(inputs.size() - 1)));
      }
      runs.addAll(later);
      merge(runs, sink);
    } finally {
      IOUtils.closeWhileHandlingException(inputs);
    }
    delete(names);
  }

  private void merge(List<Run<V>> runs, Sink<BytesRef, V> sink) throws IOException {
    PriorityQueue<Head<V>> heads =
        new PriorityQueue<>(runs.size()) {
          @Override
          protected boolean lessThan(Head<V> a, Head<V> b) {
            int order = a.key.compareTo(b.key);
            return order < 0 || (order == 0 && a.age < b.age);
          }
        };
    for (int age = 0; age < runs.size(); age++) {
      BytesRef key = new BytesRef();
      V value = runs.get(age).next(key);
      if (value != null) {
        heads.add(new Head<>(runs.get(age), age, key, value));
      }
    }
    BytesRefBuilder key = new BytesRefBuilder();
    while (heads.size() > 0) {
      key.copyBytes(heads.top().key);
      V value = take(heads);
      while (heads.size() > 0 && heads.top().key.bytesEquals(key.get())) {
        value = value.then(take(heads));
      }
      sink.accept(key.get(), value);
    }
  }

  private V take(PriorityQueue<Head<V>> heads) throws IOException {
    Head<V> head = heads.top();
    V value = head.value;
    V next = head.run.next(head.key);
    if (next == null) {
      heads.pop();
    } else {
      head.value = next;
      heads.updateTop();
    }
    return value;
  }

  private static final class Head<V> {
    final Run<V> run;
    final int age;
    final BytesRef key;
    V value;

    Head(Run<V> run, int age, BytesRef key, V value) {
      this.run = run;
      this.age = age;
      this.key = key;
      this.value = value;
    }
  }

  private Run<V> read(IndexInput in) throws IOException {
    CodecUtil.checksumEntireFile(in);
    return key -> {
      if (in.getFilePointer() == in.length() - CodecUtil.footerLength()) {
        return null;
      }
      key.length = in.readVInt();
      key.bytes = ArrayUtil.grow(key.bytes, key.length);
      in.readBytes(key.bytes, 0, key.length);
      return decoder.read(in);
    };
  }

  synchronized void discard() {
    inMemory.clear();
    delete(files);
    merged = 0;
  }

  private void delete(List<String> names) {
    IOUtils.deleteFilesIgnoringExceptions(directory, names);
    names.clear();
  }
}
