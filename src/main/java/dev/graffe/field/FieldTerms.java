package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Folding;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * One query's view of the terms of a field. A term's count is the number of live documents that
 * have it.
 */
final class FieldTerms {
  /** The most edits that a walk allows. With more it would visit most of a field. */
  static final int MAX_EDITS = 2;

  /** With deletions, a term's count is estimated once this many live documents have been seen. */
  private static final int ENOUGH = 1000;

  private final IndexReader reader;
  private final String name;
  private final @Nullable Terms terms;
  private final @Nullable Bits live;
  private final TermsEnum lookup;
  private final @Nullable FieldTries tries;

  FieldTerms(IndexReader reader, String name) throws IOException {
    this.reader = reader;
    this.name = name;
    this.terms = MultiTerms.getTerms(reader, name);
    this.live = MultiBits.getLiveDocs(reader);
    this.lookup = iterator();
    this.tries = FieldTries.of(reader, name);
  }

  IndexReader reader() {
    return reader;
  }

  /** Returns its tries, if it has Graffe's postings format. */
  @Nullable FieldTries tries() {
    return tries;
  }

  String name() {
    return name;
  }

  /** Refuses a field that the index does not invert, unless it has no documents to tell by. */
  void requireIndexed() {
    if (terms != null || reader.numDocs() == 0) {
      return;
    }
    Set<String> indexed = new TreeSet<>();
    boolean exists = false;
    for (LeafReaderContext leaf : reader.leaves()) {
      for (FieldInfo field : leaf.reader().getFieldInfos()) {
        exists |= field.name.equals(name);
        if (field.getIndexOptions() != IndexOptions.NONE) {
          indexed.add(field.name);
        }
      }
    }
    if (!indexed.contains(name)) {
      throw new IllegalArgumentException(
          (exists
                      ? "the field \"%s\" has no terms: index it as a TextField"
                      : "the index has no field \"%s\"")
                  .formatted(name)
              + (indexed.isEmpty()
                  ? ""
                  : "; its indexed fields are " + String.join(", ", indexed)));
    }
  }

  /** Returns whether it was indexed as running text, and not as a {@code StringField} is. */
  boolean isText() {
    return terms != null && terms.hasFreqs();
  }

  /** Returns the sum of all terms' counts, which is an estimate if there are deletions. */
  double total() throws IOException {
    return terms == null ? 0 : (double) terms.getSumDocFreq() * reader.numDocs() / reader.maxDoc();
  }

  /** Returns a term's count, which is 0 if the field lacks it. */
  long count(String term) throws IOException {
    return terms != null && lookup.seekExact(new BytesRef(term)) ? liveCount(lookup) : 0;
  }

  /** Returns the count of the rarest of some words, each by its commonest term, or 0 for none. */
  long count(List<FieldAnalysis.Slot> words) throws IOException {
    long least = words.isEmpty() ? 0 : Long.MAX_VALUE;
    for (FieldAnalysis.Slot word : words) {
      long most = 0;
      for (String term : word.terms()) {
        most = Math.max(most, count(term));
      }
      least = Math.min(least, most);
    }
    return least;
  }

  /** Returns the terms whose keys are within some edits of a key. */
  List<Word> near(int[] key, int edits) throws IOException {
    if (tries != null && edits == 0) {
      return counted(tries.terms(key));
    }
    return key.length == 0 || key.length > TypedWord.MAX_LETTERS
        ? new ArrayList<>()
        : walked(new FoldedWalk(key, edits), false);
  }

  /** Returns the terms whose keys some letters have at a position. */
  List<Word> prefixesOf(int[] letters, int from) throws IOException {
    if (from >= letters.length) {
      return new ArrayList<>();
    }
    int[] key =
        Arrays.copyOfRange(letters, from, Math.min(letters.length, from + TypedWord.MAX_LETTERS));
    return tries != null ? counted(tries.prefixesOf(key)) : walked(new FoldedWalk(key, 0), true);
  }

  /** Each segment is walked by itself, since a seek in the merged terms is one in every segment. */
  private List<Word> walked(FoldedWalk walk, boolean prefixes) throws IOException {
    Set<String> found = new TreeSet<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms own = leaf.reader().terms(name);
      if (own != null) {
        walk.walk(own.iterator(), prefixes, found::add);
      }
    }
    return counted(found);
  }

  /** Returns the first live documents that have a term. */
  List<Integer> documents(String term, int most) throws IOException {
    List<Integer> documents = new ArrayList<>();
    if (terms != null && lookup.seekExact(new BytesRef(term))) {
      addDocuments(lookup, most, documents);
    }
    return documents;
  }

  /** Returns some live documents that have the field. */
  List<Integer> documents(int most) throws IOException {
    List<Integer> documents = new ArrayList<>();
    TermsEnum each = iterator();
    for (int seen = 0; documents.size() < most && each.next() != null; seen++) {
      addDocuments(each, most, documents);
      if (seen >= ENOUGH && !documents.isEmpty()) {
        break;
      }
    }
    return documents;
  }

  private void addDocuments(TermsEnum term, int most, List<Integer> documents) throws IOException {
    PostingsEnum each = term.postings(null, PostingsEnum.NONE);
    while (documents.size() < most && each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if ((live == null || live.get(each.docID())) && !documents.contains(each.docID())) {
        documents.add(each.docID());
      }
    }
  }

  private TermsEnum iterator() throws IOException {
    return terms == null ? TermsEnum.EMPTY : terms.iterator();
  }

  private List<Word> counted(Set<String> found) throws IOException {
    List<Word> words = new ArrayList<>();
    for (String term : found) {
      long count = count(term);
      if (count > 0) {
        words.add(Word.used(Folding.key(term), term, count));
      }
    }
    return words;
  }

  private long liveCount(TermsEnum term) throws IOException {
    if (live == null) {
      return term.docFreq();
    }
    PostingsEnum documents = term.postings(null, PostingsEnum.NONE);
    long seen = 0;
    long alive = 0;
    for (; alive < ENOUGH && documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS; seen++) {
      alive += live.get(documents.docID()) ? 1 : 0;
    }
    return alive < ENOUGH ? alive : term.docFreq() * alive / seen;
  }
}
