package dev.graffe.cli.index;

import dev.graffe.FuzzyIndex;
import dev.graffe.IndexOptions;
import dev.graffe.IndexStats;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    try (FuzzyIndex opened = index.open()) {
      if (export == null) {
        describe(opened.stats(), opened.options());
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
    OutputFile.at(file, List.of()).stream(
        out -> {
          Export lines = new Export(opened, line -> out.write(line + "\n"));
          if (name.endsWith(".csv") || name.endsWith(".tsv")) {
            lines.table(name.endsWith(".csv") ? "," : "\t");
          } else {
            lines.jsonLines();
          }
        });
    streams.note("exported the index to " + file);
  }

  private void describe(IndexStats stats, IndexOptions options) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("format", (long) stats.format());
    counts.put("entries", stats.entries());
    counts.put("words", stats.words());
    counts.put("pairs", stats.pairs());
    counts.put("segments", (long) stats.segments());
    counts.put("bytes", stats.bytes());
    String model = options.model().name().orElse("custom");
    List<String> lines = new ArrayList<>();
    if (json) {
      lines.add(
          Json.object(
              out -> {
                for (Map.Entry<String, Long> count : counts.entrySet()) {
                  out.writeNumberField(count.getKey(), count.getValue());
                }
                Export.settings(out, options, model);
              }));
    } else {
      counts.forEach(
          (name, count) -> lines.add(String.format(Locale.ROOT, "%-11s %,d", name, count)));
      lines.add("model       " + model);
      lines.add("vocabulary  " + (options.openVocabulary() ? "open" : "closed"));
      options.minCount().ifPresent(count -> lines.add("min count   " + count));
    }
    streams.print(lines);
  }
}
