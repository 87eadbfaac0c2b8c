package dev.graffe.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Samples;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpillingTableTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2000, 1 << 20})
  void equalsASortedMapAndLeavesNoFile(long budget) throws IOException {
    Random random = new Random(budget);
    Directory directory = new ByteBuffersDirectory();
    Map<String, Long> expected = new TreeMap<>(Comparator.comparing(BytesRef::new));
    Map<String, Long> drained = new LinkedHashMap<>();
    try (SpillingTable<Count> table = new SpillingTable<>(directory, budget, Count::read)) {
      for (long i = 0; i < 600; i++) {
        String key = Samples.word(random, "a\0ж\uffee𐐨", 0, 5);
        table.add(key, new Count(i));
        expected.merge(key, i, Long::sum);
      }
      assertThat(directory.listAll().length > 0).isEqualTo(budget < 1 << 20);
      table.drain((key, count) -> assertThat(drained.put(key, count.value())).isNull());
    }
    assertThat(drained).containsExactlyEntriesOf(expected);
    assertThat(directory.listAll()).isEmpty();
  }
}
