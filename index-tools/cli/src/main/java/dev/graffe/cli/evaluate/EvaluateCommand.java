package dev.graffe.cli.evaluate;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.EditLimit;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.output.OutputFile;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe evaluate}. */
@Command(
    modelTransformer = ReadOptions.WithoutMarkup.class,
    description = {
      "Measure how often the intended word or entry is found.",
      "A row is 'typed<TAB>intended', with an optional '<TAB>count'. For --task search it is a query"
          + " and the ids of the entries wanted, for --task correct a query and every"
          + " accepted spelling, and for --task prose a typed and an intended sentence."
    },
    footer = {
      "  graffe evaluate typos.tsv --index my-index",
      "  graffe evaluate test.tsv --model shop.model --without search-log.tsv",
      "  graffe evaluate typos.tsv --tune-prior --output tuned.model",
      "  graffe evaluate typos.tsv --require 85,95",
      "  graffe evaluate searches.tsv --task search --index shop --require 75,43,empty=0.5",
      "  graffe evaluate names.tsv --task match --index companies",
      "  graffe evaluate queries.tsv --task correct --require 30,5"
    })
public final class EvaluateCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "A plain or gzip file; - is standard input.")
  private Path file = Inputs.STANDARD_INPUT;

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description =
          "suggest (default), complete on each prefix of 3 letters or more, search, match,"
              + " correct or prose.")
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

  @Option(
      names = "--regex",
      description = "For search, the wanted cells are regular expressions for the entries' texts.")
  private boolean regex;

  @Option(
      names = "--ignore-spaces",
      description = "For correct and prose, compare without spaces, hyphens and apostrophes.")
  private boolean spacesIgnored;

  @Mixin private CorrectionOptions correction = new CorrectionOptions();

  @Option(names = "--misses", paramLabel = "N", description = "Misses to list (default: 10).")
  private int misses = 10;

  @Option(names = "--tune-prior", description = "Find the best weight for the prior, and use it.")
  private boolean tunePrior;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the tuned model here.")
  private @Nullable Path output;

  @Option(
      names = "--require",
      paramLabel = "FIRST,TOP5",
      description =
          "Exit with 1 if accuracy is below either percentage. For search they are HIT,NDCG. For"
              + " correct and prose they are FIXED,DAMAGED, a floor and a ceiling. A percentage may"
              + " be named by its key in JSON, as in first=80 or 75,43,empty=0.5.")
  private @Nullable String required;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private ReadOptions reading = new ReadOptions();

  public EvaluateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    checkUsage();
    AccuracyGate gate = required == null ? AccuracyGate.OPEN : AccuracyGate.parse(required, task);
    OutputFile tuned =
        output == null
            ? null
            : OutputFile.at(output, Stream.concat(Stream.of(file), without.stream()).toList());
    SearchOptions options = SearchOptions.defaults();
    options = maxEdits == null ? options : options.withMaxEdits(maxEdits);
    Optional<ErrorModel> named = model.load(streams.inputs(), index::model);
    try (FuzzyIndex opened = index.open(streams);
        CorrectionOptions.Opened correcting = correction.open(streams.inputs())) {
      ErrorModel chosen = named.isPresent() ? named.get() : opened.options().model();
      options = options.withModel(chosen);
      TestSet rows = new TestSet(file, reading, streams);
      return show(
          switch (task) {
            case SUGGEST, COMPLETE, MATCH ->
                rank(
                    new RankingEvaluator(task, opened, options, rows.pairs(task, without)),
                    chosen,
                    tuned);
            case SEARCH -> SearchEvaluation.measure(opened, options, rows.searches(regex), misses);
            case CORRECT, PROSE ->
                new CorrectionEvaluation(task, spacesIgnored, misses)
                    .measure(opened, correcting.applyTo(options), rows.spellings(task));
          },
          gate);
    }
  }

  private Evaluation rank(RankingEvaluator evaluator, ErrorModel given, @Nullable OutputFile tuned)
      throws IOException {
    ErrorModel chosen = given;
    if (tunePrior) {
      chosen = evaluator.tunePrior(given);
      streams.note(
          "best prior weight: " + chosen.priorWeight() + " (was " + given.priorWeight() + ")");
    }
    if (tuned != null) {
      tuned.write(chosen.toText());
    }
    return evaluator.evaluate(chosen, misses);
  }

  private void checkUsage() {
    if (maxEdits != null) {
      EditLimit.check("--max-edits", maxEdits);
    }
    if (task != Task.SUGGEST && task != Task.COMPLETE && (tunePrior || !without.isEmpty())) {
      throw new UsageException(
          "--tune-prior and --without apply to the tasks suggest and complete");
    }
    if (regex && task != Task.SEARCH) {
      throw new UsageException("--regex applies to the task search");
    }
    if ((spacesIgnored || correction.isGiven()) && task != Task.CORRECT && task != Task.PROSE) {
      throw new UsageException(
          "--ignore-spaces, --background and --correction-weights apply to the tasks correct and prose");
    }
    if (misses < 0) {
      throw new UsageException("--misses must be 0 or more, not " + misses);
    }
    if (output != null && (!tunePrior || output.equals(Inputs.STANDARD_INPUT))) {
      throw new UsageException("--output names a file for the model that --tune-prior finds");
    }
  }

  private int show(Evaluation evaluation, AccuracyGate gate) throws IOException {
    List<String> shortfalls = gate.shortfalls(evaluation);
    boolean met = shortfalls.isEmpty();
    try {
      streams.print(json ? List.of(Json.object(evaluation::writeMembers)) : evaluation.lines());
    } catch (Streams.ClosedPipeException e) {
      // A reader such as head must not turn a failed check into a success.
      if (met) {
        throw e;
      }
    }
    shortfalls.forEach(streams::error);
    return met ? ExitStatus.DONE : ExitStatus.BAD_DATA;
  }
}
