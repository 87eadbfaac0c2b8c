package dev.graffe.cli.query;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.batch.QueryLoop;
import dev.graffe.cli.batch.TextFilter;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.options.EditLimit;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The arguments and options that all query commands share, and the code that opens the index and
 * runs the queries.
 */
final class QueryOptions {
  /** The part in which the query commands differ. */
  @FunctionalInterface
  interface Search {
    /** Answers a query, or refuses it with an {@link IllegalArgumentException}. */
    Answer answer(FuzzyIndex index, String query, SearchOptions options);
  }

  @Parameters(
      paramLabel = "TEXT",
      description = "One query each. Without any, each line of standard input is one.")
  private List<String> texts = new ArrayList<>();

  @Mixin private IndexOption index = new IndexOption();

  @Option(names = "--top", paramLabel = "N", description = "The most results (default: 5).")
  private @Nullable Integer top;

  @Option(
      names = "--max-edits",
      paramLabel = "K",
      description = "The most edits, 0 to 4 (default: grows with the word's length).")
  private @Nullable Integer maxEdits;

  @Mixin private ModelOption model = new ModelOption();

  @Option(names = "--json", description = "Print one JSON object a line for each query.")
  private boolean json;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of standard input (default: detected).")
  private @Nullable Charset encoding;

  /** Work on the open index. */
  @FunctionalInterface
  interface Work {
    /** Returns the exit status. */
    int run(FuzzyIndex index, SearchOptions options) throws IOException;
  }

  /** Tells whether a person is there to type the queries and to read the answers. */
  boolean isInteractive(Streams streams) {
    return texts.isEmpty() && !json && streams.isTerminal();
  }

  /** Answers every query, and returns the exit status. */
  int run(Streams streams, Search search) throws IOException {
    return withIndex(
        streams,
        (opened, options) ->
            answer(streams, false, query -> search.answer(opened, query, options)));
  }

  /**
   * Answers every query on an index that is open, and returns the exit status.
   *
   * @param browses whether the empty query is meant where no other is given, neither as an argument
   *     nor through a pipe or a file
   */
  int answer(Streams streams, boolean browses, Function<String, Answer> search) throws IOException {
    QueryLoop loop = new QueryLoop(streams, json, search);
    if (!texts.isEmpty()) {
      return loop.answer(texts);
    }
    List<String> otherwise = browses ? List.of("") : List.of();
    return browses && streams.isInputADevice()
        ? loop.answer(otherwise)
        : loop.answerStandardInput(encoding, otherwise);
  }

  /** Like {@link #run}, but the plain answer is the rewritten text alone. */
  int rewrite(Streams streams, Search search) throws IOException {
    if (json) {
      return run(streams, search);
    }
    return withIndex(
        streams,
        (opened, options) -> {
          TextFilter filter =
              new TextFilter(streams, text -> search.answer(opened, text, options).lines().get(0));
          return texts.isEmpty() ? filter.rewriteStandardInput(encoding) : filter.rewrite(texts);
        });
  }

  /** Opens the index for some work, and returns the exit status. */
  int withIndex(Streams streams, Work work) throws IOException {
    SearchOptions options = searchOptions(streams.inputs());
    try (FuzzyIndex opened = index.open(streams)) {
      return work.run(opened, options);
    }
  }

  /** Cuts a whole set of results to {@code --top}, if that was given. */
  <T> List<T> cut(List<T> results) {
    return top == null || top >= results.size() ? results : results.subList(0, top);
  }

  private SearchOptions searchOptions(Inputs inputs) throws IOException {
    SearchOptions options = SearchOptions.defaults();
    try {
      options = top == null ? options : options.withTop(top);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--top: " + e.getMessage());
    }
    if (maxEdits != null) {
      EditLimit.check("--max-edits", maxEdits);
      options = options.withMaxEdits(maxEdits);
    }
    return model.load(inputs, index::model).map(options::withModel).orElse(options);
  }
}
