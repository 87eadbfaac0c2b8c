package dev.graffe.cli.input.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shows a number by what its cell's format says that it is: a date, a time, a code, a percentage or
 * an amount. Dates follow ISO 8601, and amounts keep every digit and gain no grouping or currency,
 * since the reader's locale decides those.
 */
final class NumberFormat {
  /** Colours, conditions and locales, and the signs that only pad a cell. */
  private static final Pattern DECORATION = Pattern.compile("(?i)\\[(?![hms]+])[^]]*]|[_*].");

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern PART =
      Pattern.compile(LITERAL.pattern() + "|" + DECORATION.pattern() + "|.");
  private static final Pattern DECIMALS = Pattern.compile("\\.(0+)");

  /** A spreadsheet keeps this many digits, and saves some more that are noise. */
  private static final MathContext PRECISION = new MathContext(15);

  private static final int LARGEST_EXPONENT = 400;
  private static final int LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;

  private final boolean from1904;
  private final List<String> parts;
  private final boolean date;
  private final boolean time;
  private final boolean elapsed;
  private final boolean percentage;
  private final boolean digitMask;
  private final int decimals;

  NumberFormat(String code, boolean from1904) {
    this.from1904 = from1904;
    parts =
        PART.matcher(code)
            .results()
            .map(part -> part.group())
            .takeWhile(part -> !part.equals(";"))
            .filter(part -> !DECORATION.matcher(part).matches())
            .toList();
    String signs =
        LITERAL
            .matcher(String.join("", parts))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replaceAll("general|am/pm", "");
    time = signs.matches("[^#?]*[hs][^#?]*");
    date = signs.matches("[^0#?]*[dy][^#?]*") || (!time && signs.matches("[^0#?]*m[^0#?]*"));
    elapsed = time && signs.contains("[");
    percentage = signs.contains("%");
    digitMask = signs.matches("[-0#() /+]*") && signs.matches(".*0.*0.*");
    Matcher fraction = DECIMALS.matcher(signs);
    decimals = fraction.find() && !signs.contains("e+") ? fraction.group(1).length() : 0;
  }

  /** Returns a cell's format code. The built-in dates and times of East Asia have only an id. */
  static String code(@Nullable Integer id, @Nullable String code) {
    if (code != null || id == null) {
      return Objects.requireNonNullElse(code, "");
    } else if (id >= 32 && id <= 35) {
      return "h:mm:ss";
    }
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : "";
  }

  String show(BigDecimal saved) {
    if (Math.abs(saved.scale()) > LARGEST_EXPONENT) {
      return saved.toString();
    }
    BigDecimal value = (saved.scale() == 0 ? saved : saved.round(PRECISION)).stripTrailingZeros();
    if ((date || time) && value.signum() >= 0 && value.doubleValue() < LAST_DAY + 1) {
      return moment(Math.round(value.doubleValue() * SECONDS_A_DAY));
    } else if (digitMask && value.signum() >= 0 && value.scale() <= 0) {
      return masked(value.toPlainString());
    }
    BigDecimal amount = percentage ? value.movePointRight(2) : value;
    return amount.setScale(Math.max(amount.scale(), decimals)).toPlainString()
        + (percentage ? "%" : "");
  }

  private String moment(long seconds) {
    long days = elapsed ? 0 : seconds / SECONDS_A_DAY;
    long rest = seconds - days * SECONDS_A_DAY;
    String clock =
        String.format(Locale.ROOT, "%02d:%02d:%02d", rest / 3600, rest / 60 % 60, rest % 60);
    if (!date) {
      return clock;
    }
    // Day 60 is the 29th of February 1900, which spreadsheets count though it never was.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    return zero.plusDays(days) + (time ? " " + clock : "");
  }

  /** Fills the places of a mask such as {@code 000-0000} from the right. */
  private String masked(String digits) {
    int first = 0;
    while (!isPlace(parts.get(first))) {
      first++;
    }
    StringBuilder shown = new StringBuilder();
    int left = digits.length();
    for (int i = parts.size() - 1; i >= 0; i--) {
      String part = parts.get(i);
      if (!isPlace(part)) {
        shown.insert(0, LITERAL.matcher(part).replaceFirst("$1$2"));
      } else if (left > 0) {
        int from = i == first ? 0 : left - 1;
        shown.insert(0, digits, from, left);
        left = from;
      } else if (part.equals("0")) {
        shown.insert(0, '0');
      }
    }
    return shown.toString();
  }

  private static boolean isPlace(String part) {
    return part.equals("0") || part.equals("#");
  }
}
