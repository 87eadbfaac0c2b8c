package dev.graffe.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.benchmarks.engines.Bm25Peer.Hit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchPeersTest {
  private static final List<Entry> TOOLS =
      List.of(
          Entry.of("Rubber hammer").withId("1"),
          Entry.of("Saw"),
          Entry.of("Claw hammer").withId("3"));

  @TempDir Path folder;

  @Test
  void bm25StemsAndReturnsEntriesInTheOrderOfTheirScores() throws IOException {
    try (Bm25Peer peer = new Bm25Peer(Bm25Peer.write(TOOLS, folder))) {
      assertThat(peer.plain("cheap claw hammers", 10))
          .containsExactly(new Hit("3", "Claw hammer"), new Hit("1", "Rubber hammer"));
      assertThat(peer.plain("the", 10)).isEmpty();
      assertThat(peer.plain("sav", 10)).isEmpty();
    }
  }

  @Test
  void aFuzzyWordHasOneEditFromThreeLettersAndTwoFromSix() throws IOException {
    try (Bm25Peer peer = new Bm25Peer(Bm25Peer.write(TOOLS, folder))) {
      assertThat(peer.fuzzy("sav", 10)).containsExactly(new Hit("", "Saw"));
      assertThat(peer.fuzzy("robbar", 10)).extracting(Hit::id).containsExactly("1");
      assertThat(peer.fuzzy("sw rubar", 10)).isEmpty();
    }
  }

  @Test
  void trigramsIgnoreCaseAccentsAndPunctuationAndPreferTheShorterName() {
    TrigramPeer peer = new TrigramPeer(List.of("São Paulo Museum", "Sao-Paulo", "Lima"));
    assertThat(peer.nearest("SÃO PAULO!", 5)).containsExactly("Sao-Paulo", "São Paulo Museum");
  }
}
