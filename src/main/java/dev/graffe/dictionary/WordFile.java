package dev.graffe.dictionary;

import dev.graffe.io.Bytes;
import dev.graffe.io.SegmentFile;
import dev.graffe.text.Tokens;
import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.IndexInput;

/**
 * One segment's words, and the ways to find them. It is a {@link SegmentFile}.
 *
 * <pre>
 * body       a {@link Row} for each key
 *            for each sound key: vint keys, and their rows as vints, heaviest first
 *            the {@link Trie}s and the {@link LetterColumns}
 * contents   string name of the postings format beside it; vint keys; vint where their rows end;
 *            long root of each trie: forward,
 *            backward, sounds, letters; those of the columns; for each length from 0 to 255: vint,
 *            one more than the best level of a key of that length
 * </pre>
 */
public final class WordFile implements Closeable {
  static final SegmentFile KIND = new SegmentFile("trie", "GraffeWords", 1);

  final IndexInput file;
  final int keys;
  final int rowsEnd;
  final long forward;
  final long backward;
  final long sounds;
  final long letterRuns;
  final LetterColumns columns;
  private final String plainFormat;
  private final int[] bestByLength = new int[Tokens.MAX_STORED_LETTERS + 1];

  private WordFile(IndexInput file) throws IOException {
    this.file = file;
    this.plainFormat = Bytes.readString(file);
    this.keys = file.readVInt();
    this.rowsEnd = file.readVInt();
    this.forward = file.readLong();
    this.backward = file.readLong();
    this.sounds = file.readLong();
    this.letterRuns = file.readLong();
    this.columns = new LetterColumns(file);
    for (int length = 0; length < bestByLength.length; length++) {
      bestByLength[length] = file.readVInt() - 1;
    }
  }

  /** Opens a segment's file, which reads only its contents. */
  public static WordFile open(SegmentReadState state) throws IOException {
    return KIND.open(state, WordFile::new);
  }

  /** Returns the name of the format in which Lucene wrote the terms. */
  public String plainFormat() {
    return plainFormat;
  }

  int bestLevel(int shortest, int longest) {
    int best = -1;
    for (int length = Math.max(0, shortest); length <= longest; length++) {
      best = Math.max(best, bestByLength[length]);
    }
    return best;
  }

  /** Returns the number of keys, deleted ones included. */
  public int size() {
    return keys;
  }

  /** Returns the keys as Lucene's terms, each with its {@link KeyTally} as a payload. */
  public Terms terms() {
    return new RowTerms(this);
  }

  /** Verifies the checksum. */
  public void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
