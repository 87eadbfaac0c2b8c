package dev.graffe.cli.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.distance.Alignment;
import dev.graffe.distance.WordErrors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe wer}. */
@Command(
    description = "Measure the word error rate of a transcript.",
    footer = {
      "  graffe wer said.txt heard.txt",
      "  graffe wer said.txt heard.txt --sclite-costs --json"
    })
public final class WerCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(index = "0", paramLabel = "REFERENCE", description = "A file of the right lines.")
  private Path reference = Path.of("");

  @Parameters(index = "1", paramLabel = "HYPOTHESIS", description = "A file of as many lines.")
  private Path hypothesis = Path.of("");

  @Option(
      names = "--sclite-costs",
      description = "Align at 4 for a substitution, and 3 for an insertion or a deletion.")
  private boolean scliteCosts;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of the files (default: detected).")
  private @Nullable Charset encoding;

  @Option(names = "--json", description = "Print one JSON object: the totals and each line.")
  private boolean json;

  public WerCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    List<List<String>> said = read(reference);
    List<List<String>> heard = read(hypothesis);
    dropBlankEnd(said, heard.size());
    dropBlankEnd(heard, said.size());
    if (said.size() != heard.size()) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "lines are compared in order, but %s has %d and %s has %d",
              reference,
              said.size(),
              hypothesis,
              heard.size()));
    }
    List<AlignedTokens> lines = new ArrayList<>();
    WordErrors total = new WordErrors(0, 0, 0, 0);
    for (int i = 0; i < said.size(); i++) {
      List<String> a = said.get(i);
      List<String> b = heard.get(i);
      Alignment alignment =
          scliteCosts ? WordErrors.alignAtScliteCosts(a, b) : Alignment.ofEdits(a, b);
      lines.add(new AlignedTokens(alignment, a, b, " "));
      total = total.plus(WordErrors.of(alignment));
    }
    streams.print(json ? List.of(object(total, lines)) : report(total, lines));
    return ExitStatus.DONE;
  }

  /** A blank line that has a counterpart stays, since it may be an utterance that was not heard. */
  private static void dropBlankEnd(List<List<String>> lines, int counterparts) {
    while (lines.size() > counterparts && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
  }

  private List<List<String>> read(Path file) throws IOException {
    List<List<String>> words = new ArrayList<>();
    try (Lines lines = streams.inputs().open(file, encoding)) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        words.add(
            AlignedTokens.words(
                Normalizer.normalize(Separator.trim(line.text()), Normalizer.Form.NFC)));
      }
    }
    return words;
  }

  private static List<String> report(WordErrors total, List<AlignedTokens> lines) {
    List<String> report = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      report.add("line " + (i + 1) + ": " + describe(WordErrors.of(lines.get(i).alignment())));
      report.addAll(lines.get(i).lines());
      report.add("");
    }
    report.add("total: " + describe(total));
    return report;
  }

  private static String describe(WordErrors errors) {
    return String.format(
        Locale.ROOT,
        "word error rate %s  words %d  substitutions %d  insertions %d  deletions %d",
        Double.isFinite(errors.rate())
            ? String.format(Locale.ROOT, "%.2f%%", 100 * errors.rate())
            : "undefined",
        errors.words(),
        errors.substitutions(),
        errors.insertions(),
        errors.deletions());
  }

  private static String object(WordErrors total, List<AlignedTokens> lines) throws IOException {
    return Json.object(
        out -> {
          write(total, out);
          out.writeArrayFieldStart("lines");
          for (AlignedTokens line : lines) {
            out.writeStartObject();
            write(WordErrors.of(line.alignment()), out);
            line.writeMembers(out);
            out.writeEndObject();
          }
          out.writeEndArray();
        });
  }

  private static void write(WordErrors errors, JsonGenerator out) throws IOException {
    if (Double.isFinite(errors.rate())) {
      out.writeNumberField("wer", errors.rate());
    } else {
      out.writeNullField("wer");
    }
    out.writeNumberField("words", errors.words());
    out.writeNumberField("errors", errors.errors());
    out.writeNumberField("substitutions", errors.substitutions());
    out.writeNumberField("insertions", errors.insertions());
    out.writeNumberField("deletions", errors.deletions());
  }
}
