package dev.graffe.store;

import dev.graffe.io.Bytes;
import dev.graffe.io.SegmentFile;
import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Reads the postings of format 1, so that its indexes can be converted. Its tries are not needed
 * for that, but their file names the format in which Lucene wrote the rest.
 */
public final class FirstPostingsFormat extends PostingsFormat {
  private static final SegmentFile TRIES = new SegmentFile("trie", "GraffeTries", 2);

  /** Creates the format. Lucene calls this when it opens an index. */
  public FirstPostingsFormat() {
    super("Graffe1");
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) {
    throw new UnsupportedOperationException("format 1 is no longer written");
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    String plain =
        TRIES.open(
            state,
            file -> {
              try (file) {
                return Bytes.readString(file);
              }
            });
    return PostingsFormat.forName(plain).fieldsProducer(state);
  }
}
