package dev.graffe.benchmarks.speed;

import dev.graffe.benchmarks.data.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Cycles through all the queries of a file. */
public class Queries extends QueryState {
  /** The file whose first tab-separated column holds the queries. It has no default. */
  @Param("QUERY-FILE")
  public String queries = "";

  @Setup
  public void read() throws IOException {
    cycleThrough(Inputs.queries(Path.of(queries)));
  }
}
