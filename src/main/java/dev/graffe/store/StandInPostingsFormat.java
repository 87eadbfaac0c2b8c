package dev.graffe.store;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Stands in for Lucene's own postings format in a shaded jar that kept Graffe's service file in
 * place of Lucene's, so that the application's indexes open before it calls Graffe. The file cannot
 * name Lucene's class, which differs by version.
 *
 * <p>Anywhere else it repeats a format that the file lists before it, and so Lucene ignores it.
 */
public final class StandInPostingsFormat extends PostingsFormat {
  private final PostingsFormat format;

  /** Creates the format. Lucene calls this when it loads its formats. */
  public StandInPostingsFormat() {
    this(
        LuceneFormats.displacedBy(StandInPostingsFormat.class, PostingsFormat.class)
            .orElseGet(TriePostingsFormat::new));
  }

  private StandInPostingsFormat(PostingsFormat format) {
    super(format.getName());
    this.format = format;
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return format.fieldsConsumer(state);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return format.fieldsProducer(state);
  }
}
