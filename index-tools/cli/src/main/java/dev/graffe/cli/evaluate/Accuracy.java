package dev.graffe.cli.evaluate;

import java.util.List;

/**
 * How well some rows were answered, each weighing as its count.
 *
 * @param rows the number of rows
 * @param first the percentage whose intended text came first
 * @param top5 the percentage that had it among the first five
 * @param mrr the mean of 1 / rank, where a rank past five counts 0
 */
record Accuracy(int rows, double first, double top5, double mrr) {
  static Accuracy of(List<Outcome> outcomes) {
    double total = 0;
    double first = 0;
    double found = 0;
    double reciprocal = 0;
    for (Outcome outcome : outcomes) {
      double count = (double) outcome.pair().count();
      total += count;
      if (outcome.rank() > 0) {
        first += outcome.rank() == 1 ? count : 0;
        found += count;
        reciprocal += count / outcome.rank();
      }
    }
    return new Accuracy(
        outcomes.size(), 100 * first / total, 100 * found / total, reciprocal / total);
  }
}
