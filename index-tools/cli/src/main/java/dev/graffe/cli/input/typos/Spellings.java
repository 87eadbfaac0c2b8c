package dev.graffe.cli.input.typos;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A text as it was typed, and the ways in which it may rightly be spelt.
 *
 * @param typed the query or the sentence
 * @param accepted at least one spelling, which may be the typed one
 */
public record Spellings(String typed, List<String> accepted) {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(typed|query|typo)\t(intended|accepted|correction)s?(\t.*)?");

  /**
   * Gives each row of a tab-separated file to the sink, which may refuse it as bad with an {@link
   * IllegalArgumentException}.
   */
  public static Report read(Inputs inputs, Path file, ReadOptions options, Consumer<Spellings> sink)
      throws IOException {
    try (LineSource lines = options.open(inputs, file)) {
      Separator separator =
          Objects.requireNonNullElse(options.suiting(lines).separator(), Separator.TAB);
      Report report = lines.report();
      new Rows(lines, options)
          .read(
              sample -> sample,
              line -> {
                List<String> cells = separator.split(line.text());
                if (report.rows() == 0 && HEADER.matcher(String.join("\t", cells)).matches()) {
                  report.note("passed over as title or header", line);
                } else if (!cells.isEmpty()) {
                  sink.accept(of(cells));
                  report.countRow();
                }
              });
      return report;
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
