package dev.graffe.benchmarks.speed;

import dev.graffe.benchmarks.data.Inputs;
import dev.graffe.benchmarks.data.QueryCycle;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Cycles through all the queries of a file. */
@State(Scope.Thread)
public class Queries {
  /** The file whose first tab-separated column holds the queries. It has no default. */
  @Param("QUERY-FILE")
  public String queries = "";

  private QueryCycle cycle;

  @Setup
  public void read() throws IOException {
    cycle = new QueryCycle(Inputs.queries(Path.of(queries)));
  }

  String next() {
    return cycle.next();
  }
}
