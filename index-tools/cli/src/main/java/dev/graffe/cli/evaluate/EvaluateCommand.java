package dev.graffe.cli.evaluate;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.typos.Pair;
import dev.graffe.cli.input.typos.PairList;
import dev.graffe.cli.input.typos.Spellings;
import dev.graffe.cli.options.EditLimit;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.output.OutputFile;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe evaluate}. */
@Command(
    description = {
      "Measure how often the intended word is found.",
      "A row is 'typed<TAB>intended', with an optional '<TAB>count'. For --task correct it is a query"
          + " and every accepted spelling, and for --task prose a typed and an intended sentence."
    },
    footer = {
      "  graffe evaluate typos.tsv --index my-index",
      "  graffe evaluate test.tsv --model shop.model --without search-log.tsv",
      "  graffe evaluate typos.tsv --tune-prior --output tuned.model",
      "  graffe evaluate typos.tsv --require 85,95",
      "  graffe evaluate queries.tsv --task correct --require 30,5"
    })
public final class EvaluateCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "PAIRS", description = "A plain or gzip file; - is standard input.")
  private Path file = Inputs.STANDARD_INPUT;

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description =
          "suggest (default), complete on each prefix of 3 letters or more, correct or prose.")
  private Task task = Task.SUGGEST;

  @Mixin private IndexOption index = new IndexOption();
  @Mixin private ModelOption model = new ModelOption();

  @Option(
      names = "--max-edits",
      paramLabel = "K",
      description = "The most edits, 0 to 4 (default: grows with the word's length).")
  private @Nullable Integer maxEdits;

  @Option(
      names = "--without",
      paramLabel = "FILE",
      description = "Leave out rows whose typed text is in this pair file. May be repeated.")
  private List<Path> without = new ArrayList<>();

  @Option(names = "--misses", paramLabel = "N", description = "Misses to list (default: 10).")
  private int misses = 10;

  @Option(names = "--tune-prior", description = "Find the best weight for the prior, and use it.")
  private boolean tunePrior;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the tuned model here.")
  private @Nullable Path output;

  @Option(
      names = "--require",
      paramLabel = "FIRST,TOP5",
      converter = AccuracyGate.Converter.class,
      description =
          "Exit with 1 if accuracy is below either percentage. For correct and prose they are"
              + " FIXED,DAMAGED, a floor and a ceiling.")
  private @Nullable AccuracyGate required;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private ReadOptions reading = new ReadOptions();

  public EvaluateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    checkUsage();
    OutputFile tuned =
        output == null
            ? null
            : OutputFile.at(output, Stream.concat(Stream.of(file), without.stream()).toList());
    SearchOptions options = SearchOptions.defaults();
    options = maxEdits == null ? options : options.withMaxEdits(maxEdits);
    Optional<ErrorModel> named = model.load(streams.inputs(), index::model);
    try (FuzzyIndex opened = index.open()) {
      ErrorModel chosen = named.isPresent() ? named.get() : opened.options().model();
      if (task.rewrites()) {
        CorrectionEvaluation evaluation =
            CorrectionEvaluation.measure(
                task, opened, options.withModel(chosen), readSpellings(), misses);
        return show(
            evaluation, required == null ? Optional.empty() : required.shortfall(evaluation));
      }
      RankingEvaluator evaluator = new RankingEvaluator(task, opened, options, readPairs());
      if (tunePrior) {
        double before = chosen.priorWeight();
        chosen = evaluator.tunePrior(chosen);
        streams.note("best prior weight: " + chosen.priorWeight() + " (was " + before + ")");
      }
      if (tuned != null) {
        tuned.write(chosen.toText());
      }
      RankingEvaluation evaluation = evaluator.evaluate(chosen, misses);
      return show(
          evaluation,
          required == null ? Optional.empty() : required.shortfall(evaluation.overall()));
    }
  }

  private void checkUsage() {
    if (maxEdits != null) {
      EditLimit.check("--max-edits", maxEdits);
    }
    if (task.rewrites() && (tunePrior || !without.isEmpty())) {
      throw new UsageException(
          "--tune-prior and --without apply to the tasks suggest and complete");
    }
    if (misses < 0) {
      throw new UsageException("--misses must be 0 or more, not " + misses);
    }
    if (output != null && (!tunePrior || output.equals(Inputs.STANDARD_INPUT))) {
      throw new UsageException("--output names a file for the model that --tune-prior finds");
    }
  }

  private List<Pair> readPairs() throws IOException {
    List<Pair> pairs = new ArrayList<>();
    List<Report> reports = new ArrayList<>();
    reports.add(PairList.read(streams.inputs(), file, reading, pairs::add));
    Set<String> seen = new HashSet<>();
    for (Path training : without) {
      reports.add(
          PairList.read(
              streams.inputs(),
              training,
              reading.encodingOnly(),
              pair -> seen.add(RankingEvaluator.caseless(pair.typed()))));
    }
    int read = pairs.size();
    pairs.removeIf(
        pair -> pair.count() == 0 || seen.contains(RankingEvaluator.caseless(pair.typed())));
    if (pairs.isEmpty()) {
      throw new IOException(file + ": no pairs " + (read > 0 ? "are left " : "") + "to evaluate");
    }
    List<Pair> queries = pairs.stream().flatMap(task::queries).toList();
    if (queries.isEmpty()) {
      throw new IOException(file + ": no typed text has the 3 letters that a prefix needs");
    }
    reports.forEach(report -> report.lines().forEach(streams::note));
    if (pairs.size() < read) {
      streams.note("rows left out, by --without or a count of 0: " + (read - pairs.size()));
    }
    return queries;
  }

  private List<Spellings> readSpellings() throws IOException {
    List<Spellings> rows = new ArrayList<>();
    Report report =
        Spellings.read(
            streams.inputs(),
            file,
            reading,
            row -> {
              if (task == Task.PROSE) {
                CorrectionEvaluation.checkSentence(row);
              }
              rows.add(row);
            });
    if (rows.isEmpty()) {
      throw new IOException(file + ": no rows to evaluate");
    }
    report.lines().forEach(streams::note);
    return rows;
  }

  private int show(Answer evaluation, Optional<String> shortfall) throws IOException {
    boolean met = shortfall.isEmpty();
    try {
      streams.print(json ? List.of(Json.object(evaluation::writeMembers)) : evaluation.lines());
    } catch (Streams.ClosedPipeException e) {
      // A reader such as head must not turn a failed check into a success.
      if (met) {
        throw e;
      }
    }
    shortfall.ifPresent(streams::error);
    return met ? ExitStatus.DONE : ExitStatus.BAD_DATA;
  }
}
