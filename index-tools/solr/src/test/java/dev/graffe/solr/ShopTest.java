package dev.graffe.solr;

import static dev.graffe.solr.Cluster.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.solr.Shop.Respelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Graffe beside {@code DirectSolrSpellChecker} on real misspellings. Accuracy is asserted, and
 * times are only printed. With {@code -Dbenchmark}, every word is timed, in several rounds.
 */
@ExtendWith(Cluster.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ShopTest {
  private static final boolean BENCHMARK = Boolean.getBoolean("benchmark");
  private static final List<String> GRAFFE = List.of("default", "trie");
  private static final List<String> RIVALS =
      List.of(
          "direct",
          "directWide",
          "directPrefix",
          "directByCount",
          "directJaroWinkler",
          "directCommon");

  /** The suggestions for each misspelt word, by collection and dictionary. */
  private final Map<List<String>, List<JsonNode>> answers = new HashMap<>();

  private Cluster cluster;
  private Shop shop;
  private List<Respelling> words;

  @BeforeAll
  void load(Cluster shared) throws IOException {
    cluster = shared;
    shop = Shop.load(cluster);
    words = shop.misspeltWords();
    print("%d misspelt words", words.size());
  }

  @Test
  @Order(1)
  void oneShardAndFourAgree() {
    for (String dictionary : GRAFFE) {
      List<JsonNode> one = answers("shop1", dictionary);
      List<JsonNode> four = answers("shop4", dictionary);
      double same =
          share(one.size(), i -> one.get(i).path("word").equals(four.get(i).path("word")));
      double counted = share(one.size(), i -> one.get(i).equals(four.get(i)));
      print(
          "%s: the same first suggestion %.1f%%, with the same freq %.1f%%",
          dictionary, same, counted);
      assertThat(same).isGreaterThanOrEqualTo(99);
    }
  }

  @Test
  @Order(2)
  void graffeIsMoreAccurateThanTheRivalAtItsBest() {
    RIVALS.forEach(rival -> print("%s on shop1: %.1f%% right", rival, accuracy("shop1", rival)));
    for (String collection : List.of("shop1", "shop4")) {
      double best = 0;
      for (String rival : List.of("direct", bestRival())) {
        best = Math.max(best, accuracy(collection, rival));
        if (collection.equals("shop4")) {
          print("%s on shop4: %.1f%% right", rival, accuracy(collection, rival));
        }
      }
      for (String dictionary : GRAFFE) {
        print("%s on %s: %.1f%% right", dictionary, collection, accuracy(collection, dictionary));
        assertThat(accuracy(collection, dictionary)).isGreaterThan(best + 5);
      }
    }
  }

  @Test
  @Order(3)
  void firstCollationsFixMoreQueriesOnOneShardOrFour() {
    Map<Boolean, List<Respelling>> needsFix =
        shop.queries().stream()
            .collect(Collectors.partitioningBy(q -> Shop.differ(q.typed(), q.meant())));
    List<Respelling> wrong = needsFix.get(true);
    List<Respelling> right = everyFourth(needsFix.get(false));
    print("%d queries to fix, and %d to leave", wrong.size(), right.size());
    Map<String, Double> fixed = new HashMap<>();
    for (String dictionary : compared()) {
      List<String> mended = collations("shop1", dictionary, wrong);
      List<String> left = collations("shop1", dictionary, right);
      fixed.put(
          dictionary, share(wrong.size(), i -> !Shop.differ(mended.get(i), wrong.get(i).meant())));
      double damaged = share(right.size(), i -> Shop.differ(left.get(i), right.get(i).meant()));
      List<String> sharded = collations("shop4", dictionary, everyFourth(wrong));
      double same = share(sharded.size(), i -> mended.get(4 * i).equals(sharded.get(i)));
      print(
          "%s: fixed %.1f%%, damaged %.1f%%, the same collation on four shards %.1f%%",
          dictionary, fixed.get(dictionary), damaged, same);
      if (GRAFFE.contains(dictionary)) {
        assertThat(same).isGreaterThanOrEqualTo(99);
      }
    }
    for (String dictionary : GRAFFE) {
      assertThat(fixed.get(dictionary))
          .isGreaterThan(Math.max(fixed.get("direct"), fixed.get(bestRival())));
    }
  }

  /** Times whole requests, one at a time. The dictionaries take turns, in a random order. */
  @Test
  @Order(4)
  void answersStayTheSameWhileTimed() {
    int warming = BENCHMARK ? 3 : 0;
    int rounds = BENCHMARK ? 3 : 1;
    List<Respelling> timed = BENCHMARK ? words : words.subList(0, words.size() / 3);
    List<String> turns = new ArrayList<>(compared());
    Random random = new Random(1);
    for (String collection : List.of("shop1", "shop4")) {
      Map<String, long[]> nanos = new HashMap<>();
      turns.forEach(dictionary -> nanos.put(dictionary, new long[rounds * timed.size()]));
      for (int at = -warming * timed.size(); at < rounds * timed.size(); at++) {
        int word = Math.floorMod(at, timed.size());
        Collections.shuffle(turns, random);
        for (String dictionary : turns) {
          JsonNode before = answers(collection, dictionary).get(word);
          long start = System.nanoTime();
          JsonNode answer = firstSuggestion(collection, dictionary, timed.get(word).typed());
          nanos.get(dictionary)[Math.max(0, at)] = System.nanoTime() - start;
          assertThat(answer).isEqualTo(before);
        }
      }
      for (String dictionary : compared()) {
        long[] sorted = Arrays.stream(nanos.get(dictionary)).sorted().toArray();
        print(
            "%s on %s: median %.2f ms, mean %.2f ms",
            dictionary,
            collection,
            sorted[sorted.length / 2] / 1e6,
            Arrays.stream(sorted).average().orElseThrow() / 1e6);
      }
    }
  }

  private static <T> List<T> everyFourth(List<T> rows) {
    return IntStream.range(0, rows.size()).filter(i -> i % 4 == 0).mapToObj(rows::get).toList();
  }

  private List<String> compared() {
    return Stream.concat(GRAFFE.stream(), Stream.of("direct", bestRival())).distinct().toList();
  }

  private String bestRival() {
    return Collections.max(RIVALS, Comparator.comparingDouble(rival -> accuracy("shop1", rival)));
  }

  private double accuracy(String collection, String dictionary) {
    List<JsonNode> first = answers(collection, dictionary);
    return share(
        words.size(), i -> first.get(i).path("word").asText().equals(words.get(i).meant()));
  }

  private List<JsonNode> answers(String collection, String dictionary) {
    return answers.computeIfAbsent(
        List.of(collection, dictionary),
        key -> askAll(words, word -> firstSuggestion(collection, dictionary, word)));
  }

  private JsonNode firstSuggestion(String collection, String dictionary, String word) {
    return check(collection, dictionary, word, "spellcheck.extendedResults=true")
        .entry(word)
        .at("/suggestion/0");
  }

  /** Returns each query's first collation, or the query where there is none. */
  private List<String> collations(String collection, String dictionary, List<Respelling> queries) {
    return askAll(
        queries,
        typed ->
            check(collection, dictionary, typed, "spellcheck.collate=true").collations().stream()
                .findFirst()
                .orElse(typed));
  }

  /** Asks two at a time. A parallel stream's threads would have no permission to connect. */
  private static <T> List<T> askAll(List<Respelling> rows, Function<String, T> ask) {
    ExecutorService clients = Executors.newFixedThreadPool(2);
    try {
      List<CompletableFuture<T>> replies =
          rows.stream()
              .map(row -> CompletableFuture.supplyAsync(() -> ask.apply(row.typed()), clients))
              .toList();
      return replies.stream().map(CompletableFuture::join).toList();
    } finally {
      clients.shutdownNow();
    }
  }

  /** The search itself is for nothing, and costs next to nothing. */
  private Reply check(String collection, String dictionary, String text, String... more) {
    return cluster.get(
        collection + "/select",
        with(
            more,
            "q=id:none",
            "rows=0",
            "spellcheck=true",
            "spellcheck.count=5",
            "spellcheck.dictionary=" + dictionary,
            "spellcheck.q=" + text));
  }

  private static double share(int of, IntPredicate holds) {
    return 100.0 * IntStream.range(0, of).filter(holds).count() / of;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println("shop: " + String.format(Locale.ROOT, format, values));
  }
}
