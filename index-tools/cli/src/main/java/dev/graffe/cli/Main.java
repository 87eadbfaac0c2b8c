package dev.graffe.cli;

import dev.graffe.cli.compare.AlignCommand;
import dev.graffe.cli.compare.DistanceCommand;
import dev.graffe.cli.compare.WerCommand;
import dev.graffe.cli.evaluate.EvaluateCommand;
import dev.graffe.cli.evaluate.FitCommand;
import dev.graffe.cli.index.BuildCommand;
import dev.graffe.cli.index.CheckCommand;
import dev.graffe.cli.index.InspectCommand;
import dev.graffe.cli.index.UpdateCommand;
import dev.graffe.cli.index.UpgradeCommand;
import dev.graffe.cli.options.KeyboardOption;
import dev.graffe.cli.process.Arguments;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.cli.query.CompleteCommand;
import dev.graffe.cli.query.CorrectCommand;
import dev.graffe.cli.query.MatchCommand;
import dev.graffe.cli.query.SearchCommand;
import dev.graffe.cli.query.SuggestCommand;
import dev.graffe.cli.report.ReportCommand;
import dev.graffe.cli.serve.ServeCommand;
import dev.graffe.cli.train.TrainCommand;
import dev.graffe.model.Keyboard;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code graffe} command. It builds the option model of the named subcommand alone, since that
 * is much of a short run's time, and turns every failure into one line and an exit status.
 */
public final class Main {
  private record Subcommand(String name, Function<Streams, Callable<Integer>> create) {}

  private static final List<Subcommand> SUBCOMMANDS =
      List.of(
          new Subcommand("search", SearchCommand::new),
          new Subcommand("suggest", SuggestCommand::new),
          new Subcommand("complete", CompleteCommand::new),
          new Subcommand("correct", CorrectCommand::new),
          new Subcommand("match", MatchCommand::new),
          new Subcommand("serve", ServeCommand::new),
          new Subcommand("align", AlignCommand::new),
          new Subcommand("wer", WerCommand::new),
          new Subcommand("distance", DistanceCommand::new),
          new Subcommand("build", BuildCommand::new),
          new Subcommand("update", UpdateCommand::new),
          new Subcommand("upgrade", UpgradeCommand::new),
          new Subcommand("inspect", InspectCommand::new),
          new Subcommand("check", CheckCommand::new),
          new Subcommand("report", ReportCommand::new),
          new Subcommand("train", TrainCommand::new),
          new Subcommand("fit", FitCommand::new),
          new Subcommand("evaluate", EvaluateCommand::new),
          new Subcommand("completion", CompletionCommand::new));

  private Main() {}

  /** Runs a command and exits with 0 when done, 1 for bad data or 2 for bad usage. */
  public static void main(String[] args) {
    // System.out would hide a closed pipe and a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    // Lucene logs nothing on older Javas, where starting the logging would only cost time.
    Logger lucene = Runtime.version().feature() >= 19 ? silenceLucene() : null;
    try {
      System.exit(run(Arguments.ofProcess(args), System.in, out, System.err));
    } finally {
      Reference.reachabilityFence(lucene);
    }
  }

  /** Hides Lucene's notes on the Java it runs on, for as long as the returned logger is held. */
  static Logger silenceLucene() {
    Logger lucene = Logger.getLogger("org.apache.lucene");
    lucene.setLevel(Level.SEVERE);
    return lucene;
  }

