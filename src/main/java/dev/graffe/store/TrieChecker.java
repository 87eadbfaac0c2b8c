package dev.graffe.store;

import static dev.graffe.store.Checker.require;

import dev.graffe.dictionary.KeyRecord;
import dev.graffe.dictionary.KeyTally;
import dev.graffe.dictionary.Row;
import dev.graffe.dictionary.WordFile;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.entry.EntryFiles;
import dev.graffe.entry.NameStretches;
import dev.graffe.entry.StoredEntry;
import dev.graffe.entry.Stretches;
import dev.graffe.io.Bytes;
import dev.graffe.text.Letters;
import dev.graffe.text.SoundKey;
import dev.graffe.trie.Level;
import dev.graffe.trie.Trie;
import dev.graffe.trie.TrieWriter;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Checks that every word and every stretch is found where a query would look for it. */
final class TrieChecker {
  private TrieChecker() {}

  static void check(Snapshot snapshot) throws IOException {
    long words = 0;
    for (Snapshot.Segment<WordFile> segment : snapshot.withWords) {
      words += checkWords(segment);
    }
    for (Snapshot.Segment<EntryFiles> segment : snapshot.withEntries) {
      checkStretches(new EntrySegment(segment));
    }
    require(words == snapshot.manifest().words().count(), "the number of words");
  }

  /** Returns the number of live words. */
  private static long checkWords(Snapshot.Segment<WordFile> segment) throws IOException {
    WordSegment words = new WordSegment(segment.files(), null, false);
    TermsEnum terms = segment.reader().terms(Schema.WORD).iterator();
    PostingsEnum postings = null;
    long live = 0;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      String key = term.utf8ToString();
      int[] letters = Letters.of(key);
      postings = terms.postings(postings, PostingsEnum.PAYLOADS);
      int document = postings.nextDoc();
      KeyRecord expected = KeyRecord.of(key, KeyTally.read(Bytes.input(postings.getPayload())));
      int level = expected.level();
      int row = reach(words.forward(), letters, level);
      require(
          row != Trie.NONE
              && row == reach(words.backward(), Letters.reversed(letters, letters.length), level)
              && expected.equals(words.record(row))
              && Row.level(words.facts(row)) == level
              && Row.sound(words.facts(row)) == Row.soundHash(SoundKey.of(letters)),
          "the word " + key);
      boolean lives = segment.live() == null || segment.live().get(document);
      live += lives && !expected.words().isEmpty() ? 1 : 0;
    }
    require(
        size(words.forward()) == segment.size() && size(words.backward()) == segment.size(),
        "the number of keys");
    return live;
  }

  private static void checkStretches(EntrySegment segment) throws IOException {
    Stretches stretches = segment.stretches();
    Trie trie = stretches.trie();
    // The sum of a hash of each start and its stretch, as the entries have them, less the file's.
    long[] balance = {0};
    NameStretches names =
        new NameStretches(
            (stretch, start) -> {
              int level = Level.of(segment.weight(Stretches.document(start)));
              int first = reach(trie, Letters.of(stretch.utf8ToString()), level);
              require(first != Trie.NONE, "the letters " + stretch.utf8ToString());
              balance[0] += hash(first, start);
            });
    for (int document = 0; document < segment.size(); document++) {
      StoredEntry entry = segment.entry(document);
      require(
          names.cut(document, entry) == (short) stretches.shape(document),
          "the entry " + entry.text());
    }
    int end = Trie.degree(trie.head(trie.root())) == 0 ? 0 : stretches.end(trie.root());
    for (int number = 0, first = 0; number < end; number++) {
      long start = stretches.start(number);
      balance[0] -= hash(first, start);
      first = Stretches.isLast(start) ? number + 1 : first;
    }
    require(balance[0] == 0, "where the words of the entries start");
  }

  private static long hash(int first, long start) {
    return Long.reverseBytes((first * 0x9e3779b97f4a7c15L) ^ (start >>> 1)) * 0xc2b2ae3d27d4eb4fL;
  }

  /** Returns a key's value if no node on its path could prune it wrongly, or else NONE. */
  private static int reach(Trie trie, int[] key, int level) throws IOException {
    long node = trie.root();
    for (int depth = 0; node != Trie.NONE; node = trie.child(node, key[depth++])) {
      long head = trie.head(node);
      int toCome = 0;
      int letters = 0;
      for (int at = depth; at < key.length; at++) {
        toCome |= Trie.letterBit(key[at]);
        letters += trie.isGap(key[at]) ? 0 : 1;
      }
      if (Trie.level(node) < level
          || ((Trie.lengths(node) >> Math.min(63, letters)) & 1) == 0
          || (toCome & ~trie.lettersBelow(node, head)) != 0) {
        return Trie.NONE;
      }
      if (depth == key.length) {
        return Trie.endsKey(head) ? trie.value(node, head) : Trie.NONE;
      }
    }
    return Trie.NONE;
  }

  private static long size(Trie trie) throws IOException {
    return size(trie, trie.root(), 0);
  }

  private static long size(Trie trie, long node, int depth) throws IOException {
    if (depth > TrieWriter.LONGEST_KEY) {
      throw trie.damaged();
    }
    long head = trie.head(node);
    long keys = Trie.endsKey(head) ? 1 : 0;
    for (int i = 0; i < Trie.degree(head); i++) {
      keys += size(trie, trie.childAt(node, head, i), depth + 1);
    }
    return keys;
  }
}
