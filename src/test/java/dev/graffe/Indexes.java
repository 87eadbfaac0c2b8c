package dev.graffe;

import dev.graffe.build.TightBudget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Small indexes in memory. */
public final class Indexes {
  private Indexes() {}

  /** Takes texts, each with an optional colon and weight. */
  public static List<Entry> entries(String... rows) {
    List<Entry> entries = new ArrayList<>();
    for (String row : rows) {
      int colon = row.lastIndexOf(':');
      entries.add(
          colon < 0
              ? Entry.of(row)
              : Entry.of(row.substring(0, colon), Long.parseLong(row.substring(colon + 1))));
    }
    return entries;
  }

  public static FuzzyIndex of(String... rows) {
    return of(entries(rows));
  }

  public static FuzzyIndex of(List<Entry> entries) {
    return withPairs(IndexOptions.defaults(), entries);
  }

  /** Takes each pair as two words, a colon and a count. */
  public static FuzzyIndex withPairs(IndexOptions options, List<Entry> entries, String... pairs) {
    Directory directory = new ByteBuffersDirectory();
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(directory, options)) {
      for (Entry entry : entries) {
        writer.add(entry);
      }
      for (Entry pair : entries(pairs)) {
        String[] words = pair.text().split(" ", -1);
        writer.addPair(words[0], words[1], pair.weight());
      }
      writer.commit();
      return FuzzyIndex.open(directory);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the entries in several commits, which leaves several segments and deleted words. */
  public static Directory write(List<Entry> entries, int commits) throws IOException {
    return write(IndexOptions.defaults(), entries, commits);
  }

  public static Directory write(IndexOptions options, List<Entry> entries, int commits)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    return write(FuzzyIndexWriter.create(directory, options), directory, entries, commits);
  }

  /**
   * Does the same on one thread with hardly any memory. Only the heaviest few words of a segment
   * can then be scanned, so queries also walk its tries.
   */
  public static Directory writeTightly(IndexOptions options, List<Entry> entries, int commits)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    return write(
        new FuzzyIndexWriter(TightBudget.start(directory, options.settings()), null),
        directory,
        entries,
        commits);
  }

  private static Directory write(
      FuzzyIndexWriter writer, Directory directory, List<Entry> entries, int commits)
      throws IOException {
    try (writer) {
      for (int commit = 0; commit < commits; commit++) {
        for (int i = 0; i < entries.size(); i++) {
          // Later commits are small, or merging would leave one segment.
          if (commit == (i % 19 < commits ? i % 19 : 0)) {
            writer.add(entries.get(i));
          }
        }
        writer.commit();
      }
    }
    return directory;
  }

  /** Returns a text with its highlights in brackets. */
  public static String marked(String text, List<Highlight> highlights) {
    StringBuilder marked = new StringBuilder(text);
    for (int i = highlights.size() - 1; i >= 0; i--) {
      marked.insert(highlights.get(i).end(), ']').insert(highlights.get(i).start(), '[');
    }
    return marked.toString();
  }

  public static List<String> texts(List<Suggestion> suggestions) {
    return suggestions.stream().map(Suggestion::text).toList();
  }
}
