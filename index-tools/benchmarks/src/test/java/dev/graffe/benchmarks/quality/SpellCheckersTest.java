package dev.graffe.benchmarks.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpellCheckersTest {

  @Test
  void peersSeeCountsThatDifferByOneBeyondTheRangeOfAnInt() throws IOException {
    for (String winner : List.of("house", "horse")) {
      Map<String, Long> counts = new HashMap<>(Map.of("house", 1L << 40, "horse", 1L << 40));
      counts.merge(winner, 1L, Long::sum);
      for (var peer : SpellCheckers.on(counts, "en").entrySet()) {
        if (!peer.getKey().matches("Aspell.*|Graffe")) {
          assertEquals(winner, peer.getValue().suggest(List.of("hoxse")).get(0).get(0));
        }
      }
    }
  }
}
