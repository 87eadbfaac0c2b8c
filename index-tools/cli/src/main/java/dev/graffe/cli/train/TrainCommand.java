package dev.graffe.cli.train;

import dev.graffe.FuzzyIndex;
import dev.graffe.LogTrainer;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.typos.Pair;
import dev.graffe.cli.input.typos.PairList;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.options.KeyboardOption;
import dev.graffe.cli.options.LogOption;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.output.OutputFile;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Trainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe train}. */
@Command(
    modelTransformer = ReadOptions.WithoutMarkup.class,
    description = {
      "Learn an error model from real misspellings, or from a log of raw queries.",
      "A row of PAIRS is 'typed<TAB>intended', with an optional '<TAB>count'. A log needs no"
          + " labels: the index corrects it, and its model changes only on evidence of a gain."
    },
    footer = {
      "  graffe train typos.tsv --output shop.model",
      "  graffe train --log queries.jsonl --index shop --output shop.model",
      "  graffe train tippfehler.csv --keyboard qwertz --output german.model"
    })
public final class TrainCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "PAIRS", description = "Plain or gzip files; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Mixin private LogOption log = new LogOption();
  @Mixin private IndexOption index = new IndexOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The model file to write (default: standard output).")
  private Path output = Inputs.STANDARD_INPUT;

  @Option(
      names = "--base",
      paramLabel = "NAME|FILE",
      completionCandidates = ModelOption.Names.class,
      description =
          "The model to refine: a file, or one of ${COMPLETION-CANDIDATES} (default: default,"
              + " or with --log the index's own).")
  private @Nullable String base;

  @Mixin private KeyboardOption keyboards = new KeyboardOption();
  @Mixin private CorrectionOptions correction = new CorrectionOptions();
  @Mixin private ReadOptions reading = new ReadOptions();

  private long used;
  private long unused;

  public TrainCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    checkUsage();
    List<Path> inputs = log.isGiven() ? log.files() : files;
    OutputFile file = output.equals(Inputs.STANDARD_INPUT) ? null : OutputFile.at(output, inputs);
    if (log.isGiven()) {
      learnFromLog(file);
    } else {
      learnFromPairs(file);
    }
    return ExitStatus.DONE;
  }

  private void checkUsage() {
    if (log.isGiven() != files.isEmpty()) {
      throw new UsageException(
          log.isGiven()
              ? "pass files of PAIRS or --log, not both"
              : "name a file of PAIRS, or a log of queries with --log");
    } else if (!log.isGiven() && (index.folder().isPresent() || correction.isGiven())) {
      throw new UsageException(
          "--index, --background and --correction-weights are for --log; pairs need no index");
    } else if (log.isGiven() && reading.namesLayout()) {
      throw new UsageException(
          "a log has no columns; of the options for reading, pass only --encoding");
    }
  }

  private void learnFromLog(@Nullable OutputFile file) throws IOException {
    try (FuzzyIndex opened = index.open(streams);
        CorrectionOptions.Opened named = correction.open(streams.inputs())) {
      named.check(opened);
      ErrorModel start =
          keyboards.applyTo(
              base == null
                  ? opened.options().model()
                  : ModelOption.read("--base", base, streams.inputs()));
      LogTraining training =
          LogTraining.run(
              log.read(streams, reading.encoding()),
              LogTrainer.refining(start, opened, named.applyTo(SearchOptions.defaults())));
      write(training.result().model(), file);
      training
          .summary(index.folder().orElse(null), file == null ? null : output)
          .forEach(streams::note);
    }
  }

  private void learnFromPairs(@Nullable OutputFile file) throws IOException {
    String start = Objects.requireNonNullElse(base, "default");
    Trainer trainer =
        Trainer.refining(keyboards.applyTo(ModelOption.read("--base", start, streams.inputs())));
    List<Report> reports = new ArrayList<>();
    for (Path pairs : files) {
      reports.add(PairList.read(streams.inputs(), pairs, reading, pair -> add(pair, trainer)));
    }
    if (used == 0) {
      throw new IOException(
          "no misspelling to learn from; a row is the typed text, then an intended one that is a"
              + " few edits away");
    }
    write(trainer.train(), file);
    reports.forEach(report -> report.lines().forEach(streams::note));
    streams.note(
        String.format(Locale.ROOT, "pairs used: %,d; pairs that teach nothing: %,d", used, unused));
  }

  private void write(ErrorModel model, @Nullable OutputFile file) throws IOException {
    if (file == null) {
      streams.print(model.toText().lines().toList());
    } else {
      file.write(model.toText());
    }
  }

  private void add(Pair pair, Trainer trainer) {
    if (trainer.add(pair.typed(), pair.intended(), pair.count())) {
      used++;
    } else {
      unused++;
    }
  }
}
