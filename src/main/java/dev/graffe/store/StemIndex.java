package dev.graffe.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** Finds the keys of the dictionary that have a stem. Serves one thread. */
public final class StemIndex {
  private final List<LeafReader> segments = new ArrayList<>();
  private final List<TermsEnum> stems = new ArrayList<>();

  StemIndex(IndexReader reader) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(Schema.STEM);
      if (terms != null) {
        segments.add(leaf.reader());
        stems.add(terms.iterator());
      }
    }
  }

  /** Adds the keys that have a stem and differ from it. */
  public void addKeys(String stem, Set<String> keys) throws IOException {
    BytesRef prefix = new BytesRef(Schema.stemPrefix(stem));
    for (int i = 0; i < stems.size(); i++) {
      TermsEnum each = stems.get(i);
      Bits live = segments.get(i).getLiveDocs();
      BytesRef term = each.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : each.term();
      for (; term != null && StringHelper.startsWith(term, prefix); term = each.next()) {
        if (live == null || live.get(each.postings(null, PostingsEnum.NONE).nextDoc())) {
          keys.add(term.utf8ToString().substring(stem.length() + 1));
        }
      }
    }
  }
}
