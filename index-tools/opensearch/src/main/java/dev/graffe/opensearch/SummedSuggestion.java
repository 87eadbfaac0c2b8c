package dev.graffe.opensearch;

import java.io.IOException;
import java.util.List;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.rest.action.search.RestSearchAction;
import org.opensearch.search.suggest.Suggest;

/**
 * A suggestion that leaves a shard with a {@link Survey} and no entries, and gains those when it is
 * reduced, even alone. It keeps the survey, as a search across clusters reduces a second time.
 */
abstract class SummedSuggestion<E extends Suggest.Suggestion.Entry<?>>
    extends Suggest.Suggestion<E> {
  final String typed;
  final Survey survey;

  SummedSuggestion(String name, int size, String typed, Survey survey) {
    super(name, size);
    this.typed = typed;
    this.survey = survey;
  }

  SummedSuggestion(StreamInput in) throws IOException {
    super(in);
    this.typed = in.readString();
    this.survey = Survey.read(in);
  }

  abstract SurveyBuilder<?> request();

  /** Returns the suggestion, with its entries, for the survey of all shards. */
  abstract SummedSuggestion<E> ranked(Survey all);

  /** Returns the name of the stock suggester whose shape the reply has. */
  abstract String shape();

  @Override
  public final String getWriteableName() {
    return request().getWriteableName();
  }

  @Override
  public final void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    out.writeString(typed);
    survey.writeTo(out);
    request().writeTo(out);
  }

  @Override
  public final Suggest.Suggestion<E> reduce(List<Suggest.Suggestion<E>> shards) {
    List<Survey> surveys =
        shards.stream().map(each -> ((SummedSuggestion<E>) each).survey).toList();
    return ranked(sum(surveys));
  }

  /** Sums by halves, so that no word is copied once for every shard. */
  private static Survey sum(List<Survey> surveys) {
    int half = surveys.size() / 2;
    return half == 0
        ? surveys.get(0)
        : sum(surveys.subList(0, half)).plus(sum(surveys.subList(half, surveys.size())));
  }

  /** A typed key names the stock suggester, which is all that a client has a parser for. */
  @Override
  public final XContentBuilder toXContent(XContentBuilder json, Params params) throws IOException {
    boolean typedKeys = params.paramAsBoolean(RestSearchAction.TYPED_KEYS_PARAM, false);
    json.startArray(typedKeys ? shape() + "#" + name : name);
    for (E entry : entries) {
      entry.toXContent(json.startObject(), params).endObject();
    }
    return json.endArray();
  }
}
