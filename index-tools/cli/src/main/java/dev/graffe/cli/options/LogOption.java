package dev.graffe.cli.options;

import dev.graffe.cli.input.log.QueryLog;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --log} option of the commands that read a log of queries. */
public final class LogOption {
  @Option(
      names = "--log",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Logs of 'serve --log', or lists of one query a line: plain or gzip; - is standard"
              + " input. May be repeated.")
  private List<Path> files = new ArrayList<>();

  /** Returns whether the option was given. */
  public boolean isGiven() {
    return !files.isEmpty();
  }

  public List<Path> files() {
    return files;
  }

  /** Reads the files, and says what they held. */
  public QueryLog read(Streams streams, @Nullable Charset encoding) throws IOException {
    return QueryLog.read(streams.inputs(), files, encoding, streams::note);
  }
}
