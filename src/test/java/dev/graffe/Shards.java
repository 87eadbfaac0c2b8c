package dev.graffe;

import static dev.graffe.lucene.Texts.FIELD;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;

/** An application's own indexes, with or without Graffe's postings format. */
final class Shards {
  private Shards() {}

  static IndexWriterConfig config(Analyzer analyzer, boolean tries) {
    IndexWriterConfig config = new IndexWriterConfig(analyzer);
    PostingsFormat format = PostingsFormat.forName("GraffeTerms1");
    PostingsFormat everyField =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return format;
          }
        };
    return !tries
        ? config
        : config.setCodec(
            new FilterCodec(Codec.getDefault().getName(), Codec.getDefault()) {
              @Override
              public PostingsFormat postingsFormat() {
                return everyField;
              }
            });
  }

  /** Writes segments of uneven sizes. A text that starts with a minus is added, then deleted. */
  static DirectoryReader index(Analyzer analyzer, boolean tries, List<String> texts)
      throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), config(analyzer, tries))) {
      for (int i = 0; i < texts.size(); i++) {
        String state = texts.get(i).startsWith("-") ? "gone" : "kept";
        writer.addDocument(
            List.of(
                new TextField(FIELD, texts.get(i), Store.YES),
                new StringField("state", state, Store.NO)));
        if (Integer.bitCount(i) == 1 && i > 1) {
          writer.flush();
        }
      }
      writer.deleteDocuments(new Term("state", "gone"));
      return DirectoryReader.open(writer);
    }
  }
}
