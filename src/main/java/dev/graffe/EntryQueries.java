package dev.graffe;

import dev.graffe.channel.LazyTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.complete.Completer;
import dev.graffe.complete.Hit;
import dev.graffe.complete.NameAligner;
import dev.graffe.complete.NameMatch;
import dev.graffe.complete.TypedPhrase;
import dev.graffe.match.NameMatcher;
import dev.graffe.search.Similarity;
import dev.graffe.store.Snapshot;
import dev.graffe.trie.Level;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Runs one query for entries, and turns what it finds into results. */
final class EntryQueries {
  private final Snapshot snapshot;
  private final String query;
  private final SearchOptions options;
  private final Fuzziness fuzziness;

  EntryQueries(Snapshot snapshot, String query, SearchOptions options, LazyTables ofIndex) {
    this.snapshot = snapshot;
    this.query = WordQueries.atMost(WordQueries.MAX_QUERY, query);
    this.options = options;
    this.fuzziness = options.fuzziness(ofIndex);
  }

  List<Match> complete() throws IOException {
    return matches(
        Completer.complete(snapshot, query, fuzziness, options.filters(), options.top()));
  }

  List<Match> match(Similarity retrieval) throws IOException {
    return NameMatcher.match(
            snapshot, retrieval, query, fuzziness, options.filters(), options.top())
        .stream()
        .map(
            found ->
                new Match(
                    new Entry(found.entry()),
                    found.name(),
                    found.score(),
                    found.edits(),
                    found.highlights().as(Highlight::new)))
        .toList();
  }

  Explanation explain(Match completion) {
    NameMatch reading =
        new NameAligner(new TypedPhrase(query, fuzziness, true)).fit(completion.entry().stored);
    if (reading == null) {
      throw new IllegalArgumentException("the entry does not complete the query");
    }
    return new Explanation(
        Explainer.steps(reading),
        Level.logCount(completion.weight()) - snapshot.logEntryTotal(),
        fuzziness.tables().setting(Kind.PRIOR_WEIGHT));
  }

  private static List<Match> matches(List<Hit> hits) {
    List<Match> matches = new ArrayList<>(hits.size());
    for (Hit hit : hits) {
      NameMatch reading = hit.match();
      matches.add(
          new Match(
              new Entry(hit.entry()),
              reading.name().text(),
              hit.score(),
              reading.edits(),
              reading.highlights().as(Highlight::new)));
    }
    return Collections.unmodifiableList(matches);
  }
}
