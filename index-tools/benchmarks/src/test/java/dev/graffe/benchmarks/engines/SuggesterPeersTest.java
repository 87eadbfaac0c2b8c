package dev.graffe.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.benchmarks.data.Typing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggesterPeersTest {
  @Test
  void theInfixPeerFoldsAndHighlights(@TempDir Path folder) throws IOException {
    try (var folding = SuggesterPeers.folding();
        var peer = SuggesterPeers.infix(List.of(Entry.of("São Paulo")), folding, folder)) {
      assertThat(peer.lookup("paulo sao", 5, true, true).get(0).highlightKey)
          .isEqualTo("<b>São</b> <b>Paulo</b>");
      assertThat(Typing.plain("Łódź", folding)).isEqualTo("lodz");
    }
  }
}
