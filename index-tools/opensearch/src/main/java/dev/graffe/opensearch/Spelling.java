package dev.graffe.opensearch;

import dev.graffe.SearchOptions;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;
import org.opensearch.core.xcontent.XContentBuilder;

/**
 * The parameters that the suggesters and the query share.
 *
 * @param fields names, or patterns with {@code *}
 * @param analyzer the name of one to use in place of each field's search analyzer
 * @param maxEdits a fixed budget for each word, in place of one that grows with its length
 * @param model the name of one among {@code models}, in place of the default
 */
record Spelling(
    List<String> fields,
    @Nullable String analyzer,
    @Nullable Integer maxEdits,
    @Nullable String model,
    ErrorModels models)
    implements Writeable {
  /** The most suggestions or expansions that a request may ask for. */
  static final int MOST_RESULTS = 1000;

  private static final int MOST_EDITS = 4;

  static Spelling parse(Parameters parameters, ErrorModels models) {
    Set<String> fields = new LinkedHashSet<>(parameters.names("field"));
    fields.addAll(parameters.names("fields"));
    if (fields.isEmpty()) {
      throw parameters.refusal("needs [field] or [fields]");
    }
    for (String field : fields) {
      if (field.contains("^")) {
        throw parameters.refusal("takes no boost for a field, as in [" + field + "]");
      }
    }
    String model = parameters.text("model");
    if (model != null) {
      // Refused here, a wrong name is one error and not one for each shard.
      models.named(model);
    }
    return new Spelling(
        List.copyOf(fields),
        parameters.text("analyzer"),
        parameters.integer("max_edits", 0, MOST_EDITS),
        model,
        models);
  }

  static Spelling read(StreamInput in, ErrorModels models) throws IOException {
    return new Spelling(
        in.readStringList(),
        in.readOptionalString(),
        in.readOptionalVInt(),
        in.readOptionalString(),
        models);
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeStringCollection(fields);
    out.writeOptionalString(analyzer);
    out.writeOptionalVInt(maxEdits);
    out.writeOptionalString(model);
  }

  void print(XContentBuilder json) throws IOException {
    json.field("fields", fields);
    if (analyzer != null) {
      json.field("analyzer", analyzer);
    }
    if (maxEdits != null) {
      json.field("max_edits", maxEdits);
    }
    if (model != null) {
      json.field("model", model);
    }
  }

  SearchOptions options(int top) {
    SearchOptions options = SearchOptions.defaults().withTop(top);
    if (maxEdits != null) {
      options = options.withMaxEdits(maxEdits);
    }
    return model == null ? options : options.withModel(models.named(model));
  }

  /** Refuses a field that is not among those that some index maps. */
  void requireMapped(Set<String> mapped) {
    for (String field : fields) {
      if (!mapped.contains(field)) {
        throw new IllegalArgumentException(
            "no text or keyword field [" + field + "] is mapped in the indices searched");
      }
    }
  }
}
