package dev.graffe.trie;

import dev.graffe.io.Bytes;
import dev.graffe.text.Tokens;
import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * One segment's tries and the words they lead to. Opening reads only the contents.
 *
 * <pre>
 * header     Lucene's index header
 * records    for each key: vint document, then a {@link KeyRecord}
 * sounds     for each sound key: int keys; for each, heaviest first: int record, then an int of
 *            16 bits letter set, 6 bits length, 10 bits level
 * tries      see {@link Trie}, in the order of {@link Part}
 * contents   string name of the postings format beside it; for each part: alphabet, vint root;
 *            1,024 vints of {@link LevelSteps}; for each length from 0 to 255: vint, one more than
 *            the best level of a key of that length
 * long       where the contents start
 * footer     Lucene's checksum footer
 * </pre>
 */
public final class TrieFile implements Closeable {
  static final String EXTENSION = "trie";
  static final String CODEC = "GraffeTries";
  static final int VERSION = 2;

  /** A file of this version differs in its records, which converting an index does not read. */
  private static final int OLDEST_VERSION = 1;

  /** The tries of a file. */
  public enum Part {
    /** Word keys, to the offsets of their records. */
    FORWARD,
    /** Word keys reversed, to the offsets of their records. */
    BACKWARD,
    /** Sound keys, to the offsets of their lists. */
    SOUNDS,
    /** Runs of letters, to their counts; empty unless the vocabulary is open. */
    LETTERS,
    /** The terms of entries, to their first documents; see {@link TermValue}. */
    TERMS;

    boolean withLetters() {
      return this == FORWARD || this == BACKWARD || this == TERMS;
    }
  }

  private final IndexInput file;
  private final String plainFormat;
  private final LevelSteps levels;
  private final int[] bestByLength = new int[Tokens.MAX_STORED_LETTERS + 1];
  private final Alphabet[] alphabets = new Alphabet[Part.values().length];
  private final int[] roots = new int[Part.values().length];

  private TrieFile(IndexInput file, SegmentReadState state) throws IOException {
    this.file = file;
    CodecUtil.checkIndexHeader(
        file, CODEC, OLDEST_VERSION, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
    CodecUtil.retrieveChecksum(file);
    file.seek(file.length() - CodecUtil.footerLength() - Long.BYTES);
    long contents = file.readLong();
    if (contents < 0 || contents >= file.length()) {
      throw new CorruptIndexException("the contents lie outside the file", file);
    }
    file.seek(contents);
    this.plainFormat = Bytes.readString(file);
    for (int part = 0; part < roots.length; part++) {
      alphabets[part] = Alphabet.read(file);
      roots[part] = file.readVInt();
    }
    this.levels = LevelSteps.read(file);
    for (int length = 0; length < bestByLength.length; length++) {
      bestByLength[length] = file.readVInt() - 1;
    }
  }

  static TrieFile open(SegmentReadState state) throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, EXTENSION);
    IndexInput file = state.directory.openInput(name, state.context);
    try {
      return new TrieFile(file, state);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(file);
      throw e;
    }
  }

  String plainFormat() {
    return plainFormat;
  }

  /** Returns the best level of a key whose length is in a range, or -1 if there is none. */
  int bestLevel(int shortest, int longest) {
    int best = -1;
    for (int length = Math.max(0, shortest); length <= longest; length++) {
      best = Math.max(best, bestByLength[length]);
    }
    return best;
  }

  /** Returns the levels of the segment's entries. */
  public LevelSteps levels() {
    return levels;
  }

  /** Returns a new cursor. */
  public Cursor cursor() throws IOException {
    return new Cursor();
  }

  void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** One thread's access to the file. */
  public final class Cursor {
    private final IndexInput in = file.clone();
    private final RandomAccessInput random;

    private Cursor() throws IOException {
      random = in instanceof RandomAccessInput both ? both : in.randomAccessSlice(0, in.length());
    }

    /** Returns one of the tries. */
    @SuppressWarnings("EnumOrdinal") // the parts are stored in their order
    public Trie trie(Part part) {
      return new Trie(random, alphabets[part.ordinal()], roots[part.ordinal()], part.withLetters());
    }

    /** Returns the record at an offset, or null if its document is deleted. */
    public @Nullable KeyRecord record(int offset, @Nullable Bits live) throws IOException {
      in.seek(offset);
      int document = in.readVInt();
      return live == null || live.get(document) ? KeyRecord.read(in) : null;
    }

    void soundAlikes(int list, WordSegment segment, WordSegment.SoundAlikeVisitor listener)
        throws IOException {
      long at = list + (long) Integer.BYTES;
      for (int left = random.readInt(list); left > 0; left--, at += SoundAlike.BYTES) {
        SoundAlike next = SoundAlike.of(random.readLong(at));
        if (next.level() < listener.leastLevel()) {
          return;
        }
        if (listener.wants(next.level(), next.length(), next.letterSet())) {
          for (Word word : segment.words(next.record())) {
            listener.accept(word);
          }
        }
      }
    }
  }
}
