package dev.graffe.trie;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Samples;
import dev.graffe.io.Bytes;
import dev.graffe.text.Letters;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The trie against a sorted map. */
class TrieTest {
  static List<String> alphabets() {
    String wide =
        IntStream.range(0x4e00, 0x5000).mapToObj(Character::toString).collect(Collectors.joining());
    String latin =
        IntStream.range(0, 0x100).mapToObj(Character::toString).collect(Collectors.joining());
    return List.of("ab", "a\0éж北𐐨", latin, wide);
  }

  @ParameterizedTest
  @MethodSource("alphabets")
  void findsKeysTheirCeilingsAndTheirBounds(String alphabet) throws IOException {
    Random random = new Random(alphabet.length());
    NavigableMap<BytesRef, Integer> keys = new TreeMap<>();
    for (int i = 0; i < 12_000; i++) {
      keys.put(
          new BytesRef(Samples.word(random, alphabet, 1, i % 9 == 0 ? 30 : 4)),
          random.nextInt() >>> (1 + i % 31));
    }
    Trie trie = write(keys);
    List<BytesRef> known = List.copyOf(keys.keySet());
    for (int i = 0; i < 3000; i++) {
      String text =
          i % 2 == 0
              ? known.get(random.nextInt(known.size())).utf8ToString()
              : Samples.word(random, alphabet, 0, 3);
      BytesRef key = new BytesRef(text);
      assertThat(trie.find(Letters.of(text))).isEqualTo(keys.getOrDefault(key, Trie.NONE));
      Map.Entry<BytesRef, Integer> ceiling = keys.ceilingEntry(key);
      assertThat(trie.ceiling(Letters.of(text)))
          .isEqualTo(ceiling == null ? Trie.NONE : ceiling.getValue());
      NavigableMap<BytesRef, Integer> below =
          keys.subMap(
              key, true, new BytesRef(text + Character.toString(Character.MAX_CODE_POINT)), true);
      long node = trie.descend(Letters.of(text));
      assertThat(node == Trie.NONE).isEqualTo(below.isEmpty());
      if (node != Trie.NONE && !text.isEmpty()) {
        assertThat(trie.outerValue(node, true)).isEqualTo(below.lastEntry().getValue());
        assertThat(Trie.level(node))
            .isEqualTo(below.values().stream().mapToInt(TrieTest::level).max().orElseThrow());
      }
    }
  }

  @Test
  void anEmptyOneHasNothing() throws IOException {
    Trie trie = write(Map.of());
    assertThat(trie.find(new int[0])).isEqualTo(Trie.NONE);
    assertThat(trie.ceiling(new int[0])).isEqualTo(Trie.NONE);
    assertThat(trie.find(Letters.of("a"))).isEqualTo(Trie.NONE);
  }

  private static int level(int value) {
    return value % 1000;
  }

  private static Trie write(Map<BytesRef, Integer> keys) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    long root;
    try (IndexOutput out = directory.createOutput("trie", IOContext.DEFAULT)) {
      TrieWriter writer = new TrieWriter(out);
      for (Map.Entry<BytesRef, Integer> key : keys.entrySet()) {
        writer.add(key.getKey(), key.getValue(), level(key.getValue()));
      }
      root = writer.finish();
      CodecUtil.writeFooter(out);
    }
    return new Trie(Bytes.random(directory.openInput("trie", IOContext.DEFAULT)), root);
  }
}
