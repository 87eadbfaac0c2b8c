package dev.graffe.build;

import dev.graffe.entry.DocumentRange;
import dev.graffe.entry.StoredEntry;
import dev.graffe.io.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;

/**
 * The entries of a new segment. They are numbered as they come, and their documents are known once
 * all have: the heaviest is first. It holds 12 to 30 bytes for each, and their records in a file.
 */
final class NewEntries implements Closeable {
  /** Each has its record as its term. */
  private final TermSpool records;

  private final Bytes bytes = new Bytes();
  private final PackedLongValues.Builder newAddresses =
      PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
  private final PackedLongValues.Builder newWeights =
      PackedLongValues.deltaPackedBuilder(PackedInts.COMPACT);

  NewEntries(Directory directory) throws IOException {
    this.records = new TermSpool(directory);
  }

  /** Adds an entry, and returns its number. */
  int add(StoredEntry entry) throws IOException {
    newAddresses.add(records.add(bytes.encode(entry::write), TermSpool.NO_PAYLOAD));
    newWeights.add(entry.weight());
    return Math.toIntExact(records.size() - 1);
  }

  /** Ends the adding. */
  Sorted sort() {
    return new Sorted(newAddresses.build(), newWeights.build());
  }

  @Override
  public void close() {
    records.close();
  }

  /** The entries with their documents. Those of one weight keep their order. */
  final class Sorted {
    private final PackedLongValues addresses;
    private final PackedLongValues weights;
    private final int[] documents;
    private final int[] numbers;

    private Sorted(PackedLongValues addresses, PackedLongValues weights) {
      this.addresses = addresses;
      this.weights = weights;
      long[] distinct = negatedAndDistinct(weights);
      documents = new int[(int) weights.size()];
      int[] next = new int[distinct.length + 1];
      for (int number = 0; number < documents.length; number++) {
        documents[number] = Arrays.binarySearch(distinct, -weights.get(number));
        next[documents[number] + 1]++;
      }
      for (int rank = 1; rank < next.length; rank++) {
        next[rank] += next[rank - 1];
      }
      numbers = new int[documents.length];
      for (int number = 0; number < documents.length; number++) {
        documents[number] = next[documents[number]]++;
        numbers[documents[number]] = number;
      }
    }

    private static long[] negatedAndDistinct(PackedLongValues weights) {
      long[] sorted = new long[(int) weights.size()];
      Arrays.setAll(sorted, number -> -weights.get(number));
      Arrays.sort(sorted);
      int distinct = 0;
      for (long weight : sorted) {
        if (distinct == 0 || weight != sorted[distinct - 1]) {
          sorted[distinct++] = weight;
        }
      }
      return Arrays.copyOf(sorted, distinct);
    }

    int size() {
      return documents.length;
    }

    int document(int number) {
      return documents[number];
    }

    /** Turns postings of numbers into postings of documents. */
    long[] renumber(long[] postings) {
      for (int i = 0; i < postings.length; i++) {
        postings[i] =
            TermSpool.posting(documents[TermSpool.document(postings[i])], (int) postings[i]);
      }
      return postings;
    }

    NumericDocValues weights() {
      return DocumentRange.numeric(0, size(), document -> weights.get(numbers[document]));
    }

    BinaryDocValues records() throws IOException {
      TermSpool.Cursor cursor = records.cursor();
      return DocumentRange.binary(
          0,
          size(),
          document -> {
            cursor.moveTo(addresses.get(numbers[document]));
            return cursor.term;
          });
    }
  }
}
