package dev.graffe.store;

import dev.graffe.entry.EntryFormat;
import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/** Does for Lucene's doc values format what {@link StandInPostingsFormat} does for postings. */
public final class StandInDocValuesFormat extends DocValuesFormat {
  private final DocValuesFormat format;

  /** Creates the format. Lucene calls this when it loads its formats. */
  public StandInDocValuesFormat() {
    this(
        LuceneFormats.displacedBy(StandInDocValuesFormat.class, DocValuesFormat.class)
            .orElseGet(EntryFormat::new));
  }

  private StandInDocValuesFormat(DocValuesFormat format) {
    super(format.getName());
    this.format = format;
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return format.fieldsConsumer(state);
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return format.fieldsProducer(state);
  }
}
