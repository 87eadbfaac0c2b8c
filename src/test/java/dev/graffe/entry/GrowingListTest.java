package dev.graffe.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GrowingListTest {
  @Test
  void equalsASetThoughListsShareTheirStorage() {
    Random random = new Random(1);
    List<List<String>> lists = new ArrayList<>(List.of(List.of()));
    List<List<String>> expected = new ArrayList<>(lists);
    for (int i = 0; i < 600; i++) {
      int from = Math.max(0, lists.size() - 1 - random.nextInt(3));
      List<String> more =
          i % 10 == 0
              ? lists.get(random.nextInt(lists.size()))
              : List.of("v" + random.nextInt(300));
      Set<String> all = new LinkedHashSet<>(expected.get(from));
      all.addAll(more);
      lists.add(GrowingList.union(lists.get(from), more));
      expected.add(List.copyOf(all));
    }
    assertThat(lists).isEqualTo(expected);
    assertThat(GrowingList.characters(lists.get(600)))
        .isEqualTo(String.join("", expected.get(600)).length());
  }
}