  /** Runs a command on the given streams, and returns its exit status. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    Streams streams = new Streams(in, out, err);
    try {
      return dispatch(args, streams);
    } catch (Streams.ClosedPipeException e) {
      return ExitStatus.DONE;
    } catch (ParameterException | UsageException e) {
      String command = args.length > 0 && isSubcommand(args[0]) ? args[0] + " " : "";
      streams.error(e.getMessage() + hint(e) + " (see 'graffe " + command + "--help')");
      return ExitStatus.BAD_USAGE;
    } catch (Exception | OutOfMemoryError | InternalError e) {
      streams.error(reason(e));
      return ExitStatus.BAD_DATA;
    }
  }

  private static String hint(Exception wrong) {
    return wrong instanceof UnmatchedArgumentException e
            && e.isUnknownOption()
            && !e.getUnmatched().get(0).startsWith("--")
        ? "; put -- before a text that starts with a hyphen"
        : "";
  }

  private static boolean isSubcommand(String name) {
    return SUBCOMMANDS.stream().anyMatch(subcommand -> subcommand.name().equals(name));
  }

  private static int dispatch(String[] args, Streams streams) throws Exception {
    if (args.length == 0) {
      throw new UsageException("name a command, as in 'graffe suggest graffe'");
    }
    for (Subcommand subcommand : SUBCOMMANDS) {
      if (subcommand.name().equals(args[0])) {
        return execute(subcommand, Arrays.copyOfRange(args, 1, args.length), streams);
      }
    }
    if (args[0].equals("help") && args.length > 1) {
      return dispatch(new String[] {args[1], "--help"}, streams);
    }
    switch (args[0]) {
      case "--help", "-h", "help" -> streams.print(overview(streams));
      case "--version", "-V" -> streams.print(List.of(version()));
      default -> throw new UsageException("unknown command '" + args[0] + "'");
    }
    return ExitStatus.DONE;
  }

  private static int execute(Subcommand subcommand, String[] args, Streams streams)
      throws Exception {
    Callable<Integer> command = subcommand.create().apply(streams);
    CommandLine parser = parser(command).setCommandName("graffe " + subcommand.name());
    if (parser.parseArgs(args).isUsageHelpRequested()) {
      streams.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList());
      return ExitStatus.DONE;
    }
    return command.call();
  }

  /** Returns the option model of the whole command line. */
  static CommandLine everyCommand(Streams streams) {
    CommandLine all = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    for (Subcommand subcommand : SUBCOMMANDS) {
      all.addSubcommand(subcommand.name(), parser(subcommand.create().apply(streams)));
    }
    return all;
  }

  private static CommandLine parser(Callable<Integer> command) {
    CommandLine parser =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Path.class, Arguments::path)
            .registerConverter(Keyboard.class, KeyboardOption::parse)
            .registerConverter(Charset.class, Main::charset);
    parser
        .getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this.").build())
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(24)
        .footerHeading("%nExamples:%n");
    return parser;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("no encoding is named '" + name + "'");
    }
  }

  private static List<String> overview(Streams streams) {
    List<String> lines = new ArrayList<>();
    lines.addAll(
        List.of("Usage: graffe COMMAND [OPTIONS]", "A fuzzy search index.", "", "Commands:"));
    for (Subcommand subcommand : SUBCOMMANDS) {
      Command about = subcommand.create().apply(streams).getClass().getAnnotation(Command.class);
      lines.add(
          String.format(Locale.ROOT, "  %-10s %s", subcommand.name(), about.description()[0]));
    }
    lines.addAll(
        List.of(
            "",
            "Examples:",
            "  graffe suggest graffe",
            "  graffe build words.tsv --index my-index",
            "  graffe suggest --help",
            "  graffe --version"));
    return lines;
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "graffe " + Objects.requireNonNullElse(version, "(not packaged)");
  }

  private static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException e && e.getCause() != null) {
      return reason(e.getCause());
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as with JAVA_TOOL_OPTIONS=-Xmx4g";
    } else if (failure instanceof AccessDeniedException e && e.getReason() == null) {
      return e.getFile() + ": permission denied";
    } else if (failure instanceof NoSuchFileException e && e.getReason() == null) {
      return e.getFile() + ": no such file or folder";
    } else if (failure instanceof FileSystemException e && e.getReason() == null) {
      return e.getFile() + ": " + e.getClass().getSimpleName();
    }
    boolean expected =
        failure instanceof IOException || failure instanceof IllegalArgumentException;
    String message = failure.getMessage();
    return expected && message != null ? message : "unexpected failure: " + failure;
  }
}
