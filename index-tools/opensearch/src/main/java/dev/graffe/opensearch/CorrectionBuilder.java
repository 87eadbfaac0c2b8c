package dev.graffe.opensearch;

import dev.graffe.SearchOptions;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;

/** The request of {@code graffe_phrase}, which corrects a whole query. */
final class CorrectionBuilder extends SurveyBuilder<CorrectionBuilder> {
  static final String NAME = "graffe_phrase";

  /**
   * The least confidence of an option. Without it there are options unless the advice is silence.
   */
  final @Nullable Float minScore;

  final @Nullable Highlight highlight;

  CorrectionBuilder(Spelling spelling, @Nullable Float minScore, @Nullable Highlight highlight) {
    super(spelling);
    this.minScore = minScore;
    this.highlight = highlight;
  }

  CorrectionBuilder(StreamInput in, ErrorModels models) throws IOException {
    super(in, models);
    minScore = in.readOptionalFloat();
    highlight = in.readOptionalWriteable(Highlight::read);
  }

  static CorrectionBuilder parse(XContentParser parser, ErrorModels models) throws IOException {
    Parameters parameters = new Parameters(NAME, parser);
    Parameters highlight = parameters.object("highlight");
    CorrectionBuilder request =
        new CorrectionBuilder(
            Spelling.parse(parameters, models),
            parameters.number("min_score", 1),
            highlight == null ? null : Highlight.parse(highlight));
    request.parseSizes(parameters);
    parameters.finish();
    return request;
  }

  /** Returns the library's top, which is never so low that the advice depends on the size. */
  int top() {
    return Math.max(wanted(), SearchOptions.defaults().top());
  }

  @Override
  Survey survey(String typed, ShardFields fields, IndexReader shard) throws IOException {
    return new Survey(
        fields.mapped(),
        List.of(),
        fields
            .speller()
            .candidates(fields.withText(shard), typed, spelling.options(onShard(top()))));
  }

  @Override
  CorrectionSuggestion suggestion(String name, String typed, Survey survey) {
    return new CorrectionSuggestion(name, this, typed, survey);
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    spelling.writeTo(out);
    out.writeOptionalFloat(minScore);
    out.writeOptionalWriteable(highlight);
  }

  @Override
  protected XContentBuilder innerToXContent(XContentBuilder json, Params params)
      throws IOException {
    spelling.print(json);
    if (minScore != null) {
      json.field("min_score", minScore);
    }
    if (highlight != null) {
      highlight.print(json);
    }
    return json;
  }

  @Override
  protected boolean doEquals(CorrectionBuilder other) {
    return spelling.equals(other.spelling)
        && Objects.equals(minScore, other.minScore)
        && Objects.equals(highlight, other.highlight);
  }

  @Override
  protected int doHashCode() {
    return Objects.hash(spelling, minScore, highlight);
  }
}
