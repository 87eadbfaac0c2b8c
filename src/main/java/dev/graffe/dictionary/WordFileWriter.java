package dev.graffe.dictionary;

import dev.graffe.io.Bytes;
import dev.graffe.io.Count;
import dev.graffe.io.SegmentFile;
import dev.graffe.io.SpillingTable;
import dev.graffe.text.Letters;
import dev.graffe.text.SoundKey;
import dev.graffe.text.Tokens;
import dev.graffe.trie.Level;
import dev.graffe.trie.TrieWriter;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/** Writes a {@link WordFile} from a segment's postings, in bounded memory. */
public final class WordFileWriter implements Closeable {
  /** Follows a sound key, and is no byte of any letter. */
  private static final byte END_OF_SOUND = (byte) 0xff;

  /** What follows a sound key in its table: that byte, a level and a row. */
  private static final int SOUND_SUFFIX = 1 + Short.BYTES + Integer.BYTES;

  private final IndexOutput out;
  private final ByteBuffersDataOutput contents = new ByteBuffersDataOutput();
  private final int[] bestByLength = new int[Tokens.MAX_STORED_LETTERS + 1];
  private final LetterColumnsWriter columns;
  private final SpillingTable<Count> forward;
  private final SpillingTable<Count> backward;
  private final SpillingTable<Count> bySound;
  private final SpillingTable<Count> sounds;
  private final SpillingTable<Count> windows;
  private final SpillingTable<Count> letterRuns;
  private final BytesRefBuilder scratch = new BytesRefBuilder();
  private int keys;

  private WordFileWriter(IndexOutput out, Directory directory, long budget) {
    this.out = out;
    this.columns = new LetterColumnsWriter(budget);
    this.forward = new SpillingTable<>(directory, budget / 2, Count::read);
    this.backward = new SpillingTable<>(directory, budget / 2, Count::read);
    this.bySound = new SpillingTable<>(directory, budget / 2, Count::read);
    this.sounds = new SpillingTable<>(directory, budget / 2, Count::read);
    this.windows = new SpillingTable<>(directory, budget / 2, Count::read);
    this.letterRuns = new SpillingTable<>(directory, budget / 2, Count::read);
  }

  /**
   * Writes the file.
   *
   * @param words the keys, each with a {@link KeyTally} as its payload
   * @param plainFormat the name of the format in which Lucene writes those
   * @param letterModel whether to count runs of letters
   * @param budget the bytes that a table may take
   */
  public static void write(
      SegmentWriteState state,
      TermsEnum words,
      String plainFormat,
      boolean letterModel,
      long budget)
      throws IOException {
    write(
        state,
        plainFormat,
        budget,
        writer -> {
          PostingsEnum postings = null;
          for (BytesRef term = words.next(); term != null; term = words.next()) {
            postings = words.postings(postings, PostingsEnum.PAYLOADS);
            if (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
              writer.add(term.utf8ToString(), postings, letterModel);
            }
          }
        });
  }

  /** Writes a file of the rows that a caller adds. */
  static void write(
      SegmentWriteState state, String plainFormat, long budget, IOConsumer<WordFileWriter> rows)
      throws IOException {
    try (IndexOutput out = WordFile.KIND.create(state);
        WordFileWriter writer = new WordFileWriter(out, state.directory, budget)) {
      writer.contents.writeString(plainFormat);
      rows.accept(writer);
      writer.finish();
    }
  }

  private void add(String key, PostingsEnum postings, boolean letterModel) throws IOException {
    int document = postings.docID();
    postings.nextPosition();
    KeyTally tally = KeyTally.read(Bytes.input(postings.getPayload()));
    KeyRecord record = KeyRecord.of(key, tally);
    if (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      throw new IllegalStateException("two documents hold the word " + key);
    }
    add(record, document, tally);
    if (letterModel && !record.words().isEmpty()) {
      LetterModel.countWindows(Letters.of(key), windows);
    }
  }

  /** Adds the row of the next key. */
  void add(KeyRecord record, int document, KeyTally tally) throws IOException {
    String key = record.key();
    int[] letters = Letters.of(key);
    int[] sound = SoundKey.of(letters);
    int row = address();
    int level = record.level();
    Row.write(out, letters, sound, document, record, tally);
    keys++;
    bestByLength[letters.length] = Math.max(bestByLength[letters.length], level + 1);
    columns.add(letters.length, row, level);
    Count leaf = leaf(row, level);
    forward.add(key, leaf);
    backward.add(new StringBuilder(key).reverse().toString(), leaf);
    if (sound.length > 0) {
      scratch.copyChars(Letters.text(sound, 0, sound.length));
      scratch.append(END_OF_SOUND);
      Bytes.appendSortable(scratch, ~level, Short.BYTES);
      Bytes.appendSortable(scratch, row, Integer.BYTES);
      bySound.add(scratch.get(), leaf);
    }
  }

  private static Count leaf(int value, int level) {
    return new Count(((long) value << Level.BITS) | level);
  }

  private static int value(Count leaf) {
    return (int) (leaf.value() >>> Level.BITS);
  }

  private static int level(Count leaf) {
    return (int) leaf.value() & ((1 << Level.BITS) - 1);
  }

  private void finish() throws IOException {
    contents.writeVInt(keys);
    contents.writeVInt(address());
    writeSoundLists();
    LetterModel.countRuns(windows, letterRuns);
    for (SpillingTable<Count> table : List.of(forward, backward, sounds)) {
      writeTrie(table, WordFileWriter::value, WordFileWriter::level);
    }
    writeTrie(letterRuns, count -> (int) Math.min(Integer.MAX_VALUE, count.value()), count -> 0);
    columns.write(out, contents);
    for (int level : bestByLength) {
      contents.writeVInt(level);
    }
    SegmentFile.finish(out, contents);
  }

  private void writeSoundLists() throws IOException {
    List<Count> leaves = new ArrayList<>();
    bySound.drainBytes(
        (key, leaf) -> {
          BytesRef sound = new BytesRef(key.bytes, key.offset, key.length - SOUND_SUFFIX);
          if (!sound.bytesEquals(scratch.get())) {
            writeSoundList(leaves);
            scratch.copyBytes(sound);
          }
          leaves.add(leaf);
        });
    writeSoundList(leaves);
  }

  private void writeSoundList(List<Count> leaves) throws IOException {
    if (!leaves.isEmpty()) {
      sounds.add(scratch.get(), leaf(address(), level(leaves.get(0))));
      out.writeVInt(leaves.size());
      for (Count leaf : leaves) {
        out.writeVInt(value(leaf));
      }
      leaves.clear();
    }
  }

  private void writeTrie(
      SpillingTable<Count> table, ToIntFunction<Count> value, ToIntFunction<Count> level)
      throws IOException {
    TrieWriter trie = new TrieWriter(out);
    table.drainBytes((key, leaf) -> trie.add(key, value.applyAsInt(leaf), level.applyAsInt(leaf)));
    contents.writeLong(trie.finish());
  }

  private int address() throws IOException {
    if (out.getFilePointer() > Integer.MAX_VALUE) {
      throw new IOException("the words of one segment pass the limit of 2 GB");
    }
    return (int) out.getFilePointer();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(forward, backward, bySound, sounds, windows, letterRuns);
  }
}
