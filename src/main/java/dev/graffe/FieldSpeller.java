package dev.graffe;

import dev.graffe.channel.CostTables;
import dev.graffe.words.FieldVocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;

/**
 * Suggests and corrects from a field of an application's own Lucene index, with no reindexing. It
 * keeps nothing of a reader, so it follows every reopen and deletion. Immutable.
 *
 * <p>The prior is the number of live documents that have a term. The field should hold whole words,
 * not stems, in lower case. A {@link FuzzyIndex} ranks the same way, but is much faster and finds
 * more: here words are sought up to two edits away, of which a capital or an accented letter in a
 * misspelt word's term takes one, and neither by sound nor by word pairs. Queries have a {@code
 * FuzzyIndex}'s limits.
 */
public final class FieldSpeller {
  private final String field;
  private final CostTables model = CostTables.of(IndexOptions.defaults().model());

  private FieldSpeller(String field) {
    this.field = field;
  }

  /** Returns a speller for a field. In a reader that lacks the field, it finds nothing. */
  public static FieldSpeller of(String field) {
    return new FieldSpeller(Objects.requireNonNull(field));
  }

  /** Returns the five likeliest terms. */
  public List<Suggestion> suggest(IndexReader reader, String word) throws IOException {
    return suggest(reader, word, SearchOptions.defaults());
  }

  /** Does what {@link FuzzyIndex#suggest(String, SearchOptions)} does. */
  public List<Suggestion> suggest(IndexReader reader, String word, SearchOptions options)
      throws IOException {
    return new WordQueries(new FieldVocabulary(reader, field), options, model).suggest(word);
  }

  /** Returns the likeliest reading of a query. */
  public Correction correct(IndexReader reader, String text) throws IOException {
    return correct(reader, text, SearchOptions.defaults());
  }

  /** Does what {@link FuzzyIndex#correct(String, SearchOptions)} does. */
  public Correction correct(IndexReader reader, String text, SearchOptions options)
      throws IOException {
    return new WordQueries(new FieldVocabulary(reader, field), options, model).correct(text);
  }
}
