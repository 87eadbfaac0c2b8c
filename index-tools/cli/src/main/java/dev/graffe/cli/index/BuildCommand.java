package dev.graffe.cli.index;

import dev.graffe.Changes;
import dev.graffe.FuzzyIndex;
import dev.graffe.IndexOptions;
import dev.graffe.cli.input.entries.RememberedColumns;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.ModelOption;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe build}. */
@Command(
    description = {
      "Build an index from word lists, tables, workbooks, JSON, running text or Hunspell files.",
      "A list has rows of 'word', 'word<TAB>count' or 'word count'. The new index replaces the one in DIR,"
          + " which a failed build leaves as it was."
    },
    footer = {
      "  graffe build words.tsv --index my-index",
      "  graffe build a.csv b.txt.gz --index my-index --never-offer rude.txt",
      "  graffe build cities.tsv --index my-index --text name --weight population --tag country",
      "  graffe build shop.csv --index shop --text name --search description=0.3 --language en",
      "  graffe build laden.csv --index laden --text name --language de --background deutsch",
      "  graffe build --format text articles/ --index my-index --min-count 3",
      "  graffe build de_DE.dic --counts counts.tsv --index german",
      "  graffe build words.tsv --pairs pairs.tsv --open-vocabulary --index my-index",
      "  cut -f 2,5 products.tsv | graffe build - --index my-index"
    })
public final class BuildCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Plain or gzip files, or folders of running text; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the index: new, empty or an earlier index.")
  private Path folder = Path.of("");

  @Mixin private SourceOptions sources = new SourceOptions();

  @Mixin private SearchSettings search = new SearchSettings();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      converter = ReadOptions.Positive.class,
      description = "Keep what running text has N times or more (default: grows with the text).")
  private @Nullable Long minCount;

  @Mixin private CorrectionSettings correction = new CorrectionSettings();

  @Mixin private ModelOption model = new ModelOption();

  /** An export may name a background that is not on this machine. */
  private boolean namesBackground;

  public BuildCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    try {
      sources.entries().search(search.columns());
    } catch (IllegalArgumentException e) {
      throw new UsageException("--search: " + e.getMessage());
    }
    sources.check(files);
    if (minCount != null && !sources.isRunningText()) {
      throw new UsageException("--min-count applies to running text; pass --format text");
    }
    search.load(streams.inputs(), sources);
    correction.load(streams.inputs(), folder);
    Changes changes;
    try (Progress progress = Progress.start(streams);
        IndexSink index = new IndexSink(folder, files.size() == 1, this::overridden, progress)) {
      if (sources.isRunningText()) {
        sources.readText(streams.inputs(), files, folder, index.writer(), progress);
      } else {
        sources.readEntries(streams.inputs(), files, index);
      }
      if (sources.isRunningText() ? !sources.hasReadRows() : !index.isWorthCommitting()) {
        throw new IOException(
            "no entries to index; " + String.join(";", sources.summary()).replace("  ", " "));
      }
      long vetoes = sources.readSideFiles(streams.inputs(), index.writer(), progress);
      changes =
          sources.isRunningText()
              ? progress.write(() -> index.commitText(vetoes))
              : progress.commit(index.writer());
    }
    sources.summary().forEach(streams::note);
    if (changes.replaced() > 0) {
      streams.note("warning: rows replaced by a later row with the same id: " + changes.replaced());
    }
    if (changes.added() == 0 && sources.isRunningText()) {
      streams.note("warning: " + IndexSink.NO_WORD);
    }
    search.warning().ifPresent(streams::note);
    if (namesBackground) {
      try (FuzzyIndex built = FuzzyIndex.open(folder)) {
        CorrectionOptions.warning(built).ifPresent(streams::note);
      }
    }
    streams.note("built the index in " + folder);
    return ExitStatus.DONE;
  }

  /** Returns the default or exported settings, but for those that an option sets. */
  private IndexOptions overridden(IndexOptions base) throws IOException {
    IndexOptions options =
        model.load(streams.inputs(), base::model).map(base::withModel).orElse(base);
    options = sources.entries().over(RememberedColumns.NONE).storeIn(search.applyTo(options));
    options = correction.applyTo(options);
    namesBackground = options.background().isPresent();
    return minCount == null ? options : options.withMinCount(minCount);
  }
}
