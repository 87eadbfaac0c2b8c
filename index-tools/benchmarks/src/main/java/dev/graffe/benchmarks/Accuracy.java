package dev.graffe.benchmarks;

import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.Inputs.Pair;
import dev.graffe.benchmarks.engines.AspellPeer;
import dev.graffe.benchmarks.quality.RankMetrics;
import dev.graffe.benchmarks.quality.SpellChecker;
import dev.graffe.benchmarks.quality.SpellCheckers;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Prints a Markdown table of the accuracy of Graffe and its peers, on any words and pairs. */
public final class Accuracy {
  private static final String USAGE =
      """
      usage: Accuracy [--language CODE] [--without TRAINING_PAIRS] WORDS PAIRS...
        --language  Aspell's language; the default is en
        --without   adds a column for the rows whose typed word that file lacks""";

  private Accuracy() {}

  /** Some pairs under a heading. */
  record Column(String name, List<Pair> pairs) {}

  /** Runs the comparison; without arguments it prints its usage. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream errors) {
    Map<String, String> options = new HashMap<>();
    List<String> files = arguments;
    while (files.size() > 1 && Set.of("--language", "--without").contains(files.get(0))) {
      options.put(files.get(0), files.get(1));
      files = files.subList(2, files.size());
    }
    if (files.size() < 2 || files.stream().anyMatch(file -> file.startsWith("--"))) {
      errors.println(USAGE);
      return 2;
    }
    try {
      Map<String, Long> counts = Inputs.counts(Path.of(files.get(0)));
      List<Column> columns = new ArrayList<>();
      for (String file : files.subList(1, files.size())) {
        Path path = Path.of(file);
        columns.add(new Column(String.valueOf(path.getFileName()), Inputs.pairs(path)));
      }
      String training = options.get("--without");
      if (training != null) {
        columns.addAll(unseen(columns, Inputs.pairs(Path.of(training))));
      }
      print(
          SpellCheckers.on(counts, options.getOrDefault("--language", "en")), columns, out, errors);
      return 0;
    } catch (IOException | IllegalArgumentException e) {
      errors.println(e.getMessage());
      return 1;
    }
  }

  static List<Column> unseen(List<Column> columns, List<Pair> training) {
    Set<String> seen = new HashSet<>();
    training.forEach(pair -> seen.add(RankMetrics.lower(pair.typed())));
    List<Column> unseen = new ArrayList<>();
    for (Column column : columns) {
      List<Pair> pairs =
          column.pairs().stream()
              .filter(p -> !seen.contains(RankMetrics.lower(p.typed())))
              .toList();
      unseen.add(new Column(column.name() + ", unseen", pairs));
    }
    return unseen;
  }

  static void print(
      Map<String, SpellChecker> checkers, List<Column> columns, PrintStream out, PrintStream errors)
      throws IOException {
    List<String> typed =
        columns.stream().flatMap(c -> c.pairs().stream()).map(Pair::typed).distinct().toList();
    out.println(
        row(
            "first % / among five % / MRR",
            columns.stream().map(c -> c.name() + " (" + c.pairs().size() + ")").toList()));
    out.println(row("---", columns.stream().map(column -> "---").toList()));
    for (Map.Entry<String, SpellChecker> checker : checkers.entrySet()) {
      try {
        List<List<String>> answers = checker.getValue().suggest(typed);
        Map<String, List<String>> byTyped = new HashMap<>();
        for (int i = 0; i < typed.size(); i++) {
          byTyped.put(typed.get(i), answers.get(i));
        }
        out.println(row(checker.getKey(), columns.stream().map(c -> cell(c, byTyped)).toList()));
      } catch (AspellPeer.UnavailableException e) {
        errors.println("skipped " + checker.getKey() + ": " + e.getMessage());
      }
    }
  }

  private static String cell(Column column, Map<String, List<String>> answers) {
    List<Integer> ranks = new ArrayList<>();
    for (Pair pair : column.pairs()) {
      ranks.add(
          RankMetrics.rank(pair.intended(), Objects.requireNonNull(answers.get(pair.typed()))));
    }
    return new RankMetrics(ranks).cell();
  }

  private static String row(String name, List<String> cells) {
    return "| " + name + " | " + String.join(" | ", cells) + " |";
  }
}
