package dev.graffe.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import org.junit.jupiter.api.Test;

class DistanceCommandTest {
  private static String out(String args) {
    return Run.graffe((Object[]) ("distance " + args).split(" ")).succeeds().out().strip();
  }

  @Test
  void printsDistances() {
    assertThat(out("intention execution --json")).isEqualTo("{\"distance\":5}");
    assertThat(out("intention execution --substitution-cost 2")).isEqualTo("8");
    assertThat(out("intention execution --cutoff 4")).isEqualTo(">4");
    assertThat(out("intention execution --cutoff 4 --json")).isEqualTo("{\"distance\":null}");
    assertThat(out("ca abc --metric damerau")).isEqualTo("2");
    assertThat(out("a abcd --insertion-cost 0.1 --cutoff 0.3")).isEqualTo("0.3");
    assertThat(out("one\ttwo one\tsix --words")).isEqualTo("1");
    assertThat(out("fill still --metric lcs --json"))
        .isEqualTo("{\"distance\":3,\"length\":3,\"subsequence\":\"ill\"}");
    assertThat(out("ab b --script")).isEqualTo("1\n\na b\n* b\nd");
    assertThat(out("graffe giraffe --model default --svg")).startsWith("<svg").endsWith("</svg>");
  }

  @Test
  void readsAMatrixByRowThenColumn() {
    for (String matrix :
        new String[] {"typed\ta\te\na\t0\t2\ne\t1\t0\n", "\uFEFF,a,e\r\n\r\na,0,2\r\ne,1,0"}) {
      assertThat(Run.piped(matrix, "distance", "e", "a", "--matrix", "-").succeeds().out())
          .isEqualTo("0.5\n");
    }
    Run.piped(",a\ne,-1\n", "distance", "e", "a", "--matrix", "-").fails(1, ":2:", "'-1'");
    Run.piped(",a,b\ne,1\n", "distance", "e", "a", "--matrix", "-").fails(1, "expected 2 counts");
    Run.piped("", "distance", "e", "a", "--matrix", "-").fails(1, "no row");
  }

  @Test
  void refusesWhatItCannotAnswer() {
    Run.graffe("distance", "a", "b", "--deletion-cost", "NaN").fails(2, "0 or more");
    Run.graffe("distance", "a", "b", "--model", "default", "--words").fails(2, "--words");
    Run.graffe("distance", "a", "bc", "--metric", "hamming").fails(1, "equal lengths");
    Run.graffe("distance", "ab", "ba", "--metric", "damerau", "--swap-cost", "0.5")
        .fails(1, "Lowrance-Wagner");
    Run.graffe("distance", "a".repeat(100), "b".repeat(100), "--table").fails(1, "too large");
  }
}
