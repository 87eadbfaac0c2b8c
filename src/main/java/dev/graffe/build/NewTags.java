package dev.graffe.build;

import dev.graffe.io.Bytes;
import dev.graffe.io.Longs;
import dev.graffe.io.SpillingTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;

/** The tags of a new segment's entries: their terms, and for each entry the numbers of its own. */
final class NewTags {
  private final TermSpool terms;

  /** Each has a document as its term, and the numbers of its tags as its postings. */
  private final TermSpool byDocument;

  private PackedLongValues addresses =
      PackedLongValues.monotonicBuilder(PackedInts.COMPACT).build();

  NewTags(TermSpool terms, TermSpool byDocument) {
    this.terms = terms;
    this.byDocument = byDocument;
  }

  /** Empties a table of the entries that have each term, and turns that round in another. */
  void fill(SpillingTable<Longs> table, SpillingTable<Longs> turned, NewEntries.Sorted entries)
      throws IOException {
    PackedLongValues.Builder starts = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
    BytesRefBuilder key = new BytesRefBuilder();
    table.drainBytes(
        (term, holders) -> {
          long[] postings = entries.renumber(holders.take());
          for (long posting : postings) {
            key.clear();
            Bytes.appendSortable(key, TermSpool.document(posting), Integer.BYTES);
            turned.add(key.get(), new Longs(terms.size()));
          }
          starts.add(terms.add(term, TermSpool.NO_PAYLOAD, postings));
        });
    addresses = starts.build();
    turned.drainBytes(
        (document, own) -> byDocument.add(document, TermSpool.NO_PAYLOAD, own.take()));
  }

  SortedSetDocValues values() throws IOException {
    TermSpool.Cursor entry = byDocument.cursor();
    TermSpool.Cursor term = terms.cursor();
    return new SortedSetDocValues() {
      private int document = -1;

      @Override
      public int nextDoc() throws IOException {
        document = entry.next() ? ByteBuffer.wrap(entry.term.bytes).getInt() : NO_MORE_DOCS;
        return document;
      }

      @Override
      public BytesRef lookupOrd(long ord) throws IOException {
        term.moveTo(addresses.get(ord));
        return term.term;
      }

      @Override
      public int docValueCount() {
        return entry.postings;
      }

      @Override
      public long nextOrd() throws IOException {
        return entry.posting();
      }

      @Override
      public long getValueCount() {
        return terms.size();
      }

      @Override
      public int docID() {
        return document;
      }

      @Override
      public int advance(int target) throws IOException {
        return slowAdvance(target);
      }

      @Override
      public boolean advanceExact(int target) {
        throw new UnsupportedOperationException();
      }

      @Override
      public long cost() {
        return byDocument.size();
      }
    };
  }
}
