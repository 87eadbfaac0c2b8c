package dev.graffe.entry;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The open files of a segment's entries, which Lucene sees as two fields of doc values. Its base
 * class has every method that Lucene 9 and 10 ask for.
 */
public final class EntryFiles extends EmptyDocValuesProducer {
  private final EntryFile entries;
  private final StretchFile stretches;

  EntryFiles(EntryFile entries, StretchFile stretches) {
    this.entries = entries;
    this.stretches = stretches;
  }

  /** Returns the files that some records come from, or null if they have another format. */
  public static @Nullable EntryFiles of(@Nullable BinaryDocValues records) {
    return records instanceof DocumentRange.Binary range && range.values instanceof Records own
        ? own.files()
        : null;
  }

  /** Returns the weights and records. */
  public EntryFile entries() {
    return entries;
  }

  /** Returns one thread's view of the stretches. */
  public Stretches stretches() throws IOException {
    return stretches.stretches();
  }

  @Override
  public NumericDocValues getNumeric(FieldInfo field) throws IOException {
    return DocumentRange.numeric(0, entries.size(), entries.cursor()::weight);
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    return DocumentRange.binary(0, entries.size(), new Records(this, entries.cursor()));
  }

  @Override
  public void checkIntegrity() {
    try {
      entries.checkIntegrity();
      stretches.checkIntegrity();
    } catch (IOException e) {
      EntryFiles.<RuntimeException>rethrow(e);
    }
  }

  @Override
  public void close() {
    try {
      IOUtils.close(entries, stretches);
    } catch (IOException e) {
      EntryFiles.<RuntimeException>rethrow(e);
    }
  }

  /**
   * Lucene calls these methods as those of {@link DocValuesProducer}, which declare the exception.
   */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> void rethrow(IOException e) throws E {
    throw (E) e;
  }

  private record Records(EntryFiles files, EntryFile.Cursor cursor)
      implements DocumentRange.BytesByDocument {
    @Override
    public BytesRef of(int document) throws IOException {
      return cursor.record(document);
    }
  }
}
