package dev.graffe.trie;

import dev.graffe.io.Count;
import dev.graffe.io.SpillingTable;
import dev.graffe.text.Letters;
import dev.graffe.text.SoundKey;
import dev.graffe.text.Tokens;
import dev.graffe.trie.TrieFile.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Writes a {@link TrieFile} from a segment's postings, in bounded memory. */
final class TrieFileWriter {
  private final IndexOutput out;
  private final Directory directory;
  private final int[] bestByLength = new int[Tokens.MAX_STORED_LETTERS + 1];
  private final long budget = SpillingTable.defaultBudget() / 2;
  private final ByteBuffersDataOutput contents = new ByteBuffersDataOutput();

  private TrieFileWriter(IndexOutput out, Directory directory) {
    this.out = out;
    this.directory = directory;
  }

  static void write(SegmentWriteState state, String plainFormat, Fields fields, boolean letterModel)
      throws IOException {
    Terms words = null;
    Terms terms = null;
    for (String field : fields) {
      if (field.equals(TriePostingsFormat.WORD_FIELD)) {
        words = fields.terms(field);
      } else if (field.equals(TriePostingsFormat.TERM_FIELD)) {
        terms = fields.terms(field);
      }
    }
    String name =
        IndexFileNames.segmentFileName(
            state.segmentInfo.name, state.segmentSuffix, TrieFile.EXTENSION);
    try (IndexOutput out = state.directory.createOutput(name, state.context)) {
      CodecUtil.writeIndexHeader(
          out, TrieFile.CODEC, TrieFile.VERSION, state.segmentInfo.getId(), state.segmentSuffix);
      TrieFileWriter writer = new TrieFileWriter(out, state.directory);
      writer.contents.writeString(plainFormat);
      writer.writeWords(words);
      writer.writeLetterModel(letterModel ? words : null);
      writer.writeTerms(terms);
      for (int level : writer.bestByLength) {
        writer.contents.writeVInt(level);
      }
      long start = out.getFilePointer();
      writer.contents.copyTo(out);
      out.writeLong(start);
      CodecUtil.writeFooter(out);
    }
  }

  private void writeWords(@Nullable Terms words) throws IOException {
    Alphabet.LetterCounts letterCounts = new Alphabet.LetterCounts();
    try (SpillingTable<Count> forward = sorter();
        SpillingTable<Count> backward = sorter();
        SpillingTable<SoundAlike> bySound =
            new SpillingTable<>(directory, budget, SoundAlike::read);
        SpillingTable<Count> sounds = sorter()) {
      forEachTerm(
          words,
          PostingsEnum.PAYLOADS,
          (key, postings) -> {
            int[] letters = Letters.of(key);
            letterCounts.add(letters);
            Count leaf = writeRecord(key, postings);
            bestByLength[letters.length] = Math.max(bestByLength[letters.length], level(leaf) + 1);
            forward.add(key, leaf);
            backward.add(new StringBuilder(key).reverse().toString(), leaf);
            int[] sound = SoundKey.of(letters);
            bySound.add(
                Letters.text(sound, 0, sound.length) + '\0' + key,
                new SoundAlike(record(leaf), Letters.set(letters), level(leaf), letters.length));
          });
      writeSoundLists(bySound, sounds);
      Alphabet alphabet = letterCounts.commonest();
      writeTrie(Part.FORWARD, alphabet, forward);
      writeTrie(Part.BACKWARD, alphabet, backward);
      writeTrie(Part.SOUNDS, alphabet, sounds);
    }
  }

  /** Writes a key's record, and returns its offset and level in one number. */
  private Count writeRecord(String key, PostingsEnum postings) throws IOException {
    int record = offset();
    out.writeVInt(postings.docID());
    KeyRecord held = KeyRecord.of(key, postings);
    if (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      throw new IllegalStateException("two documents hold the word " + key);
    }
    held.write(out);
    return leaf(record, held.level());
  }

  private static Count leaf(int record, int level) {
    return new Count(((long) record << Level.BITS) | level);
  }

  private static int record(Count leaf) {
    return (int) (leaf.value() >>> Level.BITS);
  }

  private static int level(Count leaf) {
    return Trie.level((int) leaf.value());
  }

