package dev.graffe.benchmarks.speed;

import dev.graffe.benchmarks.data.QueryCycle;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One thread's queries, which a subclass supplies in its set-up. */
@State(Scope.Thread)
public abstract class QueryState {
  @SuppressWarnings("NullAway.Init") // The subclass's set-up assigns it.
  private QueryCycle cycle;

  final void cycleThrough(List<String> queries) {
    cycle = new QueryCycle(queries);
  }

  final String next() {
    return cycle.next();
  }
}
