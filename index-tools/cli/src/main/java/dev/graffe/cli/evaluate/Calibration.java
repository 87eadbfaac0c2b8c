package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A reliability table: bins corrections by confidence, in tenths, and compares each bin's mean
 * confidence with the share that is right.
 */
final class Calibration {
  static final String HEADING = "reading    confidence  readings  mean %  right %";
  private static final int BINS = 10;

  private final String name;
  private final int[] readings = new int[BINS];
  private final int[] right = new int[BINS];
  private final double[] confidences = new double[BINS];

  Calibration(String name) {
    this.name = name;
  }

  void add(double confidence, boolean isRight) {
    int bin = Math.min(BINS - 1, (int) (confidence * BINS));
    readings[bin]++;
    right[bin] += isRight ? 1 : 0;
    confidences[bin] += confidence;
  }

  /** Returns the expected calibration error: the bins' mean gap, by size, in percentage points. */
  double error() {
    double gaps = 0;
    int total = 0;
    for (int bin = 0; bin < BINS; bin++) {
      gaps += Math.abs(confidences[bin] - right[bin]);
      total += readings[bin];
    }
    return 100 * gaps / Math.max(1, total);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      if (readings[bin] > 0) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%-10s %.1f to %.1f %9d %7.1f %8.1f",
                name,
                (double) bin / BINS,
                (bin + 1.0) / BINS,
                readings[bin],
                100 * confidences[bin] / readings[bin],
                100.0 * right[bin] / readings[bin]));
      }
    }
    if (!lines.isEmpty()) {
      lines.add(
          String.format(
              Locale.ROOT, "%-10s expected calibration error: %.1f points", name, error()));
    }
    return lines;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("error", error());
    json.writeArrayFieldStart("bins");
    for (int bin = 0; bin < BINS; bin++) {
      if (readings[bin] > 0) {
        json.writeStartObject();
        json.writeNumberField("from", (double) bin / BINS);
        json.writeNumberField("readings", readings[bin]);
        json.writeNumberField("mean", 100 * confidences[bin] / readings[bin]);
        json.writeNumberField("right", 100.0 * right[bin] / readings[bin]);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
