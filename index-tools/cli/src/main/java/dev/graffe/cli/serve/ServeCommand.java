package dev.graffe.cli.serve;

import dev.graffe.FuzzyIndex;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.StopSignals;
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

/** {@code graffe serve}. It runs until a signal or an interrupt stops it. */
@Command(
    description = {
      "Answer queries over HTTP, with a search page and a box for your site.",
      "The server only reads, and follows the index when that is rebuilt or updated."
    },
    footer = {
      "  graffe serve",
      "  graffe serve --index cities --port 9000 --log queries.jsonl",
      "  graffe serve --host 0.0.0.0 --allow-origin https://shop.example"
    })
public final class ServeCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private IndexOption index = new IndexOption();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on (default: ${DEFAULT-VALUE}, this machine alone).")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "Let pages of this origin, or * for any, read the answers. May be repeated.")
  private List<String> origins = new ArrayList<>();

  @Option(
      names = "--link",
      paramLabel = "TEMPLATE",
      description =
          "Where a result leads, as in https://shop.example/p/{id} (default: its field url or link).")
  private @Nullable String link;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Append each query to this file, for 'graffe report' and 'graffe train'.")
  private @Nullable Path logPath;

  @Mixin private CorrectionOptions correction = new CorrectionOptions();

  public ServeCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    AccessPolicy access = checkOptions();
    try (FuzzyIndex opened = index.open(streams);
        CorrectionOptions.Opened named = correction.open(streams.inputs());
        StopSignals signals = new StopSignals();
        LogWriter log = logPath == null ? null : LogWriter.open(logPath, streams::error);
        Server server = Server.start(opened, named, access, link, log, streams::error)) {
      streams.print(List.of("Listening on " + server.address()));
      signals.take();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.DONE;
  }

  private AccessPolicy checkOptions() {
    try {
      if (link != null) {
        IndexInfo.checkLink(link);
      }
      return new AccessPolicy(host, port, origins);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
