package dev.graffe.cli.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.WordPair;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the library accepts, an export holds and a build reads. */
class ExportRoundTripTest extends IndexFixture {
  private static final List<String> PIECES =
      List.of(
          "a", "B", "é", "e\u0301", "İ", "ß", "ﬁ", "語", "😀", " ", "\t", "\n", "\r", "\0", "\u001a",
          "\u0085", "\u00a0", "\u200b", "\u2028", "\uFEFF", "\uFFFF", "\uD800", "\"", "'", ",", ";",
          "|", "\\", "\\u0041", "=", "-", ".", "#", "7", "1,234", "```", "{", "[", "text", "weight",
          "Total", "tag:", "sep=");

  private static String text(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static long count(Random random) {
    return random.nextInt(8) == 0 ? Long.MAX_VALUE : random.nextInt(4);
  }

  private static Entry randomEntry(Random random) {
    Entry entry = Entry.of(text(random), count(random));
    for (int parts = random.nextInt(5); parts > 0; parts--) {
      entry =
          switch (random.nextInt(6)) {
            case 0 -> entry.withId(text(random));
            case 1 -> entry.withAlias(text(random));
            case 2 -> entry.withTag(text(random), text(random));
            case 3 -> entry.withField(text(random), text(random));
            case 4 -> entry.withTextCount(count(random));
            default -> entry.neverOffered();
          };
    }
    return entry;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void anyIndexComesBack(long seed) throws IOException {
    Random random = new Random(seed);
    IndexOptions options =
        IndexOptions.defaults()
            .withProperty("p" + text(random), text(random))
            .withSearchField("s" + text(random), 0.25)
            .withSynonyms("tv, telly\r# " + text(random).replaceAll("\\R", ""));
    int refused = 0;
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index(), options)) {
      for (int i = 0; i < 1500; i++) {
        try {
          switch (random.nextInt(5)) {
            case 0 ->
                writer.addPair(
                    new WordPair(text(random), text(random), count(random), count(random)));
            case 1 -> writer.addText(text(random) + " " + text(random));
            default -> writer.add(randomEntry(random));
          }
        } catch (IllegalArgumentException e) {
          refused++;
        }
      }
      writer.commit();
    }
    assertThat(refused).isLessThan(1000);
    assertComesBack();
  }

  @Test
  void tagsThatManyRowsGaveComeBack() throws IOException {
    String rows =
        IntStream.range(0, 1200).mapToObj(i -> "mug,c" + i).collect(Collectors.joining("\n"));
    run("build", file("a.csv", "text,colour\n" + rows), "--tag=colour").succeeds();
    assertThat(entries(index()).get(0).tags().get("colour")).hasSize(1200);
    assertComesBack();
  }

  @Test
  void whatPassesTheLimitsOfOtherFilesComesBack() throws IOException {
    Entry wide = Entry.of("wide");
    for (int i = 0; i < 1100; i++) {
      wide = wide.withAlias("a" + i).withTag("t" + i, "x").withField("f" + i, "y");
    }
    IndexOptions options =
        IndexOptions.defaults()
            .withProperty("n".repeat(60_000), "v".repeat(1_100_000))
            .withSynonyms("tv, telly\n#" + "-".repeat(1_100_000));
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index(), options)) {
      writer.add(wide);
      writer.add(
          Entry.of("long")
              .withField("a", "語".repeat(1_000_000))
              .withField("b", "\n\"".repeat(200_000)));
      writer.commit();
    }
    assertComesBack();
  }

  private void assertComesBack() throws IOException {
    Path copy = folder.resolve("copy");
    for (String name : List.of("all.csv", "all.tsv", "all.jsonl")) {
      run("inspect", "--export", folder.resolve(name)).succeeds();
      Run.graffe("build", folder.resolve(name), "--index", copy).succeeds();
      assertThat(new HashSet<>(entries(copy))).as(name).isEqualTo(new HashSet<>(entries(index())));
    }
    assertThat(
            Run.graffe("inspect", "--index", copy, "--export=-").succeeds().out().lines().sorted())
        .containsExactlyElementsOf(run("inspect", "--export=-").out().lines().sorted().toList());
  }
}
