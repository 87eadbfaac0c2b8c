package dev.graffe.dictionary;

import dev.graffe.io.Bytes;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowImpactsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a {@link WordFile} as the terms of a field, by which Lucene merges and deletes words.
 * So they are stored only once. Each has one document, and its {@link KeyTally} as a payload.
 */
final class RowTerms extends Terms {
  private final WordFile file;

  RowTerms(WordFile file) {
    this.file = file;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    return new Keys();
  }

  @Override
  public long size() {
    return file.keys;
  }

  @Override
  public long getSumTotalTermFreq() {
    return file.keys;
  }

  @Override
  public long getSumDocFreq() {
    return file.keys;
  }

  @Override
  public int getDocCount() {
    return file.keys;
  }

  @Override
  public boolean hasFreqs() {
    return true;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return true;
  }

  @Override
  public boolean hasPayloads() {
    return true;
  }

  private final class Keys extends BaseTermsEnum {
    private final WordSegment rows = new WordSegment(file, null, false);
    private final IndexInput in = file.file.clone();
    private final Bytes bytes = new Bytes();
    private int next = rows.forward().ceiling(new int[0]);
    private BytesRef term = new BytesRef();
    private int document;
    private KeyTally tally = KeyTally.ofListedWord(0);

    Keys() throws IOException {}

    @Override
    public @Nullable BytesRef next() throws IOException {
      if (next == Trie.NONE || next >= file.rowsEnd) {
        return null;
      }
      term = new BytesRef(Letters.text(rows.key(next)));
      in.seek(Row.rest(next, rows.facts(next)));
      document = in.readVInt();
      tally = KeyRecord.readTally(in);
      next = (int) in.getFilePointer();
      return term;
    }

    @Override
    public SeekStatus seekCeil(BytesRef text) throws IOException {
      // Lucene's own checks seek bytes that are no UTF-8. The trie leads as far as they are.
      String letters = new String(text.bytes, text.offset, text.length, StandardCharsets.UTF_8);
      int bad = letters.indexOf('\ufffd');
      next = rows.forward().ceiling(Letters.of(bad < 0 ? letters : letters.substring(0, bad)));
      while (next() != null) {
        if (term.compareTo(text) >= 0) {
          return term.equals(text) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
        }
      }
      return SeekStatus.END;
    }

    @Override
    public void seekExact(long ord) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long ord() {
      throw new UnsupportedOperationException();
    }

    @Override
    public BytesRef term() {
      return term;
    }

    @Override
    public int docFreq() {
      return 1;
    }

    @Override
    public long totalTermFreq() {
      return 1;
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
      return new OnePosting(document, bytes.encode(tally::write));
    }

    @Override
    public ImpactsEnum impacts(int flags) throws IOException {
      return new SlowImpactsEnum(postings(null, flags));
    }
  }

  private static final class OnePosting extends PayloadPostings {
    private final int only;
    private final BytesRef payload;
    private int document = -1;

    OnePosting(int only, BytesRef payload) {
      this.only = only;
      this.payload = payload;
    }

    @Override
    public int docID() {
      return document;
    }

    @Override
    public int nextDoc() {
      document = document < 0 ? only : NO_MORE_DOCS;
      return document;
    }

    @Override
    public long cost() {
      return 1;
    }

    @Override
    public int freq() {
      return 1;
    }

    @Override
    public BytesRef getPayload() {
      return payload;
    }
  }
}
