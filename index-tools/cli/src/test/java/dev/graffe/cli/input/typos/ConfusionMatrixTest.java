package dev.graffe.cli.input.typos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import org.junit.jupiter.api.Test;

class ConfusionMatrixTest {
  private static Run distance(String matrix) {
    return Run.piped(matrix, "distance", "aé", "éa", "--matrix", "-", "--json");
  }

  @Test
  void readsCountsAsASpreadsheetSavesThem() {
    assertThat(
            distance("```\n;a;e\u0301\na;0,0;1 500\né;3E+01;0\nTotal;30;1500\n```")
                .succeeds()
                .out())
        .isEqualTo(distance(",a,é\na,0,1500\né,30,0").succeeds().out())
        .isNotEqualTo(distance(",a,é\na,9000,15\né,3,9000").succeeds().out());
    distance(",a,é\na,0,1.500\né,30,0").fails(1, ":2:", "'1.500'");
    distance(",a,é\na,0,1\né,3,0\nTotal,3,2").fails(1, ":4:", "not the sum");
  }
}
