package dev.graffe.opensearch;

import java.util.List;
import java.util.Map;

/** A small catalogue, in indices that several tests read and none changes. */
final class Hardware {
  /** The same titles in one shard, in four, and in twenty-four, of which some are empty. */
  static final String ONE = "hardware1";

  static final String FOUR = "hardware4";
  static final String MANY = "hardware24";

  /** An index that does not map the title. */
  static final String OTHER = "orders";

  static final String MAPPINGS =
      """
      {'properties':{
        'title':{'type':'text','fields':{
          'english':{'type':'text','analyzer':'english'},
          'cased':{'type':'text','analyzer':'whitespace'},
          'vectors':{'type':'text','term_vector':'with_positions_offsets'},
          'exact':{'type':'keyword'}}},
        'name':{'type':'alias','path':'title'},
        'unused':{'type':'text'},
        'hidden':{'type':'text','index':false},
        'price':{'type':'long'}}}
      """;

  /** Their ids count from 0. One has <i>hamper</i>, which is one edit from <i>hammer</i>. */
  static final List<String> TITLES =
      List.of(
          "claw hammer",
          "sledge hammer",
          "hammer drill",
          "rubber hammer",
          "framing hammer",
          "tack hammer",
          "laundry hamper",
          "kitchen faucet",
          "chrome kitchen faucet",
          "bathroom faucet",
          "rechargeable batteries",
          "batteries for the drill",
          "Makita cordless drill",
          "compact refrigerator",
          "café table",
          "kitchen table");

  private static boolean loaded;

  private Hardware() {}

  /** Returns a client of the cluster, which then has the indices. */
  static synchronized Rest load() {
    Rest rest = Cluster.shared().rest();
    if (!loaded) {
      Map.of(ONE, 1, FOUR, 4, MANY, 24)
          .forEach(
              (index, shards) -> {
                rest.create(index, shards, "{}", MAPPINGS);
                rest.addTitles(index, 0, TITLES);
              });
      rest.create(OTHER, 2, "{}", "{'properties':{'note':{'type':'text'}}}");
      rest.ok("PUT", "/" + OTHER + "/_doc/order?refresh", "{'note':'deliver the wheelbarrow'}");
      loaded = true;
    }
    return rest;
  }
}
