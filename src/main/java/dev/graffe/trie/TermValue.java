package dev.graffe.trie;

import java.io.IOException;

/** The value of a term in the term trie: its heaviest document, and whether it has no other. */
public final class TermValue {
  private TermValue() {}

  /** Packs a value. */
  public static int of(int firstDocument, boolean only) throws IOException {
    if (firstDocument >= 1 << 30) {
      throw new IOException("one segment passes the limit of a billion entries");
    }
    return (firstDocument << 1) | (only ? 1 : 0);
  }

  /** Returns the term's heaviest document. */
  public static int firstDocument(int value) {
    return value >>> 1;
  }

  /** Returns whether the term has only one document, so that its postings need not be read. */
  public static boolean isOnly(int value) {
    return (value & 1) != 0;
  }
}
