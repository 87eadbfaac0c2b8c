package dev.graffe.cli.train;

import dev.graffe.LogTrainer;
import dev.graffe.cli.input.log.LoggedSearch;
import dev.graffe.cli.input.log.QueryLog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A training on the searches of a log, and what to tell the user of it.
 *
 * @param corrected the queries that were corrected
 * @param refused those that the index refused
 */
record LogTraining(LogTrainer.Result result, int corrected, int refused) {
  /** These hold more typos than a model needs, and bound the work for a log of any length. */
  private static final int MOST_QUERIES = 200_000;

  private static final int EXAMPLES = 5;

  static LogTraining run(QueryLog log, LogTrainer trainer) throws IOException {
    // Equal counts go by their hash, so that the limit does not cut off the end of the alphabet.
    List<String> queries =
        log.searches().stream()
            .sorted(
                Comparator.comparingLong(LoggedSearch::count)
                    .reversed()
                    .thenComparingInt(search -> Integer.reverse(search.query().hashCode())))
            .map(LoggedSearch::query)
            .distinct()
            .limit(MOST_QUERIES)
            .toList();
    if (queries.isEmpty()) {
      throw new IOException("the log holds no query to learn from");
    }
    int refused = 0;
    for (String query : queries) {
      try {
        trainer.add(query);
      } catch (IllegalArgumentException e) {
        refused++;
      }
    }
    return new LogTraining(trainer.train(), queries.size() - refused, refused);
  }

  /** Says what was learned from, and how to use it. A path is null if no option named it. */
  List<String> summary(@Nullable Path index, @Nullable Path output) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "queries checked: %,d%s%s; typos corrected with confidence: %,d",
            corrected,
            corrected + refused == MOST_QUERIES ? " (the commonest)" : "",
            refused == 0 ? "" : String.format(Locale.ROOT, "; refused as too long: %,d", refused),
            result.corrections().size()));
    if (!result.corrections().isEmpty()) {
      lines.add(
          result.corrections().entrySet().stream()
              .limit(EXAMPLES)
              .map(typo -> typo.getKey() + " -> " + typo.getValue())
              .collect(Collectors.joining(", ", "  such as ", "")));
    }
    lines.add(verdict());
    if (result.verdict() == LogTrainer.Verdict.LEARNED) {
      lines.addAll(nextSteps(index, output));
    } else {
      lines.add("the starting model was written as it is, so there is nothing to install");
    }
    return lines;
  }

  private String verdict() {
    return switch (result.verdict()) {
      case TOO_FEW_TYPOS -> "model unchanged: too few words have a typo; try a longer log";
      case NO_BETTER_FIT ->
          "model unchanged: a learned one did not predict the typos of held-out words clearly better";
      case NO_BETTER_RANKING ->
          "model unchanged: a learned one would mend hardly any first suggestion";
      case LEARNED ->
          String.format(
              Locale.ROOT,
              "learned a model: it finds the typos of held-out words %.1f times as likely, and"
                  + " by its own estimate mends the first suggestion for %.1f%% of them",
              Math.exp(result.likelihoodGain()),
              100 * result.expectedGain());
    };
  }

  private static List<String> nextSteps(@Nullable Path index, @Nullable Path output) {
    String model = output == null ? "FILE" : output.toString();
    String save = output == null ? "save it with --output FILE; then " : "";
    return index == null
        ? List.of(save + "to use it, pass --model " + model + " to a query or to 'graffe build'")
        : List.of(
            save + "to use it, also in a server that is running:",
            "  graffe update --index " + index + " --model " + model,
            "and pass --model " + model + " whenever you build the index again");
  }
}
