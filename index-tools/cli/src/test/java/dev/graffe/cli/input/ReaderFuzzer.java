package dev.graffe.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.input.corpus.RunningText;
import dev.graffe.cli.input.corpus.WordPairs;
import dev.graffe.cli.input.entries.EntryFile;
import dev.graffe.cli.input.entries.EntryOptions;
import dev.graffe.cli.input.entries.SynonymsFile;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.log.QueryLog;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.searches.SearchList;
import dev.graffe.cli.input.typos.ConfusionMatrix;
import dev.graffe.cli.input.typos.PairList;
import dev.graffe.cli.input.typos.Spellings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.IOConsumer;
import picocli.CommandLine;

/** A Jazzer target: each reader takes any bytes, or refuses them with a message. */
public final class ReaderFuzzer {
  private static final Path FILE = Inputs.STANDARD_INPUT;
  private static final ReadOptions READING = new ReadOptions();
  private static final List<IOConsumer<Inputs>> READERS =
      List.of(
          entries(),
          entries("--format=LIST"),
          entries("--format=TABLE"),
          entries("--format=JSONL"),
          in -> new RunningText(in, READING, Path.of("index"), text -> {}).read(FILE),
          in -> PairList.read(in, FILE, READING, pair -> {}),
          in -> WordPairs.read(in, FILE, READING, (first, second, count) -> {}),
          in -> Spellings.read(in, FILE, READING, row -> {}),
          in -> SearchList.read(in, FILE, READING, row -> {}),
          in -> QueryLog.read(in, List.of(FILE), null, note -> {}),
          in -> SynonymsFile.read(in, FILE, null),
          in -> ConfusionMatrix.read(in, FILE, "abc"));

  private ReaderFuzzer() {}

  private static IOConsumer<Inputs> entries(String... flags) {
    EntryOptions options = CommandLine.populateCommand(new EntryOptions(), flags);
    return in -> EntryFile.read(in, FILE, options, READING, entry -> {});
  }

  /** Takes a file's bytes. */
  public static void fuzzerTestOneInput(byte[] input) {
    for (IOConsumer<Inputs> reader : READERS) {
      try {
        reader.accept(new Inputs(new ByteArrayInputStream(input)));
      } catch (IOException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
    }
  }
}
