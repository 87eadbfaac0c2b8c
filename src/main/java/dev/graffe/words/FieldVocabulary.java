package dev.graffe.words;

import dev.graffe.store.WordPairs;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Word;
import dev.graffe.trie.WordSegment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a field in any Lucene index, which has no tries: Lucene's own automata find them, up
 * to two edits away, and a word's count is the number of live documents that have it.
 */
public final class FieldVocabulary implements Vocabulary {
  /** With deletions, a word's count is estimated once this many live documents have been seen. */
  private static final int ENOUGH = 1000;

  private static final double HEAPS_FACTOR = 20;

  private final @Nullable Terms terms;
  private final @Nullable Bits live;
  private final double logTotal;

  // Each round asks for the same word, and one intersection serves them all.
  private int[] lastKey = {};
  private List<Word> lastNear = List.of();

  /** Creates one query's view of a field. */
  public FieldVocabulary(IndexReader reader, String field) throws IOException {
    this.terms = MultiTerms.getTerms(reader, field);
    this.live = MultiBits.getLiveDocs(reader);
    double postings =
        terms == null ? 0 : (double) terms.getSumDocFreq() * reader.numDocs() / reader.maxDoc();
    this.logTotal = Math.log(Math.max(1, postings));
  }

  @Override
  public List<Word> find(int[] key) throws IOException {
    return key.length == 0 || key.length > TypedWord.MAX_LETTERS
        ? List.of()
        : words(SpellingAutomaton.of(key));
  }

  @Override
  public void near(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    if (!Arrays.equals(lastKey, typed.key())) {
      lastKey = typed.key();
      lastNear =
          words(
              new LevenshteinAutomata(lastKey, Character.MAX_CODE_POINT, true)
                  .toAutomaton(maxEdits()));
    }
    for (Word word : lastNear) {
      int[] key = Letters.of(word.key());
      int edits = typed.editsTo(key);
      if (edits >= fewest && edits <= most && key.length > 0) {
        candidates.add(key, word, edits);
      }
    }
  }

  /** Finds only words without a typo, and spelt as their keys. */
  @Override
  public void prefixesOf(int[] letters, int from, int edits, int leastLevel, PrefixVisitor visitor)
      throws IOException {
    TermsEnum each = terms == null || edits > 0 ? TermsEnum.EMPTY : terms.iterator();
    for (int to = from + 1; to <= letters.length; to++) {
      BytesRef start = new BytesRef(Letters.text(letters, from, to));
      TermsEnum.SeekStatus status = each.seekCeil(start);
      if (status == TermsEnum.SeekStatus.END || !StringHelper.startsWith(each.term(), start)) {
        return;
      }
      long count = status == TermsEnum.SeekStatus.FOUND && visitor.wants(to) ? liveCount(each) : 0;
      if (count > 0) {
        visitor.add(to, word(start, count));
      }
    }
  }

  private List<Word> words(Automaton automaton) throws IOException {
    List<Word> words = new ArrayList<>();
    TermsEnum each =
        terms == null ? TermsEnum.EMPTY : new CompiledAutomaton(automaton).getTermsEnum(terms);
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      long count = liveCount(each);
      if (count > 0) {
        words.add(word(term, count));
      }
    }
    return words;
  }

  private static Word word(BytesRef term, long count) {
    String text = term.utf8ToString();
    return Word.used(Folding.key(text), text, count);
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

  /** Several segments do not know how many terms they share, so Heaps' law estimates it. */
  @Override
  public long size() {
    return (long) (HEAPS_FACTOR * Math.exp(logTotal / 2));
  }

  @Override
  public double logTotal() {
    return logTotal;
  }

  @Override
  public int maxEdits() {
    return LevenshteinAutomata.MAXIMUM_SUPPORTED_DISTANCE;
  }

  @Override
  public boolean soundAlikes(int[] sound, WordSegment.SoundAlikeVisitor listener) {
    return false;
  }

  @Override
  public boolean isOpen() {
    return false;
  }

  @Override
  public @Nullable WordPairs pairs() {
    return null;
  }

  @Override
  public double letterCost(int[] key) {
    return Double.NaN;
  }
}
