package dev.graffe.entry;

import dev.graffe.io.Bytes;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefHash;

/** Chooses a {@link RecordDictionary} from a sample of records, and writes records with it. */
final class RecordCompressor {
  private static final int MOST_WORDS = 1 << 13;
  private static final int SAMPLED_RECORDS = 10_000;
  private static final int SAMPLED_BYTES = 1000;
  private static final int SHORTEST_WORD = 3;
  private static final int LONGEST_WORD = 64;

  private final BytesRefHash words = new BytesRefHash();
  private final BytesRef word = new BytesRef();
  private final BytesRefBuilder coded = new BytesRefBuilder();

  /** Chooses the words that save most, from evenly spaced records out of some number. */
  RecordCompressor(BinaryDocValues records, long size) throws IOException {
    BytesRefHash seen = new BytesRefHash();
    int[] counts = {};
    while (records.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (records.docID() % (size / SAMPLED_RECORDS + 1) != 0) {
        continue;
      }
      BytesRef record = records.binaryValue();
      for (int at = 0; at < Math.min(SAMPLED_BYTES, record.length); at += word.length) {
        if (cut(record, at)) {
          int id = seen.add(word);
          counts = ArrayUtil.grow(counts, seen.size());
          counts[id < 0 ? ~id : id]++;
        }
      }
    }
    long[] bySaving = new long[seen.size()];
    for (int id = 0; id < bySaving.length; id++) {
      long saving = (counts[id] - 1L) * (seen.get(id, word).length - 2);
      bySaving[id] = (-saving << Integer.SIZE) | id;
    }
    Arrays.sort(bySaving);
    for (int i = 0; i < Math.min(MOST_WORDS, bySaving.length) && bySaving[i] < 0; i++) {
      words.add(seen.get((int) bySaving[i], word));
    }
  }

  /**
   * Points at the next letters with the byte after them, and returns whether they are enough to be
   * a word.
   */
  private boolean cut(BytesRef record, int at) {
    word.bytes = record.bytes;
    word.offset = record.offset + at;
    int most = Math.min(LONGEST_WORD, record.length - at);
    int length = 1;
    while (length < most && isLetter(word.bytes[word.offset + length - 1])) {
      length++;
    }
    word.length = length;
    return length >= SHORTEST_WORD;
  }

  private static boolean isLetter(byte utf8) {
    return utf8 < 0 || ((utf8 | 0x20) >= 'a' && (utf8 | 0x20) <= 'z');
  }

  void writeDictionary(DataOutput out) throws IOException {
    out.writeVInt(words.size());
    for (int id = 0; id < words.size(); id++) {
      out.writeByte((byte) words.get(id, word).length);
    }
    for (int id = 0; id < words.size(); id++) {
      words.get(id, word);
      out.writeBytes(word.bytes, word.offset, word.length);
    }
  }

  void write(BytesRef record, DataOutput out) throws IOException {
    coded.clear();
    for (int at = 0; at < record.length; at += word.length) {
      int id = cut(record, at) ? words.find(word) : -1;
      if (id >= 0) {
        Bytes.appendSortable(coded, id + (RecordDictionary.FIRST_CODE << Byte.SIZE), 2);
        continue;
      }
      if (!isAscii(word)) {
        Bytes.appendSortable(coded, word.length + (RecordDictionary.AS_THEY_ARE << Byte.SIZE), 2);
      }
      coded.append(word);
    }
    out.writeBytes(coded.bytes(), coded.length());
  }

  private static boolean isAscii(BytesRef bytes) {
    int all = 0;
    for (int i = 0; i < bytes.length; i++) {
      all |= bytes.bytes[bytes.offset + i];
    }
    return all >= 0;
  }
}
