package dev.graffe.cli.index;

import dev.graffe.FuzzyIndex;
import dev.graffe.IndexOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.output.OutputFile;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe inspect}. */
@Command(
    description = "Show an index's counts, size and settings, or export it.",
    footer = {
      "  graffe inspect --index my-index --json",
      "  graffe inspect --index my-index --export all.jsonl"
    })
public final class InspectCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private IndexOption index = new IndexOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description =
          "Write JSON Lines that rebuild the index, or for .csv and .tsv its entries; - is standard output.")
  private @Nullable Path export;

  public InspectCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (json && export != null) {
      throw new UsageException("--export goes without --json");
    }
    try (FuzzyIndex opened = index.open(streams)) {
      if (export == null) {
        Description description = new Description(opened, index.isOld());
        streams.print(json ? List.of(Json.object(description::writeMembers)) : description.lines());
      } else if (export.equals(Inputs.STANDARD_INPUT)) {
        new Export(opened, line -> streams.print(List.of(line))).jsonLines();
      } else {
        save(opened, export);
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof Streams.ClosedPipeException closed) {
        throw closed;
      }
      throw e;
    }
    return ExitStatus.DONE;
  }

  private void save(FuzzyIndex opened, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean table = name.endsWith(".csv") || name.endsWith(".tsv");
    OutputFile.at(file, List.of()).stream(
        out -> {
          Export lines = new Export(opened, line -> out.write(line + "\n"));
          if (table) {
            lines.table(name.endsWith(".csv") ? "," : "\t");
          } else {
            lines.jsonLines();
          }
        });
    streams.note("exported the index to " + file);
    if (table && hasSearchSettings(opened.options())) {
      streams.note(
          "note: a table holds the entries alone; export to .jsonl to keep the language, searchable fields and synonyms");
    }
  }

  private static boolean hasSearchSettings(IndexOptions options) {
    return options.language().isPresent()
        || !options.searchFields().isEmpty()
        || !options.synonyms().isEmpty();
  }
}
