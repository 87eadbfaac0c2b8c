package dev.graffe.cli.input.typos;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A text as it was typed, and the ways in which it may rightly be spelt.
 *
 * @param typed the query or the sentence
 * @param accepted at least one spelling, which may be the typed one
 */
public record Spellings(String typed, List<String> accepted) {
  /**
   * Gives each row of a file to the sink, which may refuse it as bad with an {@link
   * IllegalArgumentException}.
   */
  public static Report read(Inputs inputs, Path file, ReadOptions options, Consumer<Spellings> sink)
      throws IOException {
    try (LineSource lines = options.open(inputs, file)) {
      SpellingColumns columns = new SpellingColumns(options.suiting(lines), lines.report());
      new Rows(lines, options)
          .read(
              columns::belowHeader,
              line -> {
                List<String> cells = columns.typedFirst(line);
                if (!cells.isEmpty()) {
                  sink.accept(of(cells));
                  lines.report().countRow();
                }
              });
      return lines.report();
    }
  }

  private static Spellings of(List<String> cells) {
    if (cells.size() < 2 || cells.contains("")) {
      throw new IllegalArgumentException(
          "expected a typed text, a tab and its spelling; --separator names another sign");
    }
    return new Spellings(cells.get(0), List.copyOf(cells.subList(1, cells.size())));
  }
}
