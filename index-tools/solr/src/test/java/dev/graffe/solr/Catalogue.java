package dev.graffe.solr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A few titles, in the collection {@code one} and, at chosen places, in {@code four}. */
final class Catalogue {
  static final List<String> BOTH = List.of("one", "four");

  /** The shard, the sales, the aisles and the title. */
  private static final String ROWS =
      """
      a|900|bath|chrome faucet
      b|800|kitchen|kitchen faucet
      c|70|bath,sale|brass faucet
      d|60|garden|garden faucet handle
      a|5|gems|facet cutter
      a|50|bath|the bathtub drain
      b|40|kitchen|the kitchen sink
      c|30|kitchen,sale|the steel sink
      d|20|garden|the garden hose
      b|21|garden|ten stakes
      c|22|kitchen|tea kettle
      a|23|garden|rubber hose
      b|24|garden|soaker hose
      c|25|garden|coiled hose
      d|26|garden|hole digger
      d|27|garden|host stand
      c|28|paint|sinc primer
      a|11|doors|door hinges
      b|12|doors|gate hinges
      c|13|power|spare batteries
      a|14|lights|crystal chandelier
      b|15|lights|fluorescent tube
      c|16|walls|drywall screws
      d|17|heating|digital thermostat
      d|1|bath|faucet
      b|2|bath|faucets and taps
      """;

  private Catalogue() {}

  static void load(Cluster cluster) {
    cluster.create("one", 1).ok();
    createSharded(cluster, "four");
    List<Map<String, Object>> documents = new ArrayList<>();
    for (String row : ROWS.lines().toList()) {
      String[] cells = row.split("\\|", -1);
      Map<String, Object> document = document(documents.size(), cells[0], cells[3]);
      document.put("sales", cells[1]);
      document.put("aisle", List.of(cells[2].split(",", -1)));
      documents.add(document);
    }
    documents.get(0).put("note", "discontinued");
    BOTH.forEach(collection -> cluster.add(collection, documents));
  }

  static void createSharded(Cluster cluster, String collection) {
    cluster
        .create(collection, 4, "router.name=implicit", "router.field=shard", "shards=a,b,c,d")
        .ok();
  }

  static Map<String, Object> document(int id, String shard, String title) {
    Map<String, Object> document = new HashMap<>(Map.of("id", "p" + id, "shard", shard));
    List.of("title", "trie", "stems", "bare_stems").forEach(field -> document.put(field, title));
    return document;
  }
}
