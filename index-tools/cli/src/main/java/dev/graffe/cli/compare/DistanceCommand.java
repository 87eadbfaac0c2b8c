package dev.graffe.cli.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.distance.Backtrace;
import dev.graffe.distance.Edit;
import dev.graffe.distance.Metric;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graffe distance}. */
@Command(
    description = "Measure the edit distance between two texts.",
    footer = {
      "  graffe distance intention execution --script --table",
      "  graffe distance ca abc --metric damerau --json",
      "  graffe distance graffe giraffe --model default --svg > table.svg"
    })
public final class DistanceCommand implements Callable<Integer> {
  /** The most pairs of chars for which a subsequence is traced, as its table has a limit. */
  private static final long MOST_TRACED = 25_000_000;

  private final Streams streams;

  @Parameters(index = "0", paramLabel = "A", description = "The source, or the typed text.")
  private String a = "";

  @Parameters(index = "1", paramLabel = "B", description = "The target, or the intended text.")
  private String b = "";

  @Mixin private EditOptions edits = new EditOptions();

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      description = "Report a greater distance as >N, or in JSON as null.")
  private double cutoff = Double.POSITIVE_INFINITY;

  @Option(names = "--script", description = "Show the texts aligned over their edits.")
  private boolean script;

  @Option(names = "--table", description = "Show the table, its arrows and the best path.")
  private boolean table;

  @Option(names = "--svg", description = "Print that table as SVG, and nothing else.")
  private boolean svg;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  public DistanceCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (!(cutoff >= 0)) {
      throw new UsageException("--cutoff must be 0 or more, not " + cutoff);
    }
    if (svg && (json || script || table || Double.isFinite(cutoff))) {
      throw new UsageException("--svg goes without --json, --script, --table and --cutoff");
    }
    if (svg) {
      streams.print(edits.backtrace(a, b, streams.inputs()).tableSvg().lines().toList());
      return ExitStatus.DONE;
    }
    Backtrace trace =
        script || table || showsSubsequence() ? edits.backtrace(a, b, streams.inputs()) : null;
    double distance = trace == null ? edits.distance(a, b, streams.inputs()) : trace.distance();
    if (Double.isInfinite(distance)) {
      throw new IOException("the costs forbid every way from source to target");
    }
    String shown = number(distance);
    if (Double.parseDouble(shown) > cutoff) {
      streams.print(
          List.of(
              json ? Json.object(out -> out.writeNullField("distance")) : ">" + number(cutoff)));
    } else {
      streams.print(
          json ? List.of(Json.object(out -> write(out, shown, trace))) : lines(shown, trace));
    }
    return ExitStatus.DONE;
  }

  private boolean showsSubsequence() {
    return json
        && edits.metric() == Metric.LCS
        && (a.length() + 1L) * (b.length() + 1L) <= MOST_TRACED;
  }

  private List<String> lines(String distance, @Nullable Backtrace trace) {
    List<String> lines = new ArrayList<>(List.of(distance));
    if (trace != null && script) {
      lines.add("");
      lines.addAll(trace.alignment());
    }
    if (trace != null && table) {
      lines.add("");
      lines.addAll(trace.tableText());
    }
    return lines;
  }

  private void write(JsonGenerator out, String distance, @Nullable Backtrace trace)
      throws IOException {
    out.writeFieldName("distance");
    out.writeNumber(distance);
    if (trace == null) {
      return;
    }
    if (edits.metric() == Metric.LCS) {
      out.writeNumberField("length", trace.kept().size());
      out.writeStringField("subsequence", edits.join(trace.kept()));
    }
    if (script) {
      out.writeArrayFieldStart("script");
      for (Edit step : trace.script()) {
        out.writeStartObject();
        out.writeStringField("kind", step.kind().name().toLowerCase(Locale.ROOT));
        out.writeStringField(
            "from", edits.join(trace.source().subList(step.sourceStart(), step.sourceEnd())));
        out.writeStringField(
            "to", edits.join(trace.target().subList(step.targetStart(), step.targetEnd())));
        out.writeFieldName("cost");
        out.writeNumber(number(step.cost()));
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    if (table) {
      out.writeStringField("table", String.join("\n", trace.tableText()));
    }
  }

  /** Twelve digits hide the rounding of sums such as 0.1 + 0.2. */
  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }
}
