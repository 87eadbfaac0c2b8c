package dev.graffe.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.graffe.Samples;
import dev.graffe.SearchOptions;
import dev.graffe.model.ErrorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.apache.lucene.search.suggest.InputIterator;
import org.apache.lucene.search.suggest.Lookup;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.junit.jupiter.api.Test;

class FuzzyLookupTest {
  private static final BytesRef BINARY = new BytesRef(new byte[] {9, 0, -1, -19, -96, 9}, 1, 4);
  private static final BytesRef US = new BytesRef("US");
  private static final Row[] PLACES = {
    new Row("Paris", 2_000_000_000_000L, BINARY, BINARY),
    new Row("Paris", 25_000, new BytesRef("Texas"), US),
    new Row("Paris", 20, new BytesRef("Texas"), US),
    new Row(" New York ", 8_000_000, new BytesRef(), US, BINARY),
    new Row("São Paulo", 0, null),
    new Row(" ", 1, null)
  };

  private record Row(BytesRef key, long weight, BytesRef payload, Set<BytesRef> contexts) {
    Row(String key, long weight, BytesRef payload, BytesRef... contexts) {
      this(new BytesRef(key), weight, payload, Set.of(contexts));
    }
  }

  /** Reuses its buffer, as Lucene's iterators do. */
  private static InputIterator inputs(Row... rows) {
    Iterator<Row> each = List.of(rows).iterator();
    BytesRefBuilder key = new BytesRefBuilder();
    return new InputIterator() {
      private Row row;

      @Override
      public BytesRef next() {
        if (!each.hasNext()) {
          return null;
        }
        row = each.next();
        key.copyBytes(row.key());
        return key.get();
      }

      @Override
      public long weight() {
        return row.weight();
      }

      @Override
      public BytesRef payload() {
        return row.payload();
      }

      @Override
      public boolean hasPayloads() {
        return true;
      }

      @Override
      public Set<BytesRef> contexts() {
        return row.contexts();
      }

      @Override
      public boolean hasContexts() {
        return true;
      }
    };
  }

  private static Lookup built(Row... rows) throws IOException {
    Lookup lookup = new FuzzyLookup();
    lookup.build(inputs(rows));
    return lookup;
  }

  private static List<String> keys(Lookup lookup, String typed) throws IOException {
    return lookup.lookup(typed, false, 5).stream().map(result -> result.key.toString()).toList();
  }

