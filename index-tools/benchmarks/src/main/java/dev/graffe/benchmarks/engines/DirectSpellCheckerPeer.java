package dev.graffe.benchmarks.engines;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestWord;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;

/**
 * Lucene's {@link DirectSpellChecker} over one mapped segment. It reads only document frequencies,
 * so each word is put in a number of documents that grows with the logarithm of its count.
 */
public final class DirectSpellCheckerPeer implements Closeable {
  private static final String FIELD = "word";

  private final DirectSpellChecker checker;
  private final Directory directory;
  private final DirectoryReader reader;

  DirectSpellCheckerPeer(Map<String, Long> counts, Path folder, DirectSpellChecker checker)
      throws IOException {
    this(write(counts, folder), checker);
  }

  /** Opens a folder that {@link #write} filled. */
  public DirectSpellCheckerPeer(Path folder, DirectSpellChecker checker) throws IOException {
    this.checker = checker;
    directory = new MMapDirectory(folder);
    reader = DirectoryReader.open(directory);
  }

  /** Writes the index, and returns its folder. */
  public static Path write(Map<String, Long> counts, Path folder) throws IOException {
    try (Directory files = new MMapDirectory(folder);
        IndexWriter writer = new IndexWriter(files, new IndexWriterConfig())) {
      int documents = documentFrequency(Collections.max(counts.values()));
      for (int i = 0; i < documents; i++) {
        writer.addDocument(document(counts, i));
      }
      writer.forceMerge(1);
    }
    return folder;
  }

  private static List<StringField> document(Map<String, Long> counts, int number) {
    return counts.entrySet().stream()
        .filter(word -> documentFrequency(word.getValue()) > number)
        .map(word -> new StringField(FIELD, word.getKey(), Field.Store.NO))
        .toList();
  }

  private static int documentFrequency(long count) {
    return 1 + (int) (4 * Math.log1p((double) count));
  }

  public SuggestWord[] suggest(String typed, int top) throws IOException {
    return checker.suggestSimilar(new Term(FIELD, typed), top, reader);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
