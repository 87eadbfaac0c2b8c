package dev.graffe.cli.compare;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.typos.ConfusionMatrix;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.process.UsageException;
import dev.graffe.distance.Backtrace;
import dev.graffe.distance.EditCosts;
import dev.graffe.distance.Metric;
import dev.graffe.distance.TokenCosts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an edit distance and its costs, and the comparison they describe. */
final class EditOptions {
  private static final Pattern WORD = Pattern.compile("(?U)\\S+");

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "levenshtein, osa, damerau, lcs or hamming (default: levenshtein, or osa with --model or --swap-cost).")
  private @Nullable Metric metric;

  @Option(names = "--words", description = "Compare words, not letters.")
  private boolean words;

  @Option(names = "--substitution-cost", paramLabel = "COST", description = "Default: 1.")
  private @Nullable Double substitute;

  @Option(names = "--insertion-cost", paramLabel = "COST", description = "Default: 1.")
  private @Nullable Double insert;

  @Option(names = "--deletion-cost", paramLabel = "COST", description = "Default: 1.")
  private @Nullable Double delete;

  @Option(names = "--swap-cost", paramLabel = "COST", description = "Default: 1.")
  private @Nullable Double swap;

  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      completionCandidates = ModelOption.Names.class,
      description = "Take costs from an error model: a file, or one of ${COMPLETION-CANDIDATES}.")
  private @Nullable String model;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Take substitution costs from a confusion matrix of counts.")
  private @Nullable Path matrix;

  Metric metric() {
    return Objects.requireNonNullElse(
        metric, model == null && swap == null ? Metric.LEVENSHTEIN : Metric.OSA);
  }

  private boolean isWeighted() {
    return model != null || matrix != null || hasOperationCosts();
  }

  private boolean hasOperationCosts() {
    return Stream.of(substitute, insert, delete, swap).anyMatch(Objects::nonNull);
  }

  String join(List<String> tokens) {
    return String.join(words ? " " : "", tokens);
  }

  /** Returns the distance, from a kernel that needs no table where the costs allow. */
  double distance(String a, String b, Inputs inputs) throws IOException {
    check();
    boolean doubled =
        metric() == Metric.LEVENSHTEIN
            && cost(substitute) == 2
            && cost(insert) == 1
            && cost(delete) == 1;
    if (isWeighted() && !doubled) {
      return backtrace(a, b, inputs).distance();
    }
    Metric kernel = doubled ? Metric.LCS : metric();
    return words ? kernel.distance(split(a), split(b)) : kernel.distance(a, b);
  }

  Backtrace backtrace(String a, String b, Inputs inputs) throws IOException {
    check();
    if (model != null) {
      return metric().backtrace(a, b, ModelOption.read("--model", model, inputs));
    } else if (matrix != null) {
      return metric().backtrace(a, b, ConfusionMatrix.read(inputs, matrix, a + b));
    }
    return words
        ? metric().backtrace(split(a), split(b), operationCosts())
        : metric().backtrace(a, b, EditCosts.perLetter(operationCosts()));
  }

  private <T> TokenCosts<T> operationCosts() {
    return TokenCosts.perOperation(cost(insert), cost(delete), cost(substitute), cost(swap));
  }

  private void check() {
    if ((model != null && matrix != null)
        || ((model != null || matrix != null) && (words || hasOperationCosts()))) {
      throw new UsageException(
          "--model and --matrix price letters, so each goes without --words and other costs");
    }
    Metric chosen = metric();
    if ((swap != null && chosen != Metric.OSA && chosen != Metric.DAMERAU)
        || ((substitute != null || matrix != null) && chosen == Metric.LCS)
        || ((insert != null || delete != null) && chosen == Metric.HAMMING)) {
      throw new UsageException("a cost is given for an operation that this --metric does not have");
    }
  }

  private static double cost(@Nullable Double given) {
    if (given != null && !(given >= 0)) {
      throw new UsageException("a cost must be 0 or more, not " + given);
    }
    return given == null ? 1 : given;
  }

  private static List<String> split(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }
}
