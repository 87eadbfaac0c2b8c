package dev.graffe.opensearch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A shop's titles and its customers' searches, which are kept outside the repository.
 *
 * @param searches each as it was typed, and as it was respelt, which may be the same
 */
record Shop(List<String> titles, List<Respelling> searches) {
  static final String ONE = "shop1";
  static final String FOUR = "shop4";

  /** Each load leaves a segment, so that the index is like one in use, and unlike a merged one. */
  private static final int TITLES_PER_LOAD = 11_000;

  record Respelling(String typed, String intended) {}

  static Shop read(Path folder) throws IOException {
    return new Shop(
        rows(folder.resolve("products.tsv")).skip(1).map(row -> row[1]).toList(),
        rows(folder.resolve("queries.tsv")).map(row -> new Respelling(row[0], row[1])).toList());
  }

  private static Stream<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> line.split("\t", -1));
  }

  /**
   * Returns the differing words of letters alone, from searches that keep their number of words.
   */
  List<Respelling> misspeltWords() {
    List<Respelling> words = new ArrayList<>();
    for (Respelling search : searches) {
      String[] typed = search.typed.toLowerCase(Locale.ROOT).strip().split(" +", -1);
      String[] intended = search.intended.toLowerCase(Locale.ROOT).strip().split(" +", -1);
      for (int i = 0; typed.length == intended.length && i < typed.length; i++) {
        if (!typed[i].equals(intended[i])
            && typed[i].matches("\\p{L}+")
            && intended[i].matches("\\p{L}+")) {
          words.add(new Respelling(typed[i], intended[i]));
        }
      }
    }
    return words;
  }

  /** Indexes the titles in one shard and in four. Only {@code title.tries} has Graffe's format. */
  void index(Rest rest) {
    for (String index : List.of(ONE, FOUR)) {
      rest.create(
          index,
          index.equals(ONE) ? 1 : 4,
          """
          {'graffe.fields':['title.tries'],'refresh_interval':-1,'analysis':{
            'analyzer':{'shingles':{'tokenizer':'standard','filter':['lowercase','shingle']}}}}
          """,
          """
          {'properties':{'title':{'type':'text','fields':{
            'tries':{'type':'text'},
            'english':{'type':'text','analyzer':'english'},
            'shingles':{'type':'text','analyzer':'shingles'}}}}}
          """);
      for (int from = 0; from < titles.size(); from += TITLES_PER_LOAD) {
        rest.addTitles(
            index, from, titles.subList(from, Math.min(titles.size(), from + TITLES_PER_LOAD)));
      }
    }
  }
}
