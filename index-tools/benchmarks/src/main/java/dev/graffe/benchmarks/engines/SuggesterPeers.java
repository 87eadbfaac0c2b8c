package dev.graffe.benchmarks.engines;

import dev.graffe.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.search.suggest.InputIterator;
import org.apache.lucene.search.suggest.analyzing.AnalyzingInfixSuggester;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Lucene's suggesters with their default settings, ignoring case and accents as Graffe does. */
public final class SuggesterPeers {
  private SuggesterPeers() {}

  public static Analyzer folding() throws IOException {
    return CustomAnalyzer.builder()
        .withTokenizer("standard")
        .addTokenFilter("lowercase")
        .addTokenFilter("asciiFolding")
        .build();
  }

  /** Its weights are ints and only their order counts, so each word weighs its count's rank. */
  public static FuzzySuggester fuzzy(Map<String, Long> counts, Analyzer analyzer)
      throws IOException {
    List<Long> ascending = counts.values().stream().distinct().sorted().toList();
    List<Entry> ranked =
        counts.entrySet().stream()
            .map(
                word ->
                    Entry.of(word.getKey(), Collections.binarySearch(ascending, word.getValue())))
            .toList();
    try (Directory scratch = new ByteBuffersDirectory()) {
      FuzzySuggester suggester = new FuzzySuggester(scratch, "sort", analyzer);
      suggester.build(new Source(ranked));
      return suggester;
    }
  }

  /** Commits the entries to the folder, and maps it from there. */
  public static AnalyzingInfixSuggester infix(List<Entry> entries, Analyzer analyzer, Path folder)
      throws IOException {
    try (var builder = new AnalyzingInfixSuggester(new MMapDirectory(folder), analyzer)) {
      builder.build(new Source(entries));
    }
    return new AnalyzingInfixSuggester(new MMapDirectory(folder), analyzer);
  }

  private static final class Source implements InputIterator {
    private final Iterator<Entry> entries;
    private long weight;

    Source(List<Entry> entries) {
      this.entries = entries.iterator();
    }

    @Override
    public @Nullable BytesRef next() {
      if (!entries.hasNext()) {
        return null;
      }
      Entry entry = entries.next();
      weight = entry.weight();
      return new BytesRef(entry.text());
    }

    @Override
    public long weight() {
      return weight;
    }

    @Override
    public @Nullable BytesRef payload() {
      return null;
    }

    @Override
    public boolean hasPayloads() {
      return false;
    }

    @Override
    public @Nullable Set<BytesRef> contexts() {
      return null;
    }

    @Override
    public boolean hasContexts() {
      return false;
    }
  }
}
