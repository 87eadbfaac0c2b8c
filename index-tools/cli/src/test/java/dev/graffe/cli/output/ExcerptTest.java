package dev.graffe.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Highlight;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void cutsBetweenWordsAroundTheFirstMatch() {
    String field = "one two three four five six seven eight nine ten eleven";
    assertThat(Excerpt.of(field, List.of(), 16).text()).isEqualTo("one two three...");
    assertThat(Excerpt.of(field, List.of(new Highlight(28, 33)), 16))
        .isEqualTo(new Excerpt("...six seven eight...", List.of(new Highlight(7, 12))));
    assertThat(Excerpt.of("a\r\nb", List.of(), 16).text()).isEqualTo("a  b");
  }

  @Test
  void showsAMatchAnywhereAndSplitsNoLetter() {
    for (String filler : List.of("😀", "e\u0301", "ab ", " ", "東")) {
      for (int before = 0; before < 60; before++) {
        String head = filler.repeat(before);
        Highlight match = new Highlight(head.length(), head.length() + 3);
        Excerpt excerpt = Excerpt.of(head + "xyz" + filler.repeat(60 - before), List.of(match), 24);
        Highlight shown = excerpt.highlights().get(0);
        assertThat(excerpt.text().substring(shown.start(), shown.end())).isEqualTo("xyz");
        assertThat(excerpt.text())
            .hasSizeLessThanOrEqualTo(31)
            .doesNotContainPattern("\\p{Cs}|\\.\u0301|e\\.");
      }
    }
  }
}
