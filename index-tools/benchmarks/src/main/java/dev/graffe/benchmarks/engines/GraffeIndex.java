package dev.graffe.benchmarks.engines;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.benchmarks.data.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Builds the Graffe indexes that are measured. */
public final class GraffeIndex {
  private GraffeIndex() {}

  /** Opens the cached index of a word list, with default settings. */
  public static FuzzyIndex cached(Path words) throws IOException {
    return FuzzyIndex.open(
        CachedFolder.of(
            "words", List.of(words), folder -> build(Inputs.counts(words), folder).close()));
  }

  /** Opens the cached index of words and word pairs, with an open vocabulary. */
  public static FuzzyIndex cached(Path words, Path pairs) throws IOException {
    return FuzzyIndex.open(
        CachedFolder.of("pairs", List.of(words, pairs), folder -> write(words, pairs, folder)));
  }

  /** Opens the cached index of an English catalogue. */
  public static FuzzyIndex cachedCatalogue(Path titles) throws IOException {
    return FuzzyIndex.open(
        CachedFolder.of(
            "catalogue",
            List.of(titles),
            folder -> writeInEnglish(Inputs.catalogue(titles), folder)));
  }

  /** Writes the entries with English stems and stop words, and opens the index. */
  public static FuzzyIndex buildInEnglish(List<Entry> entries, Path folder) throws IOException {
    writeInEnglish(entries, folder);
    return FuzzyIndex.open(folder);
  }

  /** Does the same without opening it. */
  public static void writeInEnglish(List<Entry> entries, Path folder) throws IOException {
    write(entries, IndexOptions.defaults().withLanguage("en"), folder);
  }

  private static void write(Path words, Path pairs, Path folder) throws IOException {
    IndexOptions options = IndexOptions.defaults().withOpenVocabulary(true);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder, options)) {
      for (Map.Entry<String, Long> word : Inputs.counts(words).entrySet()) {
        writer.add(Entry.of(word.getKey(), word.getValue()));
      }
      for (Map.Entry<Inputs.WordPair, Long> pair : Inputs.wordPairs(pairs).entrySet()) {
        writer.addPair(pair.getKey().first(), pair.getKey().second(), pair.getValue());
      }
      writer.commit();
    }
  }

  /** Deals the words out to several commits, which the writer may merge in part. */
  public static void writeInCommits(Map<String, Long> counts, int commits, Path folder)
      throws IOException {
    List<Map.Entry<String, Long>> words = List.copyOf(counts.entrySet());
    for (int commit = 0; commit < commits; commit++) {
      try (FuzzyIndexWriter writer =
          commit == 0 ? FuzzyIndexWriter.create(folder) : FuzzyIndexWriter.open(folder)) {
        for (int i = commit; i < words.size(); i += commits) {
          writer.add(Entry.of(words.get(i).getKey(), words.get(i).getValue()));
        }
        writer.commit();
      }
    }
  }

  /** Writes the words to the folder, and opens the index from there. */
  public static FuzzyIndex build(Map<String, Long> counts, Path folder) throws IOException {
    return build(
        counts.entrySet().stream().map(word -> Entry.of(word.getKey(), word.getValue())).toList(),
        folder);
  }

  /** Writes the entries to the folder, and opens the index from there. */
  public static FuzzyIndex build(List<Entry> entries, Path folder) throws IOException {
    write(entries, IndexOptions.defaults(), folder);
    return FuzzyIndex.open(folder);
  }

  private static void write(List<Entry> entries, IndexOptions options, Path folder)
      throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder, options)) {
      for (Entry entry : entries) {
        writer.add(entry);
      }
      writer.commit();
    }
  }
}
