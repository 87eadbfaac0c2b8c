package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A suggester on an index, with its answers to some texts and the time that each took.
 *
 * @param firsts the first suggestion for each text, or the text itself if there was none
 */
record Contender(
    String name, String index, String suggester, List<String> firsts, List<Long> nanos) {
  Contender(String name, String index, String suggester) {
    this(name, index, suggester, new ArrayList<>(), new ArrayList<>());
  }

  /**
   * Asks all contenders about each text in turn, one request at a time. Each text starts with
   * another contender, so that none is always first.
   *
   * @param warmUp how many of the texts are asked once before, and not counted
   */
  static void race(Rest rest, List<Contender> all, List<String> texts, int warmUp) {
    for (List<String> round : List.of(texts.subList(0, Math.min(warmUp, texts.size())), texts)) {
      for (Contender each : all) {
        each.firsts.clear();
        each.nanos.clear();
      }
      for (int text = 0; text < round.size(); text++) {
        for (int turn = 0; turn < all.size(); turn++) {
          all.get((text + turn) % all.size()).ask(rest, round.get(text));
        }
      }
    }
  }

  private void ask(Rest rest, String text) {
    Rest.Reply reply =
        rest.send(
            "POST",
            "/" + index + "/_search?request_cache=false",
            "{'size':0,'suggest':{'s':{'text':%s,%s}}}".formatted(Rest.quoted(text), suggester));
    assertThat(reply.body().at("/_shards/failed").asInt(-1)).as("%s", reply.body()).isZero();
    firsts.add(reply.body().at("/suggest/s/0/options/0/text").asText(text));
    nanos.add(reply.nanos());
  }

  /** Returns a line of a table, with some percentages and the median and mean milliseconds. */
  String row(double... percentages) {
    StringBuilder row = new StringBuilder("| " + name + " | " + (index.equals(Shop.ONE) ? 1 : 4));
    for (double percentage : percentages) {
      row.append(String.format(Locale.ROOT, " | %.1f", percentage));
    }
    long[] sorted = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
    double mean = (double) Arrays.stream(sorted).sum() / sorted.length;
    return row
        + String.format(
            Locale.ROOT, " | %.1f | %.1f |", sorted[sorted.length / 2] / 1e6, mean / 1e6);
  }
}
