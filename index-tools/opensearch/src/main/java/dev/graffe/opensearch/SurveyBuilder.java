package dev.graffe.opensearch;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.suggest.Suggester;
import org.opensearch.search.suggest.SuggestionBuilder;
import org.opensearch.search.suggest.SuggestionSearchContext.SuggestionContext;

/** A request for suggestions, which each shard answers with a {@link Survey} and no ranking. */
abstract class SurveyBuilder<T extends SurveyBuilder<T>> extends SuggestionBuilder<T> {
  private static final int DEFAULT_SIZE = 5;

  /** The library's limit on a query, which here also bounds the work of cutting it into words. */
  private static final int MOST_CHARACTERS = 1000;

  final Spelling spelling;

  SurveyBuilder(Spelling spelling) {
    super(spelling.fields().get(0));
    this.spelling = spelling;
  }

  SurveyBuilder(StreamInput in, ErrorModels models) throws IOException {
    super(in);
    this.spelling = Spelling.read(in, models);
  }

  /** Surveys a shard that has some of the fields. */
  abstract Survey survey(String typed, ShardFields fields, IndexReader shard) throws IOException;

  /** Returns the suggestion that carries a survey to the coordinating node. */
  abstract SummedSuggestion<?> suggestion(String name, String typed, Survey survey);

  final void parseSizes(Parameters parameters) {
    size = parameters.integer("size", 1, Spelling.MOST_RESULTS);
    shardSize = parameters.integer("shard_size", 1, Spelling.MOST_RESULTS);
  }

  /** Returns the most options that an entry has. */
  final int wanted() {
    return size == null ? DEFAULT_SIZE : size;
  }

  /** Returns how many of the best a shard is to be sure of, if the ranking takes {@code top}. */
  final int onShard(int top) {
    return shardSize == null ? top : Math.max(top, shardSize);
  }

  @Override
  protected final SuggestionContext build(QueryShardContext shard) {
    if (prefix != null || regex != null) {
      throw new IllegalArgumentException(
          "[%s] takes [text], not [%s]"
              .formatted(getWriteableName(), prefix != null ? "prefix" : "regex"));
    }
    SuggestionContext context =
        new SuggestionContext(new Surveyor(ShardFields.of(spelling, shard)), shard) {};
    context.setField(field);
    if (text != null) {
      context.setText(new BytesRef(text));
    }
    return context;
  }

  private final class Surveyor extends Suggester<SuggestionContext> {
    private final ShardFields fields;

    Surveyor(ShardFields fields) {
      this.fields = fields;
    }

    @Override
    protected SummedSuggestion<?> innerExecute(
        String name, SuggestionContext context, IndexSearcher searcher, CharsRefBuilder spare)
        throws IOException {
      return answer(name, context, searcher.getIndexReader());
    }

    @Override
    protected SummedSuggestion<?> emptySuggestion(
        String name, SuggestionContext context, CharsRefBuilder spare) throws IOException {
      return answer(name, context, new MultiReader());
    }

    private SummedSuggestion<?> answer(String name, SuggestionContext context, IndexReader shard)
        throws IOException {
      String typed = context.getText().utf8ToString();
      int length = typed.codePointCount(0, typed.length());
      if (length > MOST_CHARACTERS) {
        throw new IllegalArgumentException(
            "[text] has " + length + " characters, and the limit is " + MOST_CHARACTERS);
      }
      return suggestion(name, typed, fields.isEmpty() ? Survey.NONE : survey(typed, fields, shard));
    }
  }
}
