package dev.graffe.benchmarks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded word lists and typos, for measuring speed where no real ones are at hand. */
public final class GeneratedWords {
  private static final long TOP_COUNT = 1_000_000_000;

  private GeneratedWords() {}

  /** Returns the Russian stems of a UTF-8 Hunspell file, with Zipf counts in a random order. */
  public static Map<String, Long> cyrillic(Path dictionary) throws IOException {
    List<String> stems =
        new ArrayList<>(
            Inputs.queries(dictionary).stream()
                .map(line -> line.split("/", 2)[0].toLowerCase(Locale.ROOT))
                .filter(stem -> stem.matches("[а-яё]{2,}"))
                .distinct()
                .toList());
    if (stems.isEmpty()) {
      throw new IOException(dictionary + ": no Cyrillic stems");
    }
    Collections.shuffle(stems, new Random(1));
    Map<String, Long> counts = new LinkedHashMap<>();
    stems.forEach(stem -> counts.put(stem, TOP_COUNT / (counts.size() + 1)));
    return counts;
  }

  /** Returns typos of words drawn evenly: one slip each, and a second in one of five. */
  public static List<String> cyrillicTypos(List<String> words, int count) {
    Random random = new Random(1);
    return Stream.generate(() -> words.get(random.nextInt(words.size())))
        .map(word -> Typing.withTypo(word, 'а', 'я', random))
        .map(
            typed ->
                typed.length() > 1 && random.nextInt(5) == 0
                    ? Typing.withTypo(typed, 'а', 'я', random)
                    : typed)
        .limit(count)
        .toList();
  }

  /** Adds invented words up to this size. Their counts go on from the rarest by Zipf's law. */
  public static Map<String, Long> padded(Map<String, Long> counts, int size) {
    GeneratedNames names = new GeneratedNames(counts, 1);
    double scale = (double) Collections.min(counts.values()) * counts.size();
    Map<String, Long> padded = new LinkedHashMap<>(counts);
    for (long tries = 0; padded.size() < size; tries++) {
      if (tries > 100L * size) {
        throw new IllegalArgumentException("too few words to invent " + size + " from");
      }
      padded.putIfAbsent(names.invented(), Math.max(1, (long) (scale / padded.size())));
    }
    return padded;
  }
}
