package dev.graffe.benchmarks.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AspellPeerTest {

  @Test
  void readsAspellsAnswers() throws IOException {
    List<String> output =
        List.of("@(#)", "& teh 2 1: the, tech", "", "*", "", "# qq 1", "", "", "*", "*", "");
    List<String> typed = List.of("teh", "cat", "qq", "12", "a b");
    assertEquals(
        List.of(List.of("the", "tech"), List.of("cat"), List.of(), List.of(), List.of()),
        AspellPeer.parse(output, typed));
    assertThrows(IOException.class, () -> AspellPeer.parse(output.subList(0, 3), typed));
  }
}
