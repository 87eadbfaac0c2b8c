package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Sets Graffe beside the stock suggesters on real searches. Times are printed, and not judged. */
class ShopIT {
  /** A benchmark warms up for longer, and takes every whole search and not a sample. */
  private static final boolean BENCHMARK = Boolean.getBoolean("shop.benchmark");

  private static final int WARM_UP = BENCHMARK ? 500 : 60;
  private static final int ONE_SEARCH_IN = BENCHMARK ? 1 : 8;

  /** The most accurate on these words, among its modes, prefixes, sorts, distances and limits. */
  private static final String TUNED_TERM =
      "'term':{'field':'title','suggest_mode':'popular','prefix_length':0,'min_word_length':2}";

  /**
   * Of the settings tried on a third of these searches, those with the widest lead of fixed over
   * damaged.
   */
  private static final String TUNED_PHRASE =
      """
      'phrase':{'field':'title.shingles','gram_size':2,'size':1,'max_errors':2,'confidence':2,
        'direct_generator':[{'field':'title','prefix_length':0}]}
      """;

  private static Shop shop;
  private static Rest rest;

  @BeforeAll
  static void index() throws IOException {
    Path folder = Path.of(System.getProperty("shop.folder", "../../../shared/data/shop"));
    assumeTrue(Files.isDirectory(folder), "the shop's data is absent");
    shop = Shop.read(folder);
    rest = Cluster.shared().rest();
    shop.index(rest);
  }

  /** A node that a later test restarts would have to recover them. */
  @AfterAll
  static void delete() {
    if (rest != null) {
      rest.ok("DELETE", "/" + Shop.ONE + "," + Shop.FOUR, "");
    }
  }

  /** One suggester, on one shard and on four. */
  private record Pair(Contender one, Contender four) {
    Pair(String name, String suggester) {
      this(new Contender(name, Shop.ONE, suggester), new Contender(name, Shop.FOUR, suggester));
    }

    double agreement() {
      return percent(
          IntStream.range(0, one.firsts().size()),
          i -> one.firsts().get(i).equals(four.firsts().get(i)));
    }

    Stream<Contender> both() {
      return Stream.of(one, four);
    }
  }

  private static double percent(IntStream rows, IntPredicate counts) {
    return rows.map(row -> counts.test(row) ? 100 : 0).average().orElseThrow();
  }

  private static Pair words(String note, String field, String mode) {
    return new Pair(
        "`graffe_term`" + note + (mode.equals("missing") ? "" : ", `" + mode + "`"),
        "'graffe_term':{'field':'%s','suggest_mode':'%s'}".formatted(field, mode));
  }

  @Test
  void suggestsBetterWordsThanTheTermSuggesterHoweverSharded() {
    List<Shop.Respelling> words = shop.misspeltWords();
    List<Pair> stock =
        List.of(
            new Pair("`term`", "'term':{'field':'title'}"), new Pair("`term`, tuned", TUNED_TERM));
    List<Pair> usual =
        List.of(words("", "title", "missing"), words(", tries", "title.tries", "missing"));
    List<Pair> popular =
        List.of(words("", "title", "popular"), words(", tries", "title.tries", "popular"));
    List<Pair> all = Stream.of(stock, usual, popular).flatMap(List::stream).toList();
    Contender.race(
        rest,
        all.stream().flatMap(Pair::both).toList(),
        words.stream().map(Shop.Respelling::typed).toList(),
        WARM_UP);
    ToDoubleFunction<Contender> right =
        each ->
            percent(
                IntStream.range(0, words.size()),
                i -> each.firsts().get(i).equals(words.get(i).intended()));

    System.out.println(words.size() + " misspelt words");
    System.out.println(
        "| suggester | shards | right first, % | same in 1 and 4, % | median, ms | mean, ms |");
    for (Pair pair : all) {
      pair.both()
          .forEach(
              each -> System.out.println(each.row(right.applyAsDouble(each), pair.agreement())));
    }
    double bestStock = stock.stream().flatMap(Pair::both).mapToDouble(right).max().orElseThrow();
    for (Pair pair : all.subList(stock.size(), all.size())) {
      assertThat(pair.agreement()).as(pair.one.name()).isGreaterThanOrEqualTo(99);
      double lead = popular.contains(pair) ? 8 : 0;
      pair.both()
          .forEach(
              each ->
                  assertThat(right.applyAsDouble(each))
                      .as(each.name())
                      .isGreaterThan(bestStock + lead));
    }
  }

  @Test
  void fixesMoreSearchesAndDamagesFewerThanThePhraseSuggester() {
    List<Shop.Respelling> searches =
        IntStream.range(0, shop.searches().size())
            .filter(i -> i % ONE_SEARCH_IN == 0)
            .mapToObj(shop.searches()::get)
            .toList();
    Pair stock = new Pair("`phrase`, tuned", TUNED_PHRASE);
    Contender plain =
        new Contender("`graffe_phrase`", Shop.ONE, "'graffe_phrase':{'field':'title'}");
    Pair tries = new Pair("`graffe_phrase`, tries", "'graffe_phrase':{'field':'title.tries'}");
    List<Contender> all = List.of(stock.one, stock.four, plain, tries.one, tries.four);
    Contender.race(rest, all, searches.stream().map(Shop.Respelling::typed).toList(), WARM_UP);
    IntPredicate wasRight = i -> same(searches.get(i).typed(), searches.get(i).intended());
    Function<Contender, IntPredicate> isRight =
        each -> i -> same(each.firsts().get(i), searches.get(i).intended());
    ToDoubleFunction<Contender> fixed =
        each ->
            percent(
                IntStream.range(0, searches.size()).filter(wasRight.negate()), isRight.apply(each));
    ToDoubleFunction<Contender> damaged =
        each ->
            percent(
                IntStream.range(0, searches.size()).filter(wasRight), isRight.apply(each).negate());

    System.out.println(searches.size() + " whole searches");
    System.out.println("| suggester | shards | fixed, % | damaged, % | median, ms | mean, ms |");
    all.forEach(
        each ->
            System.out.println(each.row(fixed.applyAsDouble(each), damaged.applyAsDouble(each))));
    assertThat(tries.agreement()).isGreaterThanOrEqualTo(99);
    for (Contender graffe : List.of(plain, tries.one, tries.four)) {
      for (Contender rival : List.of(stock.one, stock.four)) {
        assertThat(fixed.applyAsDouble(graffe))
            .as(graffe.name())
            .isGreaterThan(fixed.applyAsDouble(rival));
        assertThat(damaged.applyAsDouble(graffe))
            .as(graffe.name())
            .isLessThan(damaged.applyAsDouble(rival));
      }
    }
  }

  private static boolean same(String a, String b) {
    return a.replaceAll("[ '-]", "").equalsIgnoreCase(b.replaceAll("[ '-]", ""));
  }
}
