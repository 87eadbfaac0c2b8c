package dev.graffe.cli.index;

import dev.graffe.Changes;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.input.entries.EntryOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe update}. */
@Command(
    description = {
      "Add, replace, remove and reweight entries in one commit.",
      "A row names an entry by its id or, if it has none, by its text. Files are read with the"
          + " columns of the build, but for those that an option names."
    },
    footer = {
      "  graffe update --index my-index new.tsv --remove gone.txt",
      "  graffe update --index my-index --reweight sales.csv --id sku --weight sold",
      "  graffe update --index my-index --model shop.model"
    })
public final class UpdateCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "Entries to add; - is standard input.")
  private List<Path> added = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      required = true,
      description = "The index to change.")
  private Path folder = Path.of("");

  @Option(
      names = "--replace",
      paramLabel = "FILE",
      description = "Entries to put in place of the old.")
  private List<Path> replaced = new ArrayList<>();

  @Option(
      names = "--remove",
      paramLabel = "FILE",
      description = "Entries to remove: rows, or a list of texts or, with --id, of ids.")
  private List<Path> removed = new ArrayList<>();

  @Option(names = "--reweight", paramLabel = "FILE", description = "Entries and their new weights.")
  private List<Path> reweighted = new ArrayList<>();

  @Mixin private ModelOption model = new ModelOption();
  @Mixin private SourceOptions sources = new SourceOptions();

  public UpdateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (!added.isEmpty() || !replaced.isEmpty()) {
      sources.check(Stream.concat(added.stream(), replaced.stream()).toList());
    } else if (removed.isEmpty()
        && reweighted.isEmpty()
        && !sources.hasSideFiles()
        && !model.isGiven()) {
      throw new UsageException(
          "name a file to add, or pass --replace, --remove, --reweight, --pairs or --model");
    }
    List<String> summary;
    boolean old = FuzzyIndexWriter.hasOlderFormat(folder);
    // The writer comes first, so that its lock keeps the index as it is read here.
    try (Progress progress = Progress.start(streams);
        FuzzyIndexWriter writer = FuzzyIndexWriter.open(folder);
        FuzzyIndex before = FuzzyIndex.open(folder)) {
      LostValues lost = new LostValues(before, sources.entries().namesColumns());
      sources.entries().recall(before.options(), before.tags());
      UpdateSinks sinks = new UpdateSinks(writer, before, lost, progress, !reweighted.isEmpty());
      Optional<ErrorModel> named = model.load(streams.inputs(), before.options()::model);
      if (named.isPresent()) {
        writer.setModel(named.get());
      }
      Changes changes = change(writer, sinks, progress);
      summary = summary(changes, old);
      summary.addAll(sinks.warnings(changes));
    }
    summary.forEach(streams::note);
    return ExitStatus.DONE;
  }

  private Changes change(FuzzyIndexWriter writer, UpdateSinks sinks, Progress progress)
      throws IOException {
    Inputs inputs = streams.inputs();
    sources.readNames(inputs, removed, EntryOptions.Purpose.REMOVE, sinks.removing());
    if (sources.isRunningText()) {
      sources.readText(inputs, added, folder, writer, progress);
    } else {
      sources.readEntries(inputs, added, sinks.adding());
    }
    sources.readEntries(inputs, replaced, sinks.replacing());
    sources.readNames(inputs, reweighted, EntryOptions.Purpose.REWEIGHT, sinks.reweighting());
    sources.readSideFiles(inputs, writer, progress);
    return progress.commit(writer);
  }

  private List<String> summary(Changes changes, boolean wasOld) {
    List<String> lines = new ArrayList<>(sources.summary());
    lines.add(
        String.format(
            Locale.ROOT,
            "updated the index in %s: %,d added, %,d merged, %,d replaced, %,d removed, %,d reweighted",
            folder,
            changes.added(),
            changes.merged(),
            changes.replaced(),
            changes.removed(),
            changes.reweighted()));
    if (model.isGiven()) {
      lines.add("replaced its error model");
    }
    if (wasOld) {
      lines.add("note: the index was upgraded too, so earlier releases can no longer read it");
    }
    return lines;
  }
}
