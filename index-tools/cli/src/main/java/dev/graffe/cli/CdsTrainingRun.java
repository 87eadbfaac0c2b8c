package dev.graffe.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * The training run for class data sharing (CDS). It runs the short commands and discards their
 * output, so that the launcher can archive the classes that they load.
 */
final class CdsTrainingRun {
  static final List<String> COMMANDS =
      List.of(
          "suggest graffe",
          "suggest graffe --json --explain",
          "suggest graffe --within 1",
          "search tall,girra",
          "search graffe --json --explain",
          "complete girra",
          "correct teh,qick",
          "match graffe",
          "distance graffe giraffe",
          "suggest --help");

  private CdsTrainingRun() {}

  /** Ignores its arguments. */
  public static void main(String[] args) {
    if (Runtime.version().feature() >= 19) {
      Main.silenceLucene();
    }
    for (String command : COMMANDS) {
      OutputStream unseen = OutputStream.nullOutputStream();
      Main.run(command.split(" ", -1), InputStream.nullInputStream(), unseen, unseen);
    }
  }
}
