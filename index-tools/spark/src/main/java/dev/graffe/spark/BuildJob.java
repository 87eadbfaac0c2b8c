package dev.graffe.spark;

import dev.graffe.Changes;
import dev.graffe.build.ChangeCounts;
import dev.graffe.build.StoreWriter;
import dev.graffe.build.TextCounts;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.IndexFolder;
import dev.graffe.store.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.store.Directory;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The entry point for {@code spark-submit}. */
@Command(
    name = "graffe-spark.jar",
    description = "Build an index from running text, counted on a Spark cluster.")
public final class BuildJob implements Callable<Integer> {
  private enum Format {
    TEXT,
    PARQUET
  }

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      required = true,
      description = "A folder on the driver: new, empty or an earlier index.")
  private String folder = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or parquet.")
  private Format format = Format.TEXT;

  @Option(names = "--text", paramLabel = "COLUMN", description = "The Parquet column to read.")
  private @Nullable String column;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Keep what occurs N times or more (default: grows with the text).")
  private @Nullable Long minCount;

  @Option(
      names = "--open-vocabulary",
      description = "Let 'correct' take an unknown word for a name.")
  private boolean openVocabulary;

  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description = "The error model: a built-in one, or a file on the driver.")
  private String model = "default";

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final PrintWriter messages;

  private BuildJob(PrintWriter messages) {
    this.messages = messages;
  }

  /** Runs the job. The status is 1 after a failure, and 2 after a wrong option. */
  public static void main(String[] args) {
    int status = run(new PrintWriter(System.err, true, Charset.defaultCharset()), args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(PrintWriter messages, String... args) {
    return new CommandLine(new BuildJob(messages))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (wrong, given) -> {
              messages.println("graffe: " + wrong.getMessage() + " (see --help)");
              return 2;
            })
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              messages.println("graffe: " + reason(failure));
              return 1;
            })
        .execute(args);
  }

  /** Spark wraps a task's failure in a summary of the stage, with a stack trace in its message. */
  private static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    String message = String.valueOf(failure.getMessage());
    return cause != null && message.startsWith("Job aborted") ? reason(cause) : message;
  }

  @Override
  public Integer call() throws IOException {
    require(minCount == null || minCount >= 1, "--min-count must be 1 or more");
    require(format == Format.TEXT || column != null, "--format parquet needs --text COLUMN");
    require(format == Format.PARQUET || column == null, "--text needs --format parquet");
    require(!folder.matches("\\w{2,}:/.*"), "--index takes a folder on the driver, not a URL");
    require(
        !new SparkConf().get("spark.submit.deployMode", "client").equals("cluster"),
        "cluster deploy mode would leave the index on a worker: use --deploy-mode client");
    long given = minCount == null ? TextCounts.AUTOMATIC : minCount;
    Settings settings = Settings.of(storedModel(), openVocabulary, given);
    try (Directory directory = IndexFolder.orNew(Path.of(folder));
        StoreWriter writer = StoreWriter.create(directory, settings);
        ClusterCounts counts = new ClusterCounts(texts())) {
      long total = counts.total();
      if (total == 0) {
        throw new IOException("no words to index in " + String.join(", ", paths));
      }
      // The writer sees the same total, and so takes the same minimum.
      long least = minCount == null ? TextCounts.automaticMinimum(total) : given;
      counts.drainTo(writer, least);
      long entries = writer.commit(BuildJob::requireEntries).as(Changes::new).added();
      messages.printf(
          "built the index in %s: %d entries from %d words, minimum count %d%n",
          folder, entries, total, least);
    }
    return 0;
  }

  private static void requireEntries(ChangeCounts counts) throws IOException {
    if (counts.as(Changes::new).added() == 0) {
      throw new IOException("no word reached the minimum count; pass a lower --min-count");
    }
  }

  private JavaRDD<String> texts() throws IOException {
    SparkSession spark = SparkSession.builder().getOrCreate();
    return column == null ? Corpus.lines(spark, paths) : Corpus.column(spark, paths, column);
  }

  /** Returns the model as a manifest holds it: a built-in name, or the whole text. */
  private String storedModel() throws IOException {
    if (ErrorModel.names().contains(model)) {
      return model;
    }
    require(
        Files.isRegularFile(Path.of(model)),
        "--model '" + model + "' is not a file, nor one of " + ErrorModel.names());
    try {
      ErrorModel parsed = ErrorModel.parse(Corpus.withoutMarks(Files.readString(Path.of(model))));
      return parsed.name().orElseGet(parsed::toText);
    } catch (CharacterCodingException e) {
      throw new IOException(model + ": not valid UTF-8", e);
    } catch (IllegalArgumentException e) {
      throw new IOException(model + ": " + e.getMessage(), e);
    }
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ParameterException(new CommandLine(this), otherwise);
    }
  }
}
