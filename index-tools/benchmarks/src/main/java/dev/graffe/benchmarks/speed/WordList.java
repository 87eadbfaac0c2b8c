package dev.graffe.benchmarks.speed;

import dev.graffe.benchmarks.data.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The word list, from which the threads of a benchmark share one index. */
@State(Scope.Benchmark)
public class WordList {
  /** The file of words and counts. */
  @Param("corpora/tables/words.tsv")
  public String words = "";

  Path file() {
    return Path.of(words);
  }

  Map<String, Long> counts() throws IOException {
    return Inputs.counts(file());
  }
}
