package dev.graffe.cli.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General | 12.0 | 12
          General | 1.2E+3 | 1200
          General | 0.30000000000000004 | 0.3
          General | 9007199254740993 | 9007199254740993
          @ | 7 | 7
          00000 | 501 | 00501
          00000 | 1234567 | 1234567
          00000 | 1.5 | 1.5
          000\\-0000 | 12345 | 001-2345
          "SKU-"0000 | 42 | SKU-0042
          0 "days" | 42 | 42
          0.00 | 19.9 | 19.90
          0.00 | 0.125 | 0.125
          0.00E+00 | 1200 | 1200
          [$€-407] #,##0.00;[Red]-#,##0.00 | -1234.5 | -1234.50
          _("$"* #,##0_) | 1234 | 1234
          0% | 0.25 | 25%
          mm-dd-yy | 45351 | 2024-02-29
          [$-F800]dddd\\, mmmm\\ dd\\,\\ yyyy | 1 | 1900-01-01
          mmmm | 45351 | 2024-02-29
          m/d/yy h:mm | 45351.75 | 2024-02-29 18:00:00
          h:mm AM/PM | 0.5 | 12:00:00
          mm:ss.0 | 0.001 | 00:01:26
          [h]:mm:ss | 1.5 | 36:00:00
          yyyy-mm-dd | -3 | -3
          """)
  void showsWhatTheNumberStandsFor(String code, BigDecimal saved, String shown) {
    assertThat(new NumberFormat(code, false).show(saved)).isEqualTo(shown);
  }

  @Test
  void followsTheWorkbooksCalendar() {
    String date = NumberFormat.code(31, null);
    assertThat(new NumberFormat(date, true).show(BigDecimal.ONE)).isEqualTo("1904-01-02");
  }
}
