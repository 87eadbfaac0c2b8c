package dev.graffe.benchmarks.engines;

import dev.graffe.Entry;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;

/**
 * Lucene's BM25 with {@link EnglishAnalyzer} over one mapped segment, where any word may match. It
 * caches no query and counts no total. A result's id and text come from binary doc values, as
 * Graffe's entries do, which spares it the decompression of stored fields.
 */
public final class Bm25Peer implements Closeable {
  private static final String TEXT = "text";
  private static final String RECORD = "record";
  private static final int LETTERS_FOR_ONE_EDIT = 3;
  private static final int LETTERS_FOR_TWO_EDITS = 6;
  private static final float FUZZY_BOOST = 0.5f;

  private final Analyzer analyzer = new EnglishAnalyzer();
  private final Directory directory;
  private final DirectoryReader reader;
  private final IndexSearcher searcher;

  /** A result. The id is empty if the entry has none. */
  public record Hit(String id, String text) {}

  /** Opens a folder that {@link #write} filled. */
  public Bm25Peer(Path folder) throws IOException {
    directory = new MMapDirectory(folder);
    reader = DirectoryReader.open(directory);
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
  }

  /** Writes the index, and returns its folder. Ties will fall in the order of the entries. */
  public static Path write(List<Entry> entries, Path folder) throws IOException {
    try (Analyzer english = new EnglishAnalyzer();
        Directory files = new MMapDirectory(folder);
        IndexWriter writer =
            new IndexWriter(
                files, new IndexWriterConfig(english).setMergePolicy(new LogDocMergePolicy()))) {
      for (Entry entry : entries) {
        BytesRef stored = new BytesRef(entry.id().orElse("") + '\t' + entry.text());
        writer.addDocument(
            List.of(
                new TextField(TEXT, entry.text(), Field.Store.NO),
                new BinaryDocValuesField(RECORD, stored)));
      }
      writer.forceMerge(1);
    }
    return folder;
  }

  /** Returns the best entries for the words as they are. */
  public List<Hit> plain(String typed, int top) throws IOException {
    return best(query(typed, /* fuzzy= */ false), top);
  }

  /** Returns the best entries for each word or, at half the weight, those near it. */
  public List<Hit> fuzzy(String typed, int top) throws IOException {
    return best(query(typed, /* fuzzy= */ true), top);
  }

  private Query query(String typed, boolean fuzzy) throws IOException {
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (String word : words(typed)) {
      Term term = new Term(TEXT, word);
      Query clause = new TermQuery(term);
      int letters = word.codePointCount(0, word.length());
      if (fuzzy && letters >= LETTERS_FOR_ONE_EDIT) {
        int edits = letters >= LETTERS_FOR_TWO_EDITS ? 2 : 1;
        Query near = new BoostQuery(new FuzzyQuery(term, edits), FUZZY_BOOST);
        // The better of the two, since their sum would count an exact word twice.
        clause = new DisjunctionMaxQuery(List.of(clause, near), /* tieBreakerMultiplier= */ 0);
      }
      any.add(clause, Occur.SHOULD);
    }
    return any.build();
  }

  private List<String> words(String typed) throws IOException {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = analyzer.tokenStream(TEXT, typed)) {
      CharTermAttribute word = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        words.add(word.toString());
      }
      tokens.end();
    }
    return words;
  }

  private List<Hit> best(Query query, int top) throws IOException {
    ScoreDoc[] ranked =
        searcher.search(query, new TopScoreDocCollectorManager(top, /* totalHitsThreshold= */ top))
            .scoreDocs;
    // Doc values are read forwards only.
    Integer[] places = new Integer[ranked.length];
    Arrays.setAll(places, place -> place);
    Arrays.sort(places, Comparator.comparingInt(place -> ranked[place].doc));
    BinaryDocValues records = DocValues.getBinary(reader.leaves().get(0).reader(), RECORD);
    Hit[] hits = new Hit[ranked.length];
    for (int place : places) {
      records.advance(ranked[place].doc);
      String stored = records.binaryValue().utf8ToString();
      int tab = stored.indexOf('\t');
      hits[place] = new Hit(stored.substring(0, tab), stored.substring(tab + 1));
    }
    return Arrays.asList(hits);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory, analyzer);
  }
}
