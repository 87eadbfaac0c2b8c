package dev.graffe.benchmarks.engines;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * A Lucene reader over a word list in memory, whose document frequencies are ordered exactly as the
 * counts. Counts overflow an int, so a word's frequency is its count's rank.
 */
public final class WordListReader extends FilterLeafReader {
  public static final String FIELD = "word";

  private final DirectoryReader owner;
  private final Map<String, Long> counts;
  private final long[] ascending;

  private WordListReader(DirectoryReader owner, Map<String, Long> counts) {
    super(owner.leaves().get(0).reader());
    this.owner = owner;
    this.counts = counts;
    this.ascending = counts.values().stream().mapToLong(c -> c).distinct().sorted().toArray();
  }

  public static WordListReader of(Map<String, Long> counts) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(
          counts.keySet().stream().map(w -> new StringField(FIELD, w, Field.Store.NO)).toList());
    }
    return new WordListReader(DirectoryReader.open(directory), counts);
  }

  @Override
  public Terms terms(String field) throws IOException {
    return new FilterTerms(super.terms(field)) {
      @Override
      public TermsEnum iterator() throws IOException {
        return counted(this.in.iterator());
      }

      @Override
      public TermsEnum intersect(CompiledAutomaton automaton, @Nullable BytesRef start)
          throws IOException {
        return counted(this.in.intersect(automaton, start));
      }
    };
  }

  private TermsEnum counted(TermsEnum words) {
    return new FilterTermsEnum(words) {
      @Override
      public int docFreq() throws IOException {
        return 1 + Arrays.binarySearch(ascending, counts.getOrDefault(term().utf8ToString(), 0L));
      }
    };
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  @Override
  protected void doClose() throws IOException {
    owner.close();
  }
}
