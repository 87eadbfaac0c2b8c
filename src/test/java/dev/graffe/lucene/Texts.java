package dev.graffe.lucene;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;

/** An application's own index, in segments of three documents that keep their order. */
public final class Texts {
  public static final String FIELD = "body";

  /** Stems the body, and keeps the title's words whole. */
  public static final Analyzer PER_FIELD =
      new PerFieldAnalyzerWrapper(new StandardAnalyzer(), Map.of(FIELD, new EnglishAnalyzer()));

  private Texts() {}

  public static DirectoryReader index(List<String> texts) throws IOException {
    return index(new StandardAnalyzer(), Store.NO, texts);
  }

  public static DirectoryReader index(Analyzer analyzer, Store store, List<String> texts)
      throws IOException {
    return write(
        analyzer,
        texts.stream().map(text -> List.<Field>of(new TextField(FIELD, text, store))).toList());
  }

  /** Takes a title and a body for each document. */
  public static DirectoryReader titled(String... texts) throws IOException {
    List<List<Field>> documents = new ArrayList<>();
    for (int i = 0; i < texts.length; i += 2) {
      documents.add(
          List.of(
              new TextField("title", texts[i], Store.YES),
              new TextField(FIELD, texts[i + 1], Store.YES)));
    }
    return write(PER_FIELD, documents);
  }

  public static DirectoryReader write(Analyzer analyzer, List<List<Field>> documents)
      throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer)
            .setMaxBufferedDocs(3)
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      for (List<Field> document : documents) {
        writer.addDocument(document);
      }
      return DirectoryReader.open(writer);
    }
  }

  /** Returns an analyzer of standard tokens in lower case, with more filters. */
  public static Analyzer analyzer(UnaryOperator<TokenStream> filters) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = new StandardTokenizer();
        return new TokenStreamComponents(source, filters.apply(new LowerCaseFilter(source)));
      }
    };
  }

  /** Takes rules in Solr's format. */
  public static Analyzer synonyms(String rules) throws IOException {
    SolrSynonymParser parser = new SolrSynonymParser(true, true, new StandardAnalyzer());
    assertDoesNotThrow(() -> parser.parse(new StringReader(rules)));
    SynonymMap synonyms = parser.build();
    return analyzer(in -> new SynonymGraphFilter(in, synonyms, true));
  }

  public static List<Integer> ranking(IndexSearcher searcher, Query query) throws IOException {
    return Arrays.stream(searcher.search(query, 100).scoreDocs).map(hit -> hit.doc).toList();
  }
}
