package dev.graffe.cli.index;

import dev.graffe.Changes;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.WordPair;
import dev.graffe.cli.input.entries.EntryFile;
import dev.graffe.cli.input.entries.EntryOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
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

/** {@code graffe update}. */
@Command(
    description = {
      "Add, replace, remove and reweight entries in one commit.",
      "A row names an entry by its id or, if it has none, by its text."
    },
    footer = {
      "  graffe update --index my-index new.tsv --remove gone.txt",
      "  graffe update --index my-index --reweight sales.csv --id sku --weight sold"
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

  @Mixin private SourceOptions sources = new SourceOptions();

  public UpdateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (!added.isEmpty() || !replaced.isEmpty()) {
      sources.check();
    } else if (removed.isEmpty() && reweighted.isEmpty() && !sources.hasSideFiles()) {
      throw new UsageException(
          "name a file to add, or pass --replace, --remove, --reweight or --pairs");
    }
    Changes changes;
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(folder);
        Progress progress = Progress.start(streams)) {
      Inputs inputs = streams.inputs();
      sources.readNames(
          inputs,
          removed,
          EntryOptions.Purpose.REMOVE,
          entry -> {
            remove(writer, entry);
            progress.countRow();
          });
      if (sources.isRunningText()) {
        sources.readText(inputs, added, folder, writer, progress);
      } else {
        sources.readEntries(inputs, added, withPairs(writer::add, writer, progress));
      }
      sources.readEntries(
          inputs,
          replaced,
          entry -> {
            writer.replace(entry);
            progress.countRow();
          });
      sources.readNames(
          inputs,
          reweighted,
          EntryOptions.Purpose.REWEIGHT,
          entry -> {
            reweight(writer, entry);
            progress.countRow();
          });
      sources.readSideFiles(inputs, writer, progress);
      changes = progress.commit(writer);
    }
    sources.summary().forEach(streams::note);
    streams.note(
        String.format(
            Locale.ROOT,
            "updated the index in %s: %,d added, %,d merged, %,d replaced, %,d removed, %,d reweighted",
            folder,
            changes.added(),
            changes.merged(),
            changes.replaced(),
            changes.removed(),
            changes.reweighted()));
    if (changes.notFound() > 0) {
      streams.note(
          "warning: rows that named no entry: "
              + changes.notFound()
              + " (an entry with an id is named by that id)");
    }
    return ExitStatus.DONE;
  }

  private static EntryFile.Sink withPairs(
      EntryFile.Sink entries, FuzzyIndexWriter writer, Progress progress) {
    return new EntryFile.Sink() {
      @Override
      public void accept(Entry entry) throws IOException {
        entries.accept(entry);
        progress.countRow();
      }

      @Override
      public void pair(WordPair pair) throws IOException {
        writer.addPair(pair);
      }
    };
  }

  private static void remove(FuzzyIndexWriter writer, Entry entry) throws IOException {
    if (entry.id().isPresent()) {
      writer.removeById(entry.id().get());
    } else {
      writer.remove(entry.text());
    }
  }

  private static void reweight(FuzzyIndexWriter writer, Entry entry) throws IOException {
    if (entry.id().isPresent()) {
      writer.reweightById(entry.id().get(), entry.weight());
    } else {
      writer.reweight(entry.text(), entry.weight());
    }
  }
}