  private static byte[] stored(Lookup lookup) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(lookup.store(out)).isTrue();
    return out.toByteArray();
  }

  private static void assertHoldsPlaces(Lookup lookup) throws IOException {
    assertThat(lookup.getCount()).isEqualTo(4);
    assertThat(lookup.lookup("prais", false, 5))
        .extracting("key", "value", "payload", "contexts")
        .containsExactly(
            tuple("Paris", 2_000_000_000_000L, BINARY, Set.of(BINARY)),
            tuple("Paris", 25_000L, new BytesRef("Texas"), Set.of(US)));
    assertThat(lookup.lookup("new yro", false, 5))
        .extracting("key", "payload", "contexts")
        .containsExactly(tuple(" New York ", new BytesRef(), Set.of(US, BINARY)));
    assertThat(lookup.lookup("sao", false, 5))
        .extracting("key", "payload", "contexts")
        .containsExactly(tuple("São Paulo", null, null));
  }

  private static Lookup places() throws IOException {
    Lookup lookup = new FuzzyLookup(SearchOptions.defaults().withMaxEdits(1));
    lookup.build(inputs(PLACES));
    return lookup;
  }

  @Test
  void returnsWhatWasPutIn() throws IOException {
    assertHoldsPlaces(places());
    assertThat(places().lookup("par", false, 1)).hasSize(1);
  }

  @Test
  void filtersByAnyOfTheContexts() throws IOException {
    Lookup lookup = places();
    assertThat(lookup.lookup("paris", Set.of(US), false, 1))
        .extracting("value")
        .containsExactly(25_000L);
    assertThat(lookup.lookup("paris", Set.of(US, BINARY), false, 5)).hasSize(2);
    assertThat(lookup.lookup("paris", Set.of(), false, 5)).hasSize(2);
    assertThat(lookup.lookup("paris", Set.of(new BytesRef("us")), false, 5)).isEmpty();
  }

  @Test
  void putsAnExactMatchFirstAsFuzzySuggesterDoes() throws IOException {
    List<Row> rows =
        new ArrayList<>(List.of(new Row("car", 1, null), new Row("car wash", 2, null)));
    for (String ending : Samples.all("dest", 3)) {
      rows.add(new Row("car" + ending, 1_000_000_000, null));
      rows.add(new Row("car wash" + ending, 1_000_000_000, null));
    }
    Lookup lookup = built(rows.toArray(Row[]::new));
    for (String key : List.of("car", "car wash")) {
      assertThat(keys(lookup, key)).hasSize(5).doesNotHaveDuplicates().startsWith(key);
      assertThat(lookup.lookup(key, false, 1)).extracting("key").containsExactly(key);
    }
    assertThat(keys(lookup, "ca")).doesNotContain("car");
  }

  @Test
  void ordersExactMatchesByCaseAndAccentsAndKeepsToTheContexts() throws IOException {
    Lookup lookup =
        built(
            new Row("cafe", 1, null),
            new Row("cafe", 2, null, US),
            new Row("Cafe", 30, null),
            new Row("Café", 400, null, US),
            new Row("cafes", 9_000_000, null, US));
    assertThat(lookup.lookup("cafe", false, 9))
        .extracting("value")
        .containsExactly(2L, 1L, 30L, 400L, 9_000_000L);
    assertThat(keys(lookup, "CAFÉ ")).startsWith("Café", "Cafe", "cafe", "cafe");
    assertThat(lookup.lookup("cafe", Set.of(US), false, 9))
        .extracting("value")
        .containsExactly(2L, 400L, 9_000_000L);
  }

  @Test
  void findsNothingForAnEmptyOrOverLongKey() throws IOException {
    Lookup lookup = built(PLACES);
    for (String key : List.of("", "p".repeat(64), "paris ".repeat(33), " ".repeat(1000) + "p")) {
      assertThat(keys(lookup, key)).isEmpty();
    }
  }

  @Test
  void isEmptyUntilBuilt() throws IOException {
    Lookup lookup = new FuzzyLookup();
    assertThat(keys(lookup, "paris")).isEmpty();
    assertThat(lookup.getCount()).isZero();
    assertThat(lookup.ramBytesUsed()).isZero();
    assertThat(lookup.store(new ByteArrayOutputStream())).isFalse();
    lookup.load(new ByteArrayInputStream(stored(built())));
    assertThat(keys(lookup, "paris")).isEmpty();
  }

  @Test
  void countsItsMemory() throws IOException {
    Lookup lookup = built(new Row("big", 1, new BytesRef(new byte[100_000])));
    assertThat(lookup.ramBytesUsed()).isBetween(100_000L, (long) stored(lookup).length);
  }

  @Test
  void loadsWhatItStored() throws IOException {
    Lookup lookup = new FuzzyLookup(SearchOptions.defaults().withMaxEdits(1));
    assertThat(lookup.load(new ByteArrayInputStream(stored(places())))).isTrue();
    assertHoldsPlaces(lookup);
  }

  @Test
  void keepsItsContentsWhenALoadFails() throws IOException {
    Lookup lookup = places();
    byte[] whole = stored(built(new Row("Oslo", 1, null)));
    for (int at = 0; at < whole.length; at += at < 60 ? 1 : 37) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) 0x80;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        assertThatIOException()
            .as("byte %d", at)
            .isThrownBy(() -> lookup.load(new ByteArrayInputStream(damaged)));
      }
    }
    assertHoldsPlaces(lookup);
  }

  @Test
  void refusesBadInputAndKeepsItsContents() throws IOException {
    Lookup lookup = places();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lookup.build(inputs(new Row("debt", -1, null))))
        .withMessageContaining("weight");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lookup.build(inputs(new Row(BINARY, 1, null, Set.of()))))
        .withMessageContaining("UTF-8");
    assertThatIllegalArgumentException().isThrownBy(() -> lookup.lookup("p", true, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> lookup.lookup("p", false, 0));
    assertHoldsPlaces(lookup);
  }

  @Test
  void answersFromOneWholeBuildDuringRebuilds() throws Exception {
    Row[] even = {new Row("even two", 2, null), new Row("even one", 1, null)};
    Row[] odd = {new Row("even not", 1, null)};
    Lookup lookup = built(even);
    FutureTask<Void> rebuilds =
        new FutureTask<>(
            () -> {
              for (int round = 0; round < 10; round++) {
                lookup.build(inputs(round % 2 == 0 ? even : odd));
              }
              return null;
            });
    new Thread(rebuilds).start();
    do {
      assertThat(String.join(",", keys(lookup, "even"))).isIn("even two,even one", "even not");
    } while (!rebuilds.isDone());
    rebuilds.get();
    assertThat(keys(lookup, "even")).containsExactly("even not");
  }

  @Test
  void loadsWhatFormatOneStored() throws IOException {
    FuzzyLookup stored = new FuzzyLookup();
    stored.load(FuzzyLookupTest.class.getResourceAsStream("format-1.lookup"));
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    stored.store(again);
    FuzzyLookup reloaded = new FuzzyLookup();
    reloaded.load(new ByteArrayInputStream(again.toByteArray()));
    for (FuzzyLookup lookup : List.of(stored, reloaded)) {
      assertThat(lookup.getCount()).isEqualTo(5);
      assertThat(lookup.lookup("서우", Set.of(new BytesRef("c0")), false, 1).get(0).key)
          .isEqualTo("서울 특별시");
      assertThat(lookup.lookup("vortex", false, 1).get(0).payload).isEqualTo(new BytesRef("p2"));
      assertThat(lookup.lookup("new yrok", false, 1).get(0).value).isEqualTo(14);
    }
  }

  @Test
  void scoresMergeShardsInTheOrderOfOneLookup() throws IOException {
    Row[] light = {new Row("PARIS", 1, null), new Row("Parish", 30, null)};
    Row[] heavy = {
      new Row("Pâris", 90, null),
      new Row("Parisian", 60, null),
      new Row("London", 1_000_000_000, null)
    };
    List<Lookup.LookupResult> merged = new ArrayList<>();
    for (Row[] shard : List.of(light, heavy)) {
      Lookup lookup = FuzzyLookup.withScores(ErrorModel.named("default"), SearchOptions.defaults());
      lookup.build(inputs(shard));
      merged.addAll(lookup.lookup("paris", false, 5));
    }
    merged.sort((a, b) -> Long.compare(b.value, a.value));
    assertThat(merged)
        .extracting(result -> result.key.toString())
        .containsExactly("PARIS", "Pâris", "Parisian", "Parish");
  }
}
