package dev.graffe.cli.evaluate;

import dev.graffe.CorrectionWeights;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.typos.Spellings;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.output.OutputFile;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe fit}. */
@Command(
    modelTransformer = ReadOptions.WithoutMarkup.class,
    description = {
      "Fit the weights by which 'correct' decides, to labelled queries.",
      "A row is a query and every accepted spelling, parted by tabs. Give a fair sample, with the right queries in it. The fit starts from --correction-weights, or else from the index's."
    },
    footer = {
      "  graffe fit labelled.tsv --index shop --output shop.weights",
      "  graffe fit labelled.tsv --index shop --folds 5 --output shop.weights",
      "  graffe serve --index shop --correction-weights shop.weights"
    })
public final class FitCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Plain or gzip files; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file of weights to write (default: standard output).")
  private Path output = Inputs.STANDARD_INPUT;

  @Option(
      names = "--extra",
      paramLabel = "FILE",
      description =
          "Rows with a kind of mistake that the sample lacks. They move the weights, but are not measured. May be repeated.")
  private List<Path> extraFiles = new ArrayList<>();

  @Mixin private IndexOption index = new IndexOption();
  @Mixin private CorrectionOptions correction = new CorrectionOptions();
  @Mixin private ModelOption model = new ModelOption();

  @Option(names = "--prose", description = "The rows are sentences, in which capitals mark names.")
  private boolean prose;

  @Option(
      names = "--ignore-spaces",
      description = "Count a reading as right whatever its spaces, hyphens and apostrophes.")
  private boolean spacesIgnored;

  @Option(
      names = "--folds",
      paramLabel = "K",
      description =
          "Also report accuracy on rows that a fit has not seen, by K-fold cross-validation.")
  private @Nullable Integer folds;

  @Mixin private ReadOptions reading = new ReadOptions();

  public FitCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (folds != null && (folds < 2 || folds > 100)) {
      throw new UsageException("--folds must be from 2 to 100, not " + folds);
    }
    OutputFile file =
        output.equals(Inputs.STANDARD_INPUT)
            ? null
            : OutputFile.at(output, Stream.concat(files.stream(), extraFiles.stream()).toList());
    Task task = prose ? Task.PROSE : Task.CORRECT;
    List<Spellings> rows = read(files);
    List<Spellings> extra = read(extraFiles);
    SearchOptions defaults = SearchOptions.defaults().withProse(prose);
    SearchOptions options =
        model.load(streams.inputs(), index::model).map(defaults::withModel).orElse(defaults);
    try (FuzzyIndex opened = index.open(streams);
        CorrectionOptions.Opened named = correction.open(streams.inputs())) {
      CorrectionWeights base =
          Objects.requireNonNullElse(named.weights(), opened.options().correctionWeights());
      Fitting fitting = new Fitting(opened, named.applyTo(options), base, task, spacesIgnored);

      fitting.warning(rows).ifPresent(streams::note);
      String weights = fitting.fit(rows, extra).toText();
      if (file == null) {
        streams.print(weights.lines().toList());
      } else {
        file.write(weights);
      }
      if (folds != null) {
        streams.note("before           " + fitting.measureBase(rows).summary());
        streams.note("cross-validated  " + fitting.crossValidate(rows, extra, folds).summary());
      }
    }
    return ExitStatus.DONE;
  }

  private List<Spellings> read(List<Path> labelled) throws IOException {
    List<Spellings> rows = new ArrayList<>();
    for (Path file : labelled) {
      rows.addAll(new TestSet(file, reading, streams).spellings(Task.CORRECT));
    }
    return rows;
  }
}
