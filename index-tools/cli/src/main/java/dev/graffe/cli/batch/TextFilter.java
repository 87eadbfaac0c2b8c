package dev.graffe.cli.batch;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites text line by line, and keeps the endings. A refused line is reported and passes as it
 * is, one that cannot be read becomes an empty line, and either makes the exit status 1.
 */
public final class TextFilter {
  private final Streams streams;
  private final Function<String, String> rewriter;
  private final boolean terminal;

  public TextFilter(Streams streams, Function<String, String> rewriter) {
    this.streams = streams;
    this.rewriter = rewriter;
    this.terminal = streams.isTerminal();
  }

  /** Rewrites each text as a line, and returns the exit status. */
  public int rewrite(List<String> texts) throws IOException {
    return Batch.answer(streams, texts, text -> reply("", text, "\n"));
  }

  /** Rewrites standard input, and returns the exit status. */
  public int rewriteStandardInput(@Nullable Charset encoding) throws IOException {
    try (Lines lines = streams.inputs().open(Inputs.STANDARD_INPUT, encoding)) {
      lines.keepEveryCharacter();
      return Batch.answer(streams, lines, this::replyToLine, reason -> new Reply("\n", reason));
    }
  }

  private Reply replyToLine(String line) {
    int start = line.startsWith("\uFEFF") ? 1 : 0;
    int end = line.length() - (line.endsWith("\n") || line.endsWith("\r") ? 1 : 0);
    return reply(line.substring(0, start), line.substring(start, end), line.substring(end));
  }

  private Reply reply(String mark, String text, String ending) {
    try {
      return new Reply(shown(mark + (text.isEmpty() ? text : rewriter.apply(text)) + ending), null);
    } catch (IllegalArgumentException e) {
      return new Reply(shown(mark + text + ending), String.valueOf(e.getMessage()));
    }
  }

  /** It is the user's own text, so only a terminal gets its controls escaped. */
  private String shown(String text) {
    return terminal ? Streams.printable(text.lines().toList()) : text;
  }
}
