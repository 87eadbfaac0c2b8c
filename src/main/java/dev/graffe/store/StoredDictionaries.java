package dev.graffe.store;

import dev.graffe.hunspell.DictionaryFiles;
import dev.graffe.hunspell.Speller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The Hunspell dictionaries of one commit, which are parsed when a query first needs them. Safe to
 * share.
 *
 * <p>A dictionary is stored in pieces, as terms of {@link Schema#HUNSPELL}. Lucene then merges and
 * checks it with the rest, and one that is added twice is kept once.
 *
 * <pre>
 * term   = hash:long  number:int  piece          the hash is of all pieces
 * pieces = gzip(compoundsOnly:byte  length:int  aff  dic)
 * </pre>
 */
public final class StoredDictionaries {
  private static final int HEADER = Long.BYTES + Integer.BYTES;
  private static final int PIECE = 16_000;

  private final IndexReader reader;
  private volatile @Nullable List<Speller> spellers;

  StoredDictionaries(IndexReader reader) {
    this.reader = reader;
  }

  /** Returns the terms that store a dictionary. */
  public static List<BytesRef> terms(DictionaryFiles files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(packed))) {
      out.writeBoolean(files.compoundsOnly());
      out.writeInt(files.aff().length);
      out.write(files.aff());
      out.write(files.dic());
    }
    byte[] bytes = packed.toByteArray();
    long hash = UUID.nameUUIDFromBytes(bytes).getMostSignificantBits();
    List<BytesRef> terms = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += PIECE) {
      int length = Math.min(PIECE, bytes.length - at);
      ByteBuffer term = ByteBuffer.allocate(HEADER + length).putLong(hash).putInt(terms.size());
      terms.add(new BytesRef(term.put(bytes, at, length).array()));
    }
    return terms;
  }

  /** Reads the files of every dictionary. */
  public List<DictionaryFiles> files() throws IOException {
    Terms terms = MultiTerms.getTerms(reader, Schema.HUNSPELL);
    TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
    Map<Long, ByteArrayOutputStream> byHash = new LinkedHashMap<>();
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      byHash
          .computeIfAbsent(
              ByteBuffer.wrap(term.bytes).getLong(term.offset), hash -> new ByteArrayOutputStream())
          .write(term.bytes, term.offset + HEADER, term.length - HEADER);
    }
    List<DictionaryFiles> files = new ArrayList<>();
    for (ByteArrayOutputStream packed : byHash.values()) {
      try (DataInputStream in =
          new DataInputStream(
              new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray())))) {
        boolean compoundsOnly = in.readBoolean();
        byte[] aff = in.readNBytes(in.readInt());
        files.add(new DictionaryFiles(aff, in.readAllBytes(), compoundsOnly));
      } catch (IOException | IllegalArgumentException e) {
        throw new IOException("the index is damaged: its Hunspell dictionary cannot be read", e);
      }
    }
    return files;
  }

  /** Returns a speller for each dictionary. */
  public List<Speller> spellers() throws IOException {
    List<Speller> parsed = spellers;
    return parsed != null ? parsed : parse();
  }

  private synchronized List<Speller> parse() throws IOException {
    List<Speller> parsed = spellers;
    if (parsed == null) {
      parsed = files().stream().map(Speller::of).toList();
      spellers = parsed;
    }
    return parsed;
  }
}
