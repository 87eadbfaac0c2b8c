package dev.graffe.store;

import dev.graffe.text.Letters;
import dev.graffe.text.SoundKey;
import dev.graffe.trie.KeyRecord;
import dev.graffe.trie.Posting;
import dev.graffe.trie.TermValue;
import dev.graffe.trie.Trie;
import dev.graffe.trie.TrieFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;

/** Reads a whole index and reports what is wrong with it. It takes no lock and changes nothing. */
public final class Checker {
  private Checker() {}

  /**
   * Returns a line for each fault: each file whose checksum fails or, if none does, the first place
   * where a trie disagrees with its terms or the totals with the documents.
   */
  public static List<String> check(Directory directory) throws IOException {
    List<String> faults = new ArrayList<>();
    IndexFolder.requireCommit(directory);
    try {
      for (String file : IndexFolder.latestCommit(directory).files(true)) {
        try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
          CodecUtil.checksumEntireFile(in);
        } catch (IOException e) {
          faults.add(file + " is damaged or missing: " + e.getMessage());
        }
      }
      if (faults.isEmpty()) {
        checkStructure(Snapshot.open(directory));
      }
    } catch (IOException | RuntimeException e) {
      faults.add(e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString());
    }
    return faults;
  }

  private static void checkStructure(Snapshot snapshot) throws IOException {
    try {
      Manifest manifest = snapshot.manifest();
      // Of an older format only the entries and pairs are ever read.
      if (manifest.format() == Manifest.FORMAT) {
        checkTries(snapshot);
      }
      require(
          snapshot.forEachEntry(entry -> {}) == manifest.entries().count(),
          "the number of entries");
      require(
          snapshot.forEachPair((a, b, loaded, counted) -> {}) == manifest.pairs().count(),
          "the number of pairs");
    } finally {
      snapshot.reader().close();
    }
  }

  private static void checkTries(Snapshot snapshot) throws IOException {
    long words = 0;
    for (Snapshot.Segment segment : snapshot.withWords) {
      words += checkWords(segment);
    }
    for (Snapshot.Segment segment : snapshot.withEntries) {
      checkTerms(segment);
    }
    require(words == snapshot.manifest().words().count(), "the number of words");
  }

  /** Returns the number of live words. */
  private static long checkWords(Snapshot.Segment segment) throws IOException {
    TrieFile.Cursor file = segment.tries().cursor();
    Trie forward = file.trie(TrieFile.Part.FORWARD);
    Trie backward = file.trie(TrieFile.Part.BACKWARD);
    Trie sounds = file.trie(TrieFile.Part.SOUNDS);
    TermsEnum terms = segment.reader().terms(Schema.WORD).iterator();
    PostingsEnum postings = null;
    long live = 0;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      String key = term.utf8ToString();
      int[] letters = Letters.of(key);
      postings = terms.postings(postings, PostingsEnum.PAYLOADS);
      int document = postings.nextDoc();
      KeyRecord expected = KeyRecord.of(key, postings);
      int level = expected.level();
      int record = reach(forward, letters, level);
      int[] sound = SoundKey.of(letters);
      require(
          record != Trie.NONE
              && record == reach(backward, Letters.reversed(letters, letters.length), level)
              && expected.equals(file.record(record, null))
              && (sound.length == 0 || reach(sounds, sound, level) != Trie.NONE),
          "the word " + key);
      boolean lives = segment.live() == null || segment.live().get(document);
      live += lives && !expected.words().isEmpty() ? 1 : 0;
    }
    require(
        size(forward) == segment.terms() && size(backward) == segment.terms(),
        "the number of keys");
    return live;
  }

  private static void checkTerms(Snapshot.Segment segment) throws IOException {
    Trie trie = segment.tries().cursor().trie(TrieFile.Part.TERMS);
    TermsEnum terms = segment.reader().terms(Schema.TERM).iterator();
    PostingsEnum postings = null;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      postings = terms.postings(postings, PostingsEnum.FREQS);
      int first = postings.nextDoc();
      int level = Posting.level(postings.freq());
      int value = TermValue.of(first, postings.nextDoc() == DocIdSetIterator.NO_MORE_DOCS);
      require(
          reach(trie, Letters.of(term.utf8ToString()), level) == value
              && segment.tries().levels().level(first) == level,
          "the term " + term.utf8ToString());
    }
    require(size(trie) == segment.terms(), "the number of terms");
  }

  /** Returns a key's value if no node on its path could prune it wrongly, or else NONE. */
  private static int reach(Trie trie, int[] key, int level) throws IOException {
    int node = trie.root();
    for (int depth = 0; node != Trie.NONE; node = trie.child(trie.links(node), key[depth++])) {
      long contents = trie.contents(node);
      int toCome = 0;
      for (int at = depth; at < key.length; at++) {
        toCome |= 1 << trie.alphabet().symbol(key[at]);
      }
      if (Trie.level((int) contents) < level
          || ((Trie.lengths((int) contents) >> Math.min(63, key.length - depth)) & 1) == 0
          || (toCome & ~Trie.lettersBelow(contents)) != 0) {
        return Trie.NONE;
      }
      if (depth == key.length) {
        return trie.value(trie.links(node));
      }
    }
    return Trie.NONE;
  }

  private static long size(Trie trie) throws IOException {
    long[] keys = {0};
    trie.forEachKey(trie.root(), new StringBuilder(), (key, value) -> ++keys[0] > 0);
    return keys[0];
  }

  private static void require(boolean agrees, String what) throws CorruptIndexException {
    if (!agrees) {
      throw new CorruptIndexException("the parts of the index disagree on " + what, "tries");
    }
  }
}
