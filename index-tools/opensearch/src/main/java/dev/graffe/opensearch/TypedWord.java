package dev.graffe.opensearch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;

/**
 * A word of a request's text, as a field's analyzer cuts it.
 *
 * @param end where it ends, exclusive
 * @param indexed whether a field has a term for it as it was typed, with its capitals and accents
 */
record TypedWord(int start, int end, boolean indexed) implements Writeable {
  /** Returns the words of a text in order, without stop words, and without shingles of several. */
  static List<TypedWord> of(String text, ShardFields fields, IndexReader shard) throws IOException {
    List<TypedWord> words = new ArrayList<>();
    for (String field : fields.names()) {
      List<TypedWord> tokens = merged(tokens(text, field, fields.analyzer(), shard));
      tokens.stream()
          .filter(token -> tokens.stream().noneMatch(token::encloses))
          .forEach(words::add);
    }
    return merged(words);
  }

  private static List<TypedWord> tokens(
      String text, String field, Analyzer analyzer, IndexReader shard) throws IOException {
    List<TypedWord> tokens = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream(field, text)) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        // A character filter may leave offsets past the end.
        int end = Math.min(offsets.endOffset(), text.length());
        if (offsets.startOffset() < end) {
          boolean indexed = shard.docFreq(new Term(field, term.getBytesRef())) > 0;
          tokens.add(new TypedWord(offsets.startOffset(), end, indexed));
        }
      }
      stream.end();
    }
    return tokens;
  }

  /** Returns one word for each range, in order, which is indexed if any with that range is. */
  static List<TypedWord> merged(List<TypedWord> words) {
    Map<TypedWord, TypedWord> byRange =
        new TreeMap<>(Comparator.comparingInt(TypedWord::start).thenComparingInt(TypedWord::end));
    words.forEach(word -> byRange.merge(word, word, (a, b) -> a.indexed ? a : b));
    return List.copyOf(byRange.values());
  }

  private boolean encloses(TypedWord other) {
    return start <= other.start && other.end <= end && other.end - other.start < end - start;
  }

  String in(String text) {
    return text.substring(start, end);
  }

  static TypedWord read(StreamInput in) throws IOException {
    return new TypedWord(in.readVInt(), in.readVInt(), in.readBoolean());
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeVInt(start);
    out.writeVInt(end);
    out.writeBoolean(indexed);
  }
}
