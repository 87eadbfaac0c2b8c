package dev.graffe.cli.evaluate;

import java.util.List;

/**
 * Top-1 and top-5 accuracy and mean reciprocal rank, with each row weighted by its count.
 *
 * @param rows the number of rows
 * @param first the percentage whose intended text came first
 * @param top5 the percentage that had it among the first five
 * @param mrr the mean of 1 / rank, where a rank past five counts 0
 */
record Accuracy(int rows, double first, double top5, double mrr) {
  static Accuracy of(List<QueryResult> results) {
    double total = 0;
    double first = 0;
    double found = 0;
    double reciprocal = 0;
    for (QueryResult result : results) {
      double count = (double) result.pair().count();
      total += count;
      if (result.rank() > 0) {
        first += result.rank() == 1 ? count : 0;
        found += count;
        reciprocal += count / result.rank();
      }
    }
    return new Accuracy(
        results.size(), 100 * first / total, 100 * found / total, reciprocal / total);
  }
}
