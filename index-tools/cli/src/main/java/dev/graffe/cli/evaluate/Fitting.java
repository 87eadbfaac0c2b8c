package dev.graffe.cli.evaluate;

import dev.graffe.CorrectionFitter;
import dev.graffe.CorrectionWeights;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.typos.Spellings;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Fits correction weights on one index, and measures them on rows that the fit has not seen. */
record Fitting(
    FuzzyIndex index,
    SearchOptions options,
    CorrectionWeights base,
    Task task,
    boolean spacesIgnored) {
  /** Returns a warning if the rows cannot be a fair sample of queries. */
  Optional<String> warning(List<Spellings> rows) {
    long right =
        rows.stream()
            .filter(
                row ->
                    new Judgment(row.typed(), row.typed(), row.accepted(), spacesIgnored)
                        .wasRight())
            .count();
    if (right == rows.size()) {
      return Optional.of("warning: no row is misspelt, so the weights will correct too little");
    }
    return task == Task.CORRECT && 2 * right < rows.size()
        ? Optional.of(
            "warning: most rows are misspelt, so the weights will change right queries; a fair sample has those too")
        : Optional.empty();
  }

  CorrectionWeights fit(List<Spellings> rows, List<Spellings> extra) {
    CorrectionFitter fitter = CorrectionFitter.refining(base);
    if (spacesIgnored) {
      fitter.ignoringSpaces();
    }
    rows.forEach(row -> fitter.add(index, row.typed(), row.accepted(), options));
    extra.forEach(row -> fitter.addExtra(index, row.typed(), row.accepted(), options));
    return fitter.fit();
  }

  CorrectionEvaluation measureBase(List<Spellings> rows) {
    return new CorrectionEvaluation(task, spacesIgnored, 0)
        .measure(index, options.withCorrectionWeights(base), rows);
  }

  /** Corrects every row under weights that were fitted to the other folds. */
  CorrectionEvaluation crossValidate(List<Spellings> rows, List<Spellings> extra, int folds) {
    CorrectionEvaluation evaluation = new CorrectionEvaluation(task, spacesIgnored, 0);
    for (int fold = 0; fold < folds; fold++) {
      int held = fold;
      Predicate<Spellings> seen = row -> fold(row, folds) != held;
      CorrectionWeights fitted =
          fit(rows.stream().filter(seen).toList(), extra.stream().filter(seen).toList());
      evaluation.measure(
          index,
          options.withCorrectionWeights(fitted),
          rows.stream().filter(seen.negate()).toList());
    }
    return evaluation;
  }

  /** Rows that mean the same text share a fold, so that none is tested on its own copy. */
  private static int fold(Spellings row, int folds) {
    return Math.floorMod(
        (RankingEvaluator.caseless(row.accepted().get(0)).hashCode() * 0x9e3779b9) >> 8, folds);
  }
}
