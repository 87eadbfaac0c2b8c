package dev.graffe.cli.batch;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Formats the answer to each query as text or JSON. A refused query is reported, and in JSON still
 * gets a line, so that output lines match input lines.
 */
public final class QueryLoop {
  private final Streams streams;
  private final boolean json;
  private final Function<String, Answer> search;

  public QueryLoop(Streams streams, boolean json, Function<String, Answer> search) {
    this.streams = streams;
    this.json = json;
    this.search = search;
  }

  /** Answers the queries, and returns the exit status. */
  public int answer(List<String> queries) throws IOException {
    boolean several = queries.size() > 1;
    return Batch.answer(streams, queries, query -> reply(query, several));
  }

  /**
   * Answers each line of standard input, and returns the exit status.
   *
   * @param otherwise the queries to answer if there is no line at all
   */
  public int answerStandardInput(@Nullable Charset encoding, List<String> otherwise)
      throws IOException {
    try (Lines lines = streams.inputs().open(Inputs.STANDARD_INPUT, encoding)) {
      int status =
          Batch.answer(
              streams, lines, query -> reply(query, true), reason -> refusal(null, reason));
      return lines.number() == 0 ? answer(otherwise) : status;
    }
  }

  private Reply reply(String query, boolean headed) throws IOException {
    Answer answer;
    try {
      answer = search.apply(query);
    } catch (IllegalArgumentException e) {
      return refusal(query, String.valueOf(e.getMessage()));
    }
    List<String> lines = new ArrayList<>();
    if (json) {
      lines.add(Json.answer(query, answer));
    } else if (headed) {
      lines.add(query + ":");
      answer.lines().forEach(line -> lines.add("  " + line));
    } else {
      lines.addAll(answer.lines());
    }
    return new Reply(Streams.printable(lines), null);
  }

  private Reply refusal(@Nullable String query, String reason) throws IOException {
    return new Reply(json ? Streams.printable(List.of(Json.refusal(query, reason))) : "", reason);
  }
}
