package dev.graffe.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.search.suggest.term.TermSuggestionBuilder.SuggestMode;

/** The request of {@code graffe_term}, which suggests for each word of a text. */
final class WordSuggestionBuilder extends SurveyBuilder<WordSuggestionBuilder> {
  static final String NAME = "graffe_term";

  /** How many more words are ranked where some will be dropped for their counts. */
  private static final int SPARE = 20;

  final SuggestMode mode;
  final int minWordLength;
  final int minDocFreq;

  private WordSuggestionBuilder(Spelling spelling, Parameters parameters) {
    super(spelling);
    mode = SuggestMode.resolve(parameters.choice("suggest_mode", "missing", "popular", "always"));
    minWordLength = parameters.integer("min_word_length", 1, Integer.MAX_VALUE, 1);
    minDocFreq = parameters.integer("min_doc_freq", 0, Integer.MAX_VALUE, 0);
  }

  WordSuggestionBuilder(StreamInput in, ErrorModels models) throws IOException {
    super(in, models);
    mode = SuggestMode.readFromStream(in);
    minWordLength = in.readVInt();
    minDocFreq = in.readVInt();
  }

  static WordSuggestionBuilder parse(XContentParser parser, ErrorModels models) throws IOException {
    Parameters parameters = new Parameters(NAME, parser);
    WordSuggestionBuilder request =
        new WordSuggestionBuilder(Spelling.parse(parameters, models), parameters);
    request.parseSizes(parameters);
    parameters.finish();
    return request;
  }

  /** Returns how many words are ranked, of which the typed one may be the first. */
  int top() {
    return wanted()
        + (mode == SuggestMode.MISSING ? 0 : 1)
        + (mode == SuggestMode.POPULAR || minDocFreq > 1 ? SPARE : 0);
  }

  boolean isLongEnough(String word) {
    return word.codePointCount(0, word.length()) >= minWordLength;
  }

  @Override
  Survey survey(String typed, ShardFields fields, IndexReader shard) throws IOException {
    List<TypedWord> words = TypedWord.of(typed, fields, shard);
    return new Survey(
        fields.mapped(),
        words,
        fields
            .speller()
            .candidates(
                fields.withText(shard),
                words.stream().map(word -> word.in(typed)).filter(this::isLongEnough).toList(),
                mode == SuggestMode.MISSING ? 0 : Long.MAX_VALUE,
                spelling.options(onShard(top()))));
  }

  @Override
  WordSuggestion suggestion(String name, String typed, Survey survey) {
    return new WordSuggestion(name, this, typed, survey);
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    spelling.writeTo(out);
    mode.writeTo(out);
    out.writeVInt(minWordLength);
    out.writeVInt(minDocFreq);
  }

  @Override
  protected XContentBuilder innerToXContent(XContentBuilder json, Params params)
      throws IOException {
    spelling.print(json);
    return json.field("suggest_mode", mode.name().toLowerCase(Locale.ROOT))
        .field("min_word_length", minWordLength)
        .field("min_doc_freq", minDocFreq);
  }

  @Override
  protected boolean doEquals(WordSuggestionBuilder other) {
    return spelling.equals(other.spelling)
        && mode == other.mode
        && minWordLength == other.minWordLength
        && minDocFreq == other.minDocFreq;
  }

  @Override
  protected int doHashCode() {
    return Objects.hash(spelling, mode, minWordLength, minDocFreq);
  }
}
