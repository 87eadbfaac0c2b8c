package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.dictionary.WordFile;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.store.FieldPostingsFormat;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import dev.graffe.trie.Trie;
import dev.graffe.words.SegmentSearch;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary.Candidates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * One query's view of the tries that {@link FieldPostingsFormat} keeps for some fields.
 *
 * <p>A trie prunes by its own segment's counts, and a word's count is the sum over all. But in some
 * segment a word has at least that segment's share of the sum. So each segment's counts are scaled
 * up by its share, and no word of interest is pruned in all of them.
 */
final class FieldTries {
  private record Segment(WordSegment words, long postings) {}

  /** The largest first, whose words raise the threshold soonest. */
  private final List<Segment> segments;

  private final double postings;

  private FieldTries(List<Segment> segments) {
    this.segments = segments;
    segments.sort(Comparator.comparingLong(segment -> -segment.postings));
    this.postings = segments.stream().mapToDouble(Segment::postings).sum();
  }

  /** Returns the tries of a field, or null unless every segment that has the field has them. */
  static @Nullable FieldTries of(IndexReader reader, String field) throws IOException {
    List<Segment> segments = new ArrayList<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      if (terms != null) {
        WordFile file = FieldPostingsFormat.words(leaf.reader(), field);
        if (file == null) {
          return null;
        }
        segments.add(new Segment(new WordSegment(file, null, false), terms.getSumDocFreq()));
      }
    }
    return new FieldTries(segments);
  }

  /** Returns the tries of several fields together. */
  static FieldTries of(List<FieldTries> fields) {
    List<Segment> segments = new ArrayList<>();
    fields.forEach(field -> segments.addAll(field.segments));
    return new FieldTries(segments);
  }

  boolean isEmpty() {
    return segments.isEmpty();
  }

  /** Returns the terms that have a key, whether or not a live document has them. */
  Set<String> terms(int[] key) throws IOException {
    Set<String> terms = new TreeSet<>();
    for (Segment segment : segments) {
      int row = segment.words.row(key);
      if (row != Trie.NONE) {
        segment.words.words(row, key).forEach(word -> terms.add(word.text()));
      }
    }
    return terms;
  }

  /** Returns the terms whose keys some letters start with. */
  Set<String> prefixesOf(int[] letters) throws IOException {
    Set<String> terms = new TreeSet<>();
    for (Segment segment : segments) {
      SegmentSearch.prefixesOf(
          segment.words, letters, 0, 0, 0, (end, word) -> terms.add(word.text()));
    }
    return terms;
  }

  /**
   * Hands over the words of each key of interest within a range of edits.
   *
   * @param bySound whether to take only the keys that sound like the typed one
   * @param wordsOf gives a key's words with their true counts
   */
  void search(
      TypedWord typed,
      int fewest,
      int most,
      boolean bySound,
      IOFunction<int[], List<Word>> wordsOf,
      Candidates candidates)
      throws IOException {
    Set<String> seen = new HashSet<>();
    for (Segment segment : segments) {
      int scale = (int) Math.ceil(Math.log(postings / segment.postings) * Level.PER_NAT);
      Candidates scaled =
          new Candidates() {
            @Override
            public int leastLevel() {
              return Math.max(0, candidates.leastLevel()) - scale;
            }

            @Override
            public boolean wants(int[] key, int level, int edits, boolean soundsAlike) {
              return !seen.contains(Letters.text(key))
                  && candidates.wants(key, level + scale, edits, soundsAlike);
            }

            @Override
            public void add(int[] key, Word inSegment, int edits) throws IOException {
              if (seen.add(inSegment.key())) {
                for (Word word : wordsOf.apply(key)) {
                  candidates.add(key, word, edits);
                }
              }
            }
          };
      if (bySound) {
        SegmentSearch.soundAlikes(segment.words, typed, fewest, most, scaled);
      } else {
        SegmentSearch.near(segment.words, typed, fewest, most, scaled);
      }
    }
  }
}
