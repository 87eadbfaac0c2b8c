package dev.graffe.cli.train;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.typos.Pair;
import dev.graffe.cli.input.typos.PairList;
import dev.graffe.cli.options.KeyboardOption;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.output.OutputFile;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.model.Trainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe train}. */
@Command(
    description = {
      "Learn an error model from real misspellings.",
      "A row is 'typed<TAB>intended', with an optional '<TAB>count'."
    },
    footer = {
      "  graffe train search-log.tsv --output shop.model",
      "  graffe train tippfehler.csv --keyboard qwertz --output german.model"
    })
public final class TrainCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "PAIRS",
      arity = "1..*",
      description = "Plain or gzip files; - is standard input.")
  private List<Path> files = new ArrayList<>();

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
          "The model to refine: a file, or one of ${COMPLETION-CANDIDATES} (default: default).")
  private String base = "default";

  @Mixin private KeyboardOption keyboards = new KeyboardOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  private long used;
  private long unused;

  public TrainCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    OutputFile file = output.equals(Inputs.STANDARD_INPUT) ? null : OutputFile.at(output, files);
    Trainer trainer =
        Trainer.refining(keyboards.applyTo(ModelOption.read("--base", base, streams.inputs())));
    List<Report> reports = new ArrayList<>();
    for (Path pairs : files) {
      reports.add(PairList.read(streams.inputs(), pairs, reading, pair -> add(pair, trainer)));
    }
    if (used == 0) {
      throw new IOException(
          "no misspelling to learn from; a row is the typed text, then an intended one that is a"
              + " few edits away");
    }
    String model = trainer.train().toText();
    if (file == null) {
      streams.print(model.lines().toList());
    } else {
      file.write(model);
    }
    reports.forEach(report -> report.lines().forEach(streams::note));
    streams.note(
        String.format(Locale.ROOT, "pairs used: %,d; pairs that teach nothing: %,d", used, unused));
    return ExitStatus.DONE;
  }

  private void add(Pair pair, Trainer trainer) {
    if (trainer.add(pair.typed(), pair.intended(), pair.count())) {
      used++;
    } else {
      unused++;
    }
  }
}
