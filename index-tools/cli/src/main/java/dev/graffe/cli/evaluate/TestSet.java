package dev.graffe.cli.evaluate;

import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.searches.SearchList;
import dev.graffe.cli.input.typos.Pair;
import dev.graffe.cli.input.typos.PairList;
import dev.graffe.cli.input.typos.Spellings;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The file to evaluate. It is read as its task needs, summarized, and refused if it has no rows.
 */
record TestSet(Path file, ReadOptions reading, Streams streams) {
  /** Returns the queries of a pair file, less those whose typed text is in other pair files. */
  List<Pair> pairs(Task task, List<Path> without) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    List<Report> reports = new ArrayList<>();
    reports.add(PairList.read(streams.inputs(), file, reading, pairs::add));
    Set<String> seen = new HashSet<>();
    for (Path training : without) {
      reports.add(
          PairList.read(
              streams.inputs(),
              training,
              reading.encodingOnly(),
              pair -> seen.add(RankingEvaluator.caseless(pair.typed()))));
    }
    int read = pairs.size();
    pairs.removeIf(
        pair -> pair.count() == 0 || seen.contains(RankingEvaluator.caseless(pair.typed())));
    if (pairs.isEmpty()) {
      throw new IOException(file + ": no pairs " + (read > 0 ? "are left " : "") + "to evaluate");
    }
    List<Pair> queries = pairs.stream().flatMap(task::queries).toList();
    if (queries.isEmpty()) {
      throw new IOException(file + ": no typed text has the 3 letters that a prefix needs");
    }
    reports.forEach(report -> report.lines().forEach(streams::note));
    if (pairs.size() < read) {
      streams.note("rows left out, by --without or a count of 0: " + (read - pairs.size()));
    }
    return queries;
  }

  List<Spellings> spellings(Task task) throws IOException {
    List<Spellings> rows = new ArrayList<>();
    Report report =
        Spellings.read(
            streams.inputs(),
            file,
            reading,
            row -> {
              if (task == Task.PROSE) {
                CorrectionEvaluation.checkSentence(row);
              }
              rows.add(row);
            });
    return summarized(rows, report);
  }

  List<WantedEntries> searches(boolean patterns) throws IOException {
    List<WantedEntries> rows = new ArrayList<>();
    Report report =
        SearchList.read(
            streams.inputs(), file, reading, row -> rows.add(new WantedEntries(row, patterns)));
    return summarized(rows, report);
  }

  private <T> List<T> summarized(List<T> rows, Report report) throws IOException {
    if (rows.isEmpty()) {
      throw new IOException(file + ": no rows to evaluate");
    }
    report.lines().forEach(streams::note);
    return rows;
  }
}
