package dev.graffe.entry;

import dev.graffe.io.SegmentFile;
import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * The commonest words of a segment's records, each of which is stored as two bytes. It halves a
 * catalogue's text, and still lets any one record be read by itself. Immutable.
 *
 * <pre>
 * below 0x80     that byte
 * 0xff, n        the n bytes that follow
 * others, n      a word, by its number
 * </pre>
 */
final class RecordDictionary {
  static final int FIRST_CODE = 0x80;
  static final int AS_THEY_ARE = 0xff;

  private final byte[] words;

  /** Where each word starts, and where the last ends. */
  private final int[] starts;

  /** Reads a vint of words, a byte of each one's length, and their bytes. */
  RecordDictionary(IndexInput in) throws IOException {
    starts = new int[SegmentFile.readCount(in) + 1];
    for (int word = 1; word < starts.length; word++) {
      starts[word] = starts[word - 1] + (in.readByte() & 0xff);
    }
    words = new byte[(int) Math.min(in.length(), starts[starts.length - 1])];
    in.readBytes(words, 0, words.length);
  }

  void expand(byte[] coded, int length, BytesRefBuilder record) {
    record.clear();
    for (int at = 0; at < length; ) {
      int first = at;
      while (at < length && coded[at] >= 0) {
        at++;
      }
      record.append(coded, first, at - first);
      if (at < length) {
        int code = coded[at++] & 0xff;
        int number = coded[at++] & 0xff;
        if (code == AS_THEY_ARE) {
          record.append(coded, at, number);
          at += number;
        } else {
          int word = ((code - FIRST_CODE) << Byte.SIZE) | number;
          record.append(words, starts[word], starts[word + 1] - starts[word]);
        }
      }
    }
  }
}
