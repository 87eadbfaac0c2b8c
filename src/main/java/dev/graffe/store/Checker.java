package dev.graffe.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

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
      if (snapshot.isQueryable()) {
        TrieChecker.check(snapshot);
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

  static void require(boolean agrees, String what) throws CorruptIndexException {
    if (!agrees) {
      throw new CorruptIndexException("the parts of the index disagree on " + what, "tries");
    }
  }
}
