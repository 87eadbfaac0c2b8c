package dev.graffe.cli.compare;

import static java.util.Objects.requireNonNullElse;

import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.process.Arguments;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.distance.Aligner;
import dev.graffe.distance.Alignment;
import dev.graffe.distance.Scoring;
import dev.graffe.distance.SubstitutionMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe align}. */
@Command(
    description = "Align two texts or sequences.",
    footer = {
      "  graffe align intention execution",
      "  graffe align ATCAT ATTATC --mode local --all-above 2",
      "  graffe align a.fa b.fa --fasta --mode global --matrix BLOSUM62 --gap-open 11"
    })
public final class AlignCommand implements Callable<Integer> {
  enum Mode {
    EDIT,
    GLOBAL,
    OVERLAP,
    LOCAL
  }

  private final Streams streams;

  @Parameters(index = "0", paramLabel = "A", description = "The first text.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The second text.")
  private String second = "";

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "edit (default), global, overlap or local.")
  private Mode mode = Mode.EDIT;

  @Option(
      names = "--match",
      paramLabel = "N",
      description = "Reward for equal letters (default: 1).")
  private @Nullable Double match;

  @Option(
      names = "--mismatch",
      paramLabel = "N",
      description = "Penalty for unequal letters (default: 1).")
  private @Nullable Double mismatch;

  @Option(
      names = "--gap",
      paramLabel = "N",
      description = "Penalty for each letter of a gap (default: 1).")
  private @Nullable Double gap;

  @Option(
      names = "--gap-open",
      paramLabel = "N",
      description = "Penalty for the first letter of a gap (default: as --gap).")
  private @Nullable Double gapOpen;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "A substitution matrix in the format of NCBI and EMBOSS.")
  private @Nullable Path matrix;

  @Option(
      names = "--all-above",
      paramLabel = "N",
      description = "Every non-intersecting local alignment that scores more than N.")
  private @Nullable Double threshold;

  @Option(names = "--fasta", description = "A and B are FASTA files: align each pair of records.")
  private boolean fasta;

  @Option(names = "--words", description = "Align words, not letters.")
  private boolean words;

  @Option(names = "--json", description = "Print one JSON object a line for each alignment.")
  private boolean json;

  public AlignCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Scoring scoring = scoring();
    List<Sequence> firsts = read(first);
    List<Sequence> seconds = read(second);
    for (Sequence a : firsts) {
      for (Sequence b : seconds) {
        List<String> aTokens = tokens(a);
        List<String> bTokens = tokens(b);
        for (Alignment alignment :
            mode == Mode.EDIT
                ? List.of(Alignment.ofEdits(aTokens, bTokens))
                : align(scoring, a, b)) {
          print(
              new AlignedTokens(alignment, aTokens, bTokens, words ? " " : ""), a.name(), b.name());
        }
      }
    }
    return ExitStatus.DONE;
  }

  private void checkOptions() {
    if (threshold != null && (mode != Mode.LOCAL || !(threshold >= 0))) {
      throw new UsageException("--all-above needs --mode local and a score of 0 or more");
    } else if (mode == Mode.EDIT
        && Stream.of(match, mismatch, gap, gapOpen, matrix).anyMatch(Objects::nonNull)) {
      throw new UsageException("scores and penalties need --mode global, overlap or local");
    } else if (matrix != null && (match != null || mismatch != null || words)) {
      throw new UsageException("--matrix does not go with --match, --mismatch or --words");
    } else if (fasta && words) {
      throw new UsageException("--fasta does not go with --words");
    }
  }

  private Scoring scoring() throws IOException {
    SubstitutionMatrix pairs = matrix == null ? null : readMatrix(matrix);
    double extend = requireNonNullElse(gap, 1.0);
    try {
      Scoring linear =
          pairs == null
              ? Scoring.of(
                  requireNonNullElse(match, 1.0), requireNonNullElse(mismatch, 1.0), extend)
              : Scoring.of(pairs, extend);
      return linear.withGapOpen(requireNonNullElse(gapOpen, extend));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private SubstitutionMatrix readMatrix(Path file) throws IOException {
    try {
      return SubstitutionMatrix.parse(streams.inputs().text(file));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private List<Sequence> read(String argument) throws IOException {
    if (!fasta) {
      return List.of(new Sequence("", argument));
    }
    try (Lines lines = streams.inputs().open(Arguments.path(argument), null)) {
      return Sequence.readFasta(lines);
    }
  }

  private List<String> tokens(Sequence sequence) {
    return words
        ? AlignedTokens.words(sequence.letters())
        : AlignedTokens.letters(sequence.letters());
  }

  private List<Alignment> align(Scoring scoring, Sequence a, Sequence b) {
    Aligner aligner =
        switch (mode) {
          case LOCAL -> Aligner.local(scoring);
          case OVERLAP -> Aligner.overlap(scoring);
          default -> Aligner.global(scoring);
        };
    if (threshold != null) {
      return words
          ? aligner.allAbove(tokens(a), tokens(b), threshold)
          : aligner.allAbove(a.letters(), b.letters(), threshold);
    }
    return List.of(
        words ? aligner.align(tokens(a), tokens(b)) : aligner.align(a.letters(), b.letters()));
  }

  private void print(AlignedTokens aligned, String aName, String bName) throws IOException {
    Alignment found = aligned.alignment();
    if (!json) {
      String heading = (mode == Mode.EDIT ? "distance " : "score ") + aligned.score();
      if (fasta || mode == Mode.LOCAL || mode == Mode.OVERLAP) {
        heading += "  " + (fasta ? aName : "a") + " " + range(found.aStart(), found.aEnd());
        heading += "  " + (fasta ? bName : "b") + " " + range(found.bStart(), found.bEnd());
      }
      streams.print(List.of(heading));
      streams.print(aligned.lines());
      return;
    }
    String object =
        Json.object(
            out -> {
              out.writeFieldName("score");
              out.writeNumber(aligned.score());
              aligned.writeMembers(out);
              out.writeNumberField("aStart", found.aStart());
              out.writeNumberField("aEnd", found.aEnd());
              out.writeNumberField("bStart", found.bStart());
              out.writeNumberField("bEnd", found.bEnd());
              if (fasta) {
                out.writeStringField("aName", aName);
                out.writeStringField("bName", bName);
              }
            });
    streams.print(List.of(object));
  }

  private static String range(int start, int end) {
    return start == end ? "none" : (start + 1) + "-" + end;
  }
}
