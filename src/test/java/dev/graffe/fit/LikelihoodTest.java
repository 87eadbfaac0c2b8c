package dev.graffe.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.Indexes;
import dev.graffe.channel.CostTables;
import dev.graffe.correct.Corrector;
import dev.graffe.correct.Domain;
import dev.graffe.correct.LabelledLattice;
import dev.graffe.correct.Weights;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.Snapshot;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.TrieVocabulary;
import java.io.IOException;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sums and slopes of fitting, against listing every path and against finite differences. */
class LikelihoodTest {
  private static final double[] PLAIN = Weights.plain().of(Domain.CONTENT);

  private static Corrector corrector(String typed) throws IOException {
    List<Entry> titles =
        Indexes.entries(
            "red cat:5",
            "red hat:3",
            "blue cap:2",
            "red cart:1",
            "sun flower:2",
            "sunflower seed:4");
    Fuzziness fuzziness =
        new Fuzziness(CostTables.of(ErrorModel.named("default")), Fuzziness.AUTOMATIC, false);
    return new Corrector(
        typed, new TrieVocabulary(Snapshot.open(Indexes.write(titles, 1))), null, fuzziness, false);
  }

  private static double sumOfPaths(List<LabelledLattice.Arc> arcs, int from) {
    return from == arcs.get(arcs.size() - 1).to()
        ? 1
        : arcs.stream()
            .filter(arc -> arc.from() == from)
            .mapToDouble(arc -> Math.exp(arc.features().score(PLAIN)) * sumOfPaths(arcs, arc.to()))
            .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"red mat", "redcat, blu cap", "sun flower sed"})
  void aLabelHasTheProbabilityThatDecodingGivesIt(String typed) throws IOException {
    Corrector corrector = corrector(typed);
    List<Corrector.Reading> readings = corrector.readings(Weights.plain());
    assertThat(readings).hasSizeGreaterThan(2);
    for (Corrector.Reading reading : readings) {
      LabelledLattice lattice = corrector.label(List.of(reading.applyTo(typed)));
      assertThat(Math.exp(-Likelihood.loss(List.of(lattice), PLAIN, new double[PLAIN.length])))
          .isCloseTo(reading.confidence(), Offset.offset(1e-4));
      assertThat(new PathSum(lattice.all(), PLAIN).logTotal())
          .isCloseTo(Math.log(sumOfPaths(lattice.all(), 0)), Offset.offset(1e-9));
    }
  }

  @Test
  void theGradientEqualsFiniteDifferences() throws IOException {
    List<LabelledLattice> examples =
        List.of(
            corrector("red mat").label(List.of("red hat", "red cat")),
            corrector("red mat").label(List.of("red mat")),
            corrector("red mat").label(List.of("red door mats")),
            corrector("red cat").label(List.of("green dog")),
            corrector("redcat blu").label(List.of("red cat blue")));
    assertThat(examples)
        .extracting(example -> example.right().isEmpty())
        .containsExactly(false, false, false, true, false);
    double[] gradient = new double[PLAIN.length];
    double loss = Likelihood.loss(examples, PLAIN, gradient);
    for (int i = 0; i < PLAIN.length; i++) {
      double[] moved = PLAIN.clone();
      moved[i] += 1e-7;
      assertThat((Likelihood.loss(examples, moved, new double[PLAIN.length]) - loss) / 1e-7)
          .isCloseTo(gradient[i], Offset.offset(1e-3));
    }
  }

  @Test
  void bfgsFindsTheFloorOfRosenbrocksValley() {
    Bfgs.Objective valley =
        (point, gradient) -> {
          double across = point[1] - point[0] * point[0];
          gradient[0] += -400 * point[0] * across - 2 * (1 - point[0]);
          gradient[1] += 200 * across;
          return 100 * across * across + (1 - point[0]) * (1 - point[0]);
        };
    assertThat(Bfgs.minimize(valley, new double[] {-1.2, 1}))
        .containsExactly(new double[] {1, 1}, Offset.offset(0.01));
  }
}