  /** Writes the list of each sound key, given its words in the order of sound key, NUL and key. */
  private void writeSoundLists(SpillingTable<SoundAlike> bySound, SpillingTable<Count> lists)
      throws IOException {
    List<SoundAlike> leaves = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    bySound.drain(
        (soundAndKey, leaf) -> {
          String sound = soundAndKey.substring(0, soundAndKey.indexOf('\0'));
          if (!sound.contentEquals(current)) {
            writeSoundList(current.toString(), leaves, lists);
            current.replace(0, current.length(), sound);
          }
          leaves.add(leaf);
        });
    writeSoundList(current.toString(), leaves, lists);
  }

  private void writeSoundList(String sound, List<SoundAlike> leaves, SpillingTable<Count> lists)
      throws IOException {
    if (!sound.isEmpty()) {
      leaves.sort(Comparator.comparingInt(leaf -> -leaf.level()));
      lists.add(sound, leaf(offset(), leaves.get(0).level()));
      out.writeInt(leaves.size());
      for (SoundAlike leaf : leaves) {
        leaf.write(out);
      }
    }
    leaves.clear();
  }

  private int offset() throws IOException {
    if (out.getFilePointer() > Integer.MAX_VALUE) {
      throw new IOException("the words of one segment pass the limit of 2 GB");
    }
    return (int) out.getFilePointer();
  }

  private void writeTrie(Part part, Alphabet alphabet, SpillingTable<Count> keys)
      throws IOException {
    TrieWriter trie = new TrieWriter(out, alphabet, part.withLetters());
    keys.drain((key, leaf) -> trie.add(Letters.of(key), record(leaf), level(leaf)));
    finish(alphabet, trie);
  }

  private void writeLetterModel(@Nullable Terms words) throws IOException {
    Alphabet.LetterCounts letterCounts = new Alphabet.LetterCounts();
    try (SpillingTable<Count> windows = sorter();
        SpillingTable<Count> runs = sorter()) {
      forEachTerm(
          words,
          PostingsEnum.PAYLOADS,
          (key, postings) -> {
            if (!KeyRecord.of(key, postings).words().isEmpty()) {
              letterCounts.add(Letters.of(key));
              LetterModel.countWindows(Letters.of(key), windows);
            }
          });
      LetterModel.countRuns(windows, runs);
      Alphabet alphabet = letterCounts.commonest();
      TrieWriter trie = new TrieWriter(out, alphabet, Part.LETTERS.withLetters());
      runs.drain(
          (run, count) ->
              trie.add(Letters.of(run), (int) Math.min(Integer.MAX_VALUE, count.value()), 0));
      finish(alphabet, trie);
    }
  }

  private void writeTerms(@Nullable Terms terms) throws IOException {
    Alphabet.LetterCounts letterCounts = new Alphabet.LetterCounts();
    TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      letterCounts.add(Letters.of(term.utf8ToString()));
    }
    Alphabet alphabet = letterCounts.commonest();
    TrieWriter trie = new TrieWriter(out, alphabet, Part.TERMS.withLetters());
    LevelSteps levels = new LevelSteps();
    forEachTerm(
        terms,
        PostingsEnum.FREQS,
        (term, entries) -> {
          int first = entries.docID();
          int level = Posting.level(entries.freq());
          int last;
          do {
            last = entries.docID();
            levels.add(last, Posting.level(entries.freq()));
          } while (entries.nextDoc() != DocIdSetIterator.NO_MORE_DOCS);
          trie.add(Letters.of(term), TermValue.of(first, last == first), level);
        });
    finish(alphabet, trie);
    levels.write(contents);
  }

  private void finish(Alphabet alphabet, TrieWriter trie) throws IOException {
    alphabet.write(contents);
    contents.writeVInt(trie.finish());
  }

  private SpillingTable<Count> sorter() {
    return new SpillingTable<>(directory, budget, Count::read);
  }

  /** Visits each term that still has a document, with its postings on the first one. */
  private static void forEachTerm(
      @Nullable Terms terms, int flags, SpillingTable.Sink<PostingsEnum> sink) throws IOException {
    TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
    PostingsEnum postings = null;
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      postings = each.postings(postings, flags);
      if (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        sink.accept(term.utf8ToString(), postings);
      }
    }
  }
}
