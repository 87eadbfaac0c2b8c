package dev.graffe.cli;

import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code graffe completion}. */
@Command(
    description = "Print a script that completes these commands in bash and zsh.",
    footer = {
      "  source <(graffe completion)",
      "  graffe completion > ~/.local/share/bash-completion/completions/graffe"
    })
final class CompletionCommand implements Callable<Integer> {
  private final Streams streams;

  CompletionCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    streams.write(AutoComplete.bash("graffe", Main.everyCommand(streams)));
    streams.flush();
    return ExitStatus.DONE;
  }
}
