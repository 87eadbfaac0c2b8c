package dev.graffe.entry;

import dev.graffe.io.SpillingTable;
import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.packed.PackedLongValues;
import org.jspecify.annotations.Nullable;

/**
 * The doc values format of two fields: the entries' weights, and their records. It writes an {@link
 * EntryFile} and, from the same records, a {@link StretchFile}, which so share Lucene's commits,
 * merges and file lifetimes.
 */
public final class EntryFormat extends DocValuesFormat {
  private final long budget;

  /** Creates the format. Lucene calls this when it opens an index. */
  public EntryFormat() {
    this(SpillingTable.defaultBudget());
  }

  /** Creates the format for a writer whose tables may each take some bytes. */
  public EntryFormat(long budget) {
    super("GraffeEntries2");
    this.budget = budget;
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) {
    return new Consumer(state);
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    EntryFile entries = EntryFile.open(state);
    try {
      return new EntryFiles(entries, StretchFile.open(state));
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(entries);
      throw e;
    }
  }

  /** Writes the files once both fields have come, in whichever order. */
  private final class Consumer extends DocValuesConsumer {
    private final SegmentWriteState state;
    private @Nullable PackedLongValues negatedWeights;
    private @Nullable IOSupplier<BinaryDocValues> records;

    Consumer(SegmentWriteState state) {
      this.state = state;
    }

    @Override
    public void addNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
      negatedWeights = EntryFileWriter.negated(values.getNumeric(field));
      writeIfWhole();
    }

    @Override
    public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
      records = () -> values.getBinary(field);
      writeIfWhole();
    }

    private void writeIfWhole() throws IOException {
      if (negatedWeights != null && records != null) {
        EntryFileWriter.write(state, negatedWeights, records);
        StretchFileWriter.write(state, negatedWeights, records.get(), budget);
      }
    }

    @Override
    public void addSortedField(FieldInfo field, DocValuesProducer values) {
      throw new UnsupportedOperationException(field.name);
    }

    @Override
    public void addSortedNumericField(FieldInfo field, DocValuesProducer values) {
      throw new UnsupportedOperationException(field.name);
    }

    @Override
    public void addSortedSetField(FieldInfo field, DocValuesProducer values) {
      throw new UnsupportedOperationException(field.name);
    }

    @Override
    public void close() {}
  }
}
