package dev.graffe.cli.evaluate;

import dev.graffe.cli.output.Answer;
import java.util.Map;

/** The result of one task, which can be printed and held against {@code --require}. */
interface Evaluation extends Answer {
  /** Returns each of the {@linkplain Task#measures task's measures}, unrounded. */
  Map<Measure, Double> percentages();
}
