package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Correction;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.typos.Spellings;
import dev.graffe.cli.output.Answer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How much {@code correct} fixes and damages, and whether its confidence can be trusted. */
final class Repairs implements Answer {
  private final Calibration changed = new Calibration("changed");
  private final Calibration unchanged = new Calibration("unchanged");
  private final List<Verdict> notFixed = new ArrayList<>();
  private final List<Verdict> damaged = new ArrayList<>();
  private final boolean prose;
  private final int rows;
  private final int examples;
  private int misspelt;
  private int right;
  private int refused;

  private Repairs(boolean prose, int rows, int examples) {
    this.prose = prose;
    this.rows = rows;
    this.examples = examples;
  }

  /** Refuses, with an {@link IllegalArgumentException}, a row that cannot be scored by word. */
  static void checkSentence(Spellings row) {
    int typed = Verdict.words(row.typed()).size();
    int intended = Verdict.words(row.accepted().get(0)).size();
    if (row.accepted().size() > 1) {
      throw new IllegalArgumentException("a row of prose has one intended sentence");
    } else if (typed != intended) {
      throw new IllegalArgumentException(
          "prose is scored by word, but " + typed + " are typed and " + intended + " intended");
    }
  }

  /** Corrects every row, on all cores. A text that the index refuses stays as typed. */
  static Repairs measure(
      Task task, FuzzyIndex index, SearchOptions options, List<Spellings> rows, int examples) {
    Repairs repairs = new Repairs(task == Task.PROSE, rows.size(), examples);
    SearchOptions search = options.withProse(repairs.prose);
    List<Correction> readings =
        rows.parallelStream().map(row -> read(index, row.typed(), search)).toList();
    for (int i = 0; i < rows.size(); i++) {
      repairs.add(rows.get(i), readings.get(i));
    }
    return repairs;
  }

  /** Returns the reading of a text. That of a refused text has NaN for its confidence. */
  private static Correction read(FuzzyIndex index, String typed, SearchOptions options) {
    try {
      return index.correct(typed, options);
    } catch (IllegalArgumentException e) {
      return new Correction(typed, Double.NaN, List.of(), List.of());
    }
  }

  private void add(Spellings row, Correction reading) {
    List<Verdict> verdicts =
        prose
            ? Verdict.byWord(row, reading)
            : List.of(new Verdict(row.typed(), reading.text(), row.accepted()));
    for (Verdict verdict : verdicts) {
      boolean wasRight = verdict.wasRight();
      right += wasRight ? 1 : 0;
      misspelt += wasRight ? 0 : 1;
      if (!verdict.isRight()) {
        (wasRight ? damaged : notFixed).add(verdict);
      }
    }
    if (Double.isNaN(reading.confidence())) {
      refused++;
    } else {
      (reading.changed() ? changed : unchanged)
          .add(reading.confidence(), verdicts.stream().allMatch(Verdict::isRight));
    }
  }

  /** Returns the percentage fixed of the misspelt, or 0 if there are none. */
  double fixedShare() {
    return 100.0 * (misspelt - notFixed.size()) / Math.max(1, misspelt);
  }

  /** Returns the percentage damaged of the right, or 0 if there are none. */
  double damagedShare() {
    return 100.0 * damaged.size() / Math.max(1, right);
  }

  @Override
  public List<String> lines() {
    String unit = prose ? "words" : "queries";
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "fixed   %6.2f %%  %d of %d misspelt %s",
            fixedShare(),
            misspelt - notFixed.size(),
            misspelt,
            unit));
    lines.add(
        String.format(
            Locale.ROOT,
            "damaged %6.2f %%  %d of %d right %s",
            damagedShare(),
            damaged.size(),
            right,
            unit));
    if (refused > 0) {
      lines.add("rows refused, and so left as typed: " + refused);
    }
    lines.addAll(List.of("", Calibration.HEADING));
    lines.addAll(changed.lines());
    lines.addAll(unchanged.lines());
    describe("Not fixed:", notFixed, lines);
    describe("Damaged:", damaged, lines);
    return lines;
  }

  private List<Verdict> examplesOf(List<Verdict> all) {
    return all.stream().distinct().limit(examples).toList();
  }

  private void describe(String heading, List<Verdict> all, List<String> lines) {
    if (examples > 0 && !all.isEmpty()) {
      lines.addAll(List.of("", heading));
    }
    for (Verdict each : examplesOf(all)) {
      String wanted = each.wasRight() ? "" : ", not " + String.join(" or ", each.accepted());
      lines.add("  " + each.typed() + " -> " + each.given() + wanted);
    }
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeNumberField("rows", rows);
    json.writeNumberField("fixed", fixedShare());
    json.writeNumberField("damaged", damagedShare());
    json.writeObjectFieldStart("counts");
    json.writeNumberField("misspelt", misspelt);
    json.writeNumberField("fixed", misspelt - notFixed.size());
    json.writeNumberField("right", right);
    json.writeNumberField("damaged", damaged.size());
    json.writeNumberField("refused", refused);
    json.writeEndObject();
    json.writeObjectFieldStart("calibration");
    changed.write(json);
    unchanged.write(json);
    json.writeEndObject();
    json.writeArrayFieldStart("misses");
    write("not-fixed", notFixed, json);
    write("damaged", damaged, json);
    json.writeEndArray();
  }

  private void write(String kind, List<Verdict> all, JsonGenerator json) throws IOException {
    for (Verdict each : examplesOf(all)) {
      json.writeStartObject();
      json.writeStringField("kind", kind);
      json.writeStringField("typed", each.typed());
      json.writeStringField("given", each.given());
      json.writeArrayFieldStart("accepted");
      for (String spelling : each.accepted()) {
        json.writeString(spelling);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }
}
