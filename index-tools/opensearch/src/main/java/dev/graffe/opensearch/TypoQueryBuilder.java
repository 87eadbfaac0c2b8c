package dev.graffe.opensearch;

import dev.graffe.SearchOptions;
import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.common.bytes.BytesArray;
import org.opensearch.core.common.bytes.BytesReference;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.Operator;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.index.query.QueryShardContext;

/**
 * The query {@code graffe_match}. Its rewrite on the coordinating node gathers the candidates of
 * all shards, and it takes them to each shard, so that all correct the same words.
 */
final class TypoQueryBuilder extends AbstractQueryBuilder<TypoQueryBuilder> {
  static final String NAME = "graffe_match";

  private final Match match;
  private final Stage stage;

  /** What the request says. */
  private record Match(String text, Spelling spelling, Operator operator, int maxExpansions) {}

  /** How far the gathering of candidates has come. */
  private sealed interface Stage {}

  /** Not begun, which it never is outside a search. */
  private record Parsed() implements Stage {}

  private record Gathering(AtomicReference<@Nullable Gathered> result) implements Stage {}

  /** Done. The candidates stay bytes, by which two queries are compared; none means no answer. */
  private record Gathered(BytesReference candidates) implements Stage {}

  private TypoQueryBuilder(Match match, Stage stage) {
    this.match = match;
    this.stage = stage;
  }

  TypoQueryBuilder(StreamInput in, ErrorModels models) throws IOException {
    super(in);
    match =
        new Match(
            in.readString(), Spelling.read(in, models), Operator.readFromStream(in), in.readVInt());
    stage = in.readBoolean() ? new Gathered(new BytesArray(in.readByteArray())) : new Parsed();
  }

  static TypoQueryBuilder parse(XContentParser parser, ErrorModels models) throws IOException {
    Parameters parameters = new Parameters(NAME, parser);
    Match match =
        new Match(
            parameters.requiredText("query"),
            Spelling.parse(parameters, models),
            Operator.fromString(parameters.choice("operator", "or", "and")),
            parameters.integer(
                "max_expansions", 1, Spelling.MOST_RESULTS, SearchOptions.defaults().top()));
    TypoQueryBuilder query =
        new TypoQueryBuilder(match, new Parsed())
            .boost(
                Objects.requireNonNullElse(
                    parameters.number("boost", Float.MAX_VALUE), DEFAULT_BOOST))
            .queryName(parameters.text("_name"));
    parameters.finish();
    return query;
  }

  @Override
  protected QueryBuilder doRewrite(QueryRewriteContext context) {
    if (stage instanceof Gathering gathering) {
      Gathered gathered = gathering.result.get();
      return gathered == null ? this : new TypoQueryBuilder(match, gathered);
    } else if (stage instanceof Gathered || context.convertToCoordinatorContext() == null) {
      return this;
    }
    CorrectionBuilder request =
        new CorrectionBuilder(match.spelling, null, null)
            .text(match.text)
            .size(match.maxExpansions);
    AtomicReference<@Nullable Gathered> result = new AtomicReference<>();
    context.registerAsyncAction(
        (client, done) ->
            SearchScope.gather(
                client,
                request,
                ActionListener.wrap(
                    candidates -> {
                      result.set(
                          new Gathered(
                              new BytesArray(
                                  candidates.map(ShardCandidates::toBytes).orElse(new byte[0]))));
                      done.onResponse(null);
                    },
                    done::onFailure)));
    return new TypoQueryBuilder(match, new Gathering(result));
  }

  @Override
  protected Query doToQuery(QueryShardContext context) throws IOException {
    if (context.searcher() == null) {
      throw new IllegalArgumentException(
          "["
              + NAME
              + "] is built from a shard's words, so an alias or a percolator cannot keep it");
    }
    IndexReader shard = context.searcher().getIndexReader();
    ShardFields fields = ShardFields.of(match.spelling, context);
    ShardCandidates all = null;
    if (!(stage instanceof Gathered gathered)) {
      match.spelling.requireMapped(fields.mapped());
    } else if (gathered.candidates.length() > 0) {
      all = ShardCandidates.fromBytes(BytesReference.toBytes(gathered.candidates));
    }
    if (all == null) {
      fields = fields.indexedIn(shard);
    }
    if (fields.isEmpty()) {
      return new MatchNoDocsQuery("the shard has none of the fields " + match.spelling.fields());
    }
    SearchOptions options = match.spelling.options(match.maxExpansions);
    Occur occur = match.operator.toBooleanClauseOccur();
    return all == null
        ? fields.speller().query(fields.withText(shard), match.text, occur, options)
        : fields.speller().query(shard, match.text, occur, options, all);
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeString(match.text);
    match.spelling.writeTo(out);
    match.operator.writeTo(out);
    out.writeVInt(match.maxExpansions);
    out.writeBoolean(stage instanceof Gathered);
    if (stage instanceof Gathered gathered) {
      out.writeByteArray(BytesReference.toBytes(gathered.candidates));
    }
  }

  @Override
  protected void doXContent(XContentBuilder json, Params params) throws IOException {
    json.startObject(NAME).field("query", match.text);
    match.spelling.print(json);
    json.field("operator", match.operator.name().toLowerCase(Locale.ROOT));
    json.field("max_expansions", match.maxExpansions);
    printBoostAndQueryName(json);
    json.endObject();
  }

  @Override
  protected boolean doEquals(TypoQueryBuilder other) {
    return match.equals(other.match) && stage.equals(other.stage);
  }

  @Override
  protected int doHashCode() {
    return Objects.hash(match, stage);
  }
}
