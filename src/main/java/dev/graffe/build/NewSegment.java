package dev.graffe.build;

import dev.graffe.entry.DocumentRange;
import dev.graffe.store.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/**
 * The documents that a {@link Batch} adds, already inverted: first the entries, then the words, the
 * pairs, one for the rare words and one for any dictionaries. Lucene takes them as one segment, so
 * they are neither buffered, sorted and flushed, nor merged afterwards.
 */
final class NewSegment implements Closeable {
  private final List<Closeable> files = new ArrayList<>();
  private final Map<String, TermSpool> fields = new TreeMap<>();
  final NewEntries entries;
  final NewTags tags;

  /** How many documents follow the entries so far. */
  private int others;

  private int firstPair;

  NewSegment(Directory directory) throws IOException {
    try {
      entries = own(new NewEntries(directory));
      for (String field : SegmentTemplate.INDEXED) {
        fields.put(field, own(new TermSpool(directory)));
      }
      tags = new NewTags(terms(Schema.TAG), own(new TermSpool(directory)));
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(files);
      throw e;
    }
  }

  private <T extends Closeable> T own(T file) {
    files.add(file);
    return file;
  }

  TermSpool terms(String field) {
    return Objects.requireNonNull(fields.get(field));
  }

  /** Returns the posting of a new document that is no entry. Those are numbered from 0. */
  long newDocument(int frequency) {
    return TermSpool.posting(others++, frequency);
  }

  /** Says that the next documents are the pairs. */
  void startPairs() {
    firstPair = others;
  }

  void addTo(IndexWriter writer, NewEntries.Sorted sorted) throws IOException {
    if (sorted.size() + others > 0) {
      FieldInfos infos = SegmentTemplate.fields();
      writer.addIndexes(
          new SegmentTemplate(
              Math.addExact(sorted.size(), others), postings(sorted, infos), docValues(sorted)));
    }
  }

  private FieldsProducer postings(NewEntries.Sorted sorted, FieldInfos infos) {
    return new FieldsProducer() {
      @Override
      public Terms terms(String field) {
        IntUnaryOperator documents =
            switch (field) {
              case Schema.IDENTITY -> sorted::document;
              case Schema.SEARCH, Schema.TAG -> document -> document;
              default -> other -> sorted.size() + other;
            };
        return new SpooledTerms(NewSegment.this.terms(field), documents, infos.fieldInfo(field));
      }

      @Override
      public Iterator<String> iterator() {
        return fields.keySet().iterator();
      }

      @Override
      public int size() {
        return fields.size();
      }

      @Override
      public void checkIntegrity() {}

      @Override
      public void close() {}
    };
  }

  private DocValuesProducer docValues(NewEntries.Sorted sorted) {
    return new EmptyDocValuesProducer() {
      @Override
      public BinaryDocValues getBinary(FieldInfo field) throws IOException {
        return field.name.equals(Schema.ENTRY)
            ? sorted.records()
            : pairTallies(sorted.size() + firstPair);
      }

      @Override
      public NumericDocValues getNumeric(FieldInfo field) {
        return sorted.weights();
      }

      @Override
      public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
        return tags.values();
      }

      @Override
      public void checkIntegrity() {}
    };
  }

  private BinaryDocValues pairTallies(int first) throws IOException {
    TermSpool.Cursor pair = terms(Schema.PAIR).cursor();
    int[] current = {first - 1};
    return DocumentRange.binary(
        first,
        first + (int) terms(Schema.PAIR).size(),
        document -> {
          for (; current[0] < document; current[0]++) {
            pair.next();
          }
          return pair.payload;
        });
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files);
  }
}
