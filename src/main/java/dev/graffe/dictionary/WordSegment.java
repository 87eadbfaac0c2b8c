package dev.graffe.dictionary;

import dev.graffe.automaton.LetterPositions;
import dev.graffe.io.Bytes;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** One thread's view of the words in one segment. A key is named by its {@link Row}. */
public final class WordSegment {
  private final WordFile file;
  private final IndexInput in;
  private final RandomAccessInput random;
  private final @Nullable Bits live;
  private final boolean termsAsWords;
  private final Trie forward;

  /** Takes rows. */
  public interface RowVisitor {
    /** Returns the lowest level that is still of interest. It may rise during a search. */
    int leastLevel();

    /** Takes a row and its facts. */
    void visit(int row, int facts) throws IOException;
  }

  /**
   * Takes a segment's file, its live documents, and whether the terms of search stand for its
   * words.
   */
  public WordSegment(WordFile file, @Nullable Bits live, boolean termsAsWords) throws IOException {
    this.file = file;
    this.in = file.file.clone();
    this.random = Bytes.random(in);
    this.live = live;
    this.termsAsWords = termsAsWords;
    this.forward = new Trie(random, file.forward);
  }

  /** Returns the best level of a key whose length is in a range, or -1 if there is none. */
  public int bestLevel(int shortest, int longest) {
    return file.bestLevel(shortest, longest);
  }

  /** Returns the trie from keys to their rows. */
  public Trie forward() {
    return forward;
  }

  /** Returns the trie from reversed keys to their rows. */
  public Trie backward() {
    return new Trie(random, file.backward);
  }

  /** Returns a key's row, or {@link Trie#NONE}. */
  public int row(int[] key) throws IOException {
    DeletionTable table = file.columns.ofAllKeys(key.length);
    return table == null ? forward.find(key) : table.row(key, this);
  }

  boolean hasKey(int row, int[] key) throws IOException {
    return Row.length(facts(row)) == key.length && Arrays.equals(key(row), key);
  }

  /** Returns whether a {@link #scan} reaches every key of some level or more, and is worth it. */
  public boolean shouldScan(int level) {
    return file.columns.covers(level) && file.columns.areDue();
  }

  /** Hands over, each once, at least the keys of interest within some edits of a typed one. */
  public void scan(LetterPositions typed, int edits, RowVisitor visitor) throws IOException {
    if (edits == 1) {
      DeletionTable.search(file.columns, this, typed.letters(), visitor);
    } else {
      ColumnScan.run(file.columns, this, typed, edits, visitor);
    }
  }

  /** Hands over the keys of interest that have a sound key, the heaviest first. */
  public void soundAlikes(int[] sound, RowVisitor visitor) throws IOException {
    Trie sounds = new Trie(random, file.sounds);
    long node = sounds.descend(sound);
    if (node == Trie.NONE
        || Trie.level(node) < visitor.leastLevel()
        || !Trie.endsKey(sounds.head(node))) {
      return;
    }
    IndexInput rows = in.clone();
    rows.seek(sounds.value(node, sounds.head(node)));
    RowBatch batch = new RowBatch();
    for (int left = rows.readVInt(); left > 0; left--) {
      if (!batch.add(rows.readVInt(), this, visitor)) {
        return;
      }
    }
    batch.visit(this, visitor);
  }

  /** Returns {@code -ln P} of a key under the letter model, or NaN if there is none. */
  public double letterCost(int[] key) throws IOException {
    return LetterModel.cost(new Trie(random, file.letterRuns), key);
  }

  /** Returns the facts of a row, for {@link Row} to read. */
  public int facts(int row) throws IOException {
    return random.readInt(row);
  }

  /** Reads a row's letters into an array of their length. */
  public void readLetters(int row, int facts, int[] key) throws IOException {
    Row.readLetters(random, row, facts, key);
  }

  /** Returns the words that share a key, or none if they have been changed or removed since. */
  public List<Word> words(int row) throws IOException {
    return words(row, key(row));
  }

  /** Does the same for a caller that has the key's letters. */
  public List<Word> words(int row, int[] key) throws IOException {
    if (!termsAsWords) {
      return seekRecord(row) ? KeyRecord.readWords(Letters.text(key), in) : List.of();
    }
    Term term = term(row, key);
    return term == null
        ? List.of()
        : List.of(
            new Word(term.key(), term.key(), term.weight(), term.offered(), false, term.entries()));
  }

  /** Returns a key as a term of search, or null if it is none or has been changed since. */
  public @Nullable Term term(int row) throws IOException {
    return term(row, key(row));
  }

  private @Nullable Term term(int row, int[] key) throws IOException {
    return seekRecord(row) ? KeyRecord.read(Letters.text(key), in).term() : null;
  }

  /** Returns a row's record, or null if its document is deleted. */
  public @Nullable KeyRecord record(int row) throws IOException {
    String key = Letters.text(key(row));
    return seekRecord(row) ? KeyRecord.read(key, in) : null;
  }

  int[] key(int row) throws IOException {
    int facts = facts(row);
    int[] key = new int[Row.length(facts)];
    readLetters(row, facts, key);
    return key;
  }

  /** Returns false if the row's document is deleted. */
  private boolean seekRecord(int row) throws IOException {
    in.seek(Row.rest(row, facts(row)));
    int document = in.readVInt();
    return live == null || live.get(document);
  }
}
