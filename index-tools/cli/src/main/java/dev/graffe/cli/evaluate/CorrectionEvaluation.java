package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Correction;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.typos.Spellings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The result of evaluating {@code correct}: the share of errors fixed, the share of right input
 * damaged, and the calibration of its confidence.
 */
final class CorrectionEvaluation implements Evaluation {
  private final Calibration changed = new Calibration("changed");
  private final Calibration unchanged = new Calibration("unchanged");
  private final List<Judgment> notFixed = new ArrayList<>();
  private final List<Judgment> damaged = new ArrayList<>();
  private final boolean prose;
  private final boolean spacesIgnored;
  private final int examples;
  private final AdviceCounts advice = new AdviceCounts();
  private int rows;
  private int misspelt;
  private int right;
  private int refused;

  /** Starts with no rows, and takes how many misses to list. */
  CorrectionEvaluation(Task task, boolean spacesIgnored, int examples) {
    this.prose = task == Task.PROSE;
    this.spacesIgnored = spacesIgnored;
    this.examples = examples;
  }

  /** Refuses, with an {@link IllegalArgumentException}, a row that cannot be scored by word. */
  static void checkSentence(Spellings row) {
    int typed = Judgment.words(row.typed()).size();
    int intended = Judgment.words(row.accepted().get(0)).size();
    if (row.accepted().size() > 1) {
      throw new IllegalArgumentException("a row of prose has one intended sentence");
    } else if (typed != intended) {
      throw new IllegalArgumentException(
          "prose is scored by word, but " + typed + " are typed and " + intended + " intended");
    }
  }

  /** Corrects some more rows, on all cores. A text that the index refuses stays as typed. */
  CorrectionEvaluation measure(FuzzyIndex index, SearchOptions options, List<Spellings> more) {
    SearchOptions search = options.withProse(prose);
    List<Correction> readings =
        more.parallelStream().map(row -> read(index, row.typed(), search)).toList();
    for (int i = 0; i < more.size(); i++) {
      add(more.get(i), readings.get(i));
    }
    rows += more.size();
    return this;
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
    List<Judgment> judgments = judge(row, reading);
    advice.add(
        reading.advice(),
        judge(row, reading.proposal().orElse(reading)).stream().allMatch(Judgment::isRight));
    for (Judgment judgment : judgments) {
      boolean wasRight = judgment.wasRight();
      right += wasRight ? 1 : 0;
      misspelt += wasRight ? 0 : 1;
      if (!judgment.isRight()) {
        (wasRight ? damaged : notFixed).add(judgment);
      }
    }
    if (Double.isNaN(reading.confidence())) {
      refused++;
    } else {
      (reading.changed() ? changed : unchanged)
          .add(reading.confidence(), judgments.stream().allMatch(Judgment::isRight));
    }
  }

  private List<Judgment> judge(Spellings row, Correction reading) {
    boolean byWord =
        prose && Judgment.words(row.typed()).size() == Judgment.words(row.accepted().get(0)).size();
    return byWord
        ? Judgment.byWord(row, reading, spacesIgnored)
        : List.of(new Judgment(row.typed(), reading.text(), row.accepted(), spacesIgnored));
  }

  /** Returns the two percentages and the calibration error of changed readings, on one line. */
  String summary() {
    return String.format(
        Locale.ROOT,
        "fixed %6.2f %%, damaged %5.2f %%, calibration error %4.1f points",
        fixedShare(),
        damagedShare(),
        changed.error());
  }

  /** Returns the percentage fixed of the misspelt, or 0 if there are none. */
  private double fixedShare() {
    return 100.0 * (misspelt - notFixed.size()) / Math.max(1, misspelt);
  }

  /** Returns the percentage damaged of the right, or 0 if there are none. */
  private double damagedShare() {
    return 100.0 * damaged.size() / Math.max(1, right);
  }

  @Override
  public Map<Measure, Double> percentages() {
    return Map.of(
        Measure.FIXED,
        fixedShare(),
        Measure.DAMAGED,
        damagedShare(),
        Measure.CALIBRATION,
        changed.error());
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
    lines.add("");
    lines.addAll(advice.lines());
    describe("Not fixed:", notFixed, lines);
    describe("Damaged:", damaged, lines);
    return lines;
  }

  private List<Judgment> examplesOf(List<Judgment> all) {
    return all.stream().distinct().limit(examples).toList();
  }

  private void describe(String heading, List<Judgment> all, List<String> lines) {
    if (examples > 0 && !all.isEmpty()) {
      lines.addAll(List.of("", heading));
    }
    for (Judgment each : examplesOf(all)) {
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
    advice.write(json);
    json.writeArrayFieldStart("misses");
    write("not-fixed", notFixed, json);
    write("damaged", damaged, json);
    json.writeEndArray();
  }

  private void write(String kind, List<Judgment> all, JsonGenerator json) throws IOException {
    for (Judgment each : examplesOf(all)) {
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
