package dev.graffe.cli.input.rows;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Report;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the counts of one file as people write them: 1234, 1,234, 1 234, 1'234, 1234.0 or 1.2E+3.
 * Whether 1,234 is about one or about a thousand is settled by an option or by the file's other
 * counts, never by a guess.
 */
public final class WeightParser {
  private static final int MAX_LENGTH = 64;
  private static final Pattern NUMERIC =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’_\\h]*(?:[eE][-+]?\\d+)?");
  private static final Pattern WITH_POINT = notation("\\.", ",");
  private static final Pattern WITH_COMMA = notation(",", "\\.");
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

  private final long scale;
  private final Report report;
  private @Nullable DecimalMark mark;

  public WeightParser(@Nullable DecimalMark mark, long scale, Report report) {
    this.mark = mark;
    this.scale = scale;
    this.report = report;
  }

  private static Pattern notation(String decimal, String group) {
    return Pattern.compile(
        "\\+?(?=\\D?\\d)(?<whole>\\d*|[1-9]\\d{0,2}(?<by>["
            + group
            + "'’_\\h])(?:\\d{2,3}\\k<by>)*\\d{3})(?:"
            + decimal
            + "(?<fraction>\\d+))?(?<exponent>[eE][-+]?\\d{1,3})?");
  }

  /** Tells whether a cell is meant as a number, be it a valid count or not. */
  public static boolean isNumeric(String cell) {
    return cell.length() <= MAX_LENGTH && (isPlain(cell) || NUMERIC.matcher(cell).matches());
  }

  /** Learns the decimal mark from a count that can be read in only one way. */
  public void observe(String cell) {
    if (mark == null && !isPlain(cell)) {
      boolean point = value(cell, DecimalMark.POINT) != null;
      if (point != (value(cell, DecimalMark.COMMA) != null)) {
        mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
        report.trait("decimal " + mark.name().toLowerCase(Locale.ROOT) + " as in " + quote(cell));
      }
    }
  }

  /**
   * Returns the weight for a count, scaled and rounded.
   *
   * @throws IllegalArgumentException if it is bad or ambiguous
   */
  public long parse(String cell, Line line) {
    if (scale == 1 && isPlain(cell)) {
      return Long.parseLong(cell);
    }
    BigDecimal saved = line.fractions().get(cell);
    BigDecimal exact = (saved != null ? saved : read(cell)).multiply(BigDecimal.valueOf(scale));
    if (exact.compareTo(LARGEST) > 0) {
      throw bad(cell, "is too large: a weight is at most " + Long.MAX_VALUE);
    }
    if (scale == 1 && exact.signum() > 0 && exact.compareTo(BigDecimal.ONE) < 0) {
      throw bad(cell, "is below 1, and weights are whole; pass --weight-scale, as in 1000000");
    }
    BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
    if (whole.compareTo(exact) != 0) {
      report.note("with a count that was rounded (--weight-scale keeps more digits)", line);
    }
    return whole.longValueExact();
  }

  private BigDecimal read(String cell) {
    observe(cell);
    BigDecimal value = value(cell, mark == null ? DecimalMark.POINT : mark);
    BigDecimal other =
        value(cell, mark == DecimalMark.COMMA ? DecimalMark.POINT : DecimalMark.COMMA);
    if (value == null) {
      if (other != null) {
        throw bad(cell, "disagrees with the decimal mark in use; see --decimal-mark");
      }
      boolean negative = isNumeric(cell) && (cell.startsWith("-") || cell.startsWith("−"));
      throw bad(cell, negative ? "is negative" : "is not a number");
    }
    if (mark == null && other != null && value.compareTo(other) != 0) {
      throw bad(
          cell,
          "is ambiguous: --decimal-mark point reads it as "
              + value.toPlainString()
              + ", --decimal-mark comma as "
              + other.toPlainString());
    }
    return value;
  }

  private static @Nullable BigDecimal value(String cell, DecimalMark mark) {
    Matcher number = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(cell);
    if (cell.length() > MAX_LENGTH || !number.matches()) {
      return null;
    }
    String whole = number.group("whole").replaceAll("\\D", "");
    String fraction = number.group("fraction");
    String exponent = number.group("exponent");
    return whole.isEmpty() && fraction == null
        ? null
        : new BigDecimal(
            whole + (fraction == null ? "" : "." + fraction) + (exponent == null ? "" : exponent));
  }

  /** Tells whether a cell is digits alone, and too few of them to overflow a long. */
  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= 18;
  }

  private static IllegalArgumentException bad(String cell, String reason) {
    return new IllegalArgumentException("the count " + quote(cell) + " " + reason);
  }
}
